"""Places for tiles of which some are missing, as when their apps are not installed."""

from collections.abc import Mapping, Sequence
from typing import Any

Json = dict[str, Any]

_COLUMNS = 12


def flowed(tiles: Sequence[Mapping[str, Any]], top: int = 0) -> list[Json]:
    """In reading order, with no holes: neighbours of one height share a row and fill it."""
    rows: list[list[Mapping[str, Any]]] = []
    for tile in sorted(tiles, key=lambda tile: (tile["y"], tile["x"])):
        row = rows[-1] if rows else []
        if row and row[0]["h"] == tile["h"] and sum(it["w"] for it in (*row, tile)) <= _COLUMNS:
            row.append(tile)
        else:
            rows.append([tile])
    placed = []
    for row in rows:
        share, more = divmod(_COLUMNS - sum(tile["w"] for tile in row), len(row))
        x = 0
        for at, tile in enumerate(row):
            placed.append({**tile, "x": x, "y": top, "w": tile["w"] + share + (at < more)})
            x += placed[-1]["w"]
        top += row[0]["h"]
    return placed

"""The queries of a tile, wherever its kind keeps them."""

from collections.abc import Iterator
from typing import Any

Json = dict[str, Any]


def tile_queries(tile: Json) -> Iterator[tuple[Json, Json]]:
    """Each query as it is stored, to change in place, and with what it takes from the tile's."""
    own = tile.get("query")
    own = own if isinstance(own, dict) else {}
    if own:
        yield own, own
    options = tile.get("options")
    target = options.get("target") if isinstance(options, dict) else None
    if isinstance(target, dict) and not _is_query(target):
        yield target, {**own, **target}
    for query in _nested(options):
        yield query, query


def _is_query(value: Json) -> bool:
    return any(isinstance(value.get(key), str) for key in ("model", "indicator"))


def _nested(value: object) -> Iterator[Json]:
    if isinstance(value, dict) and _is_query(value):
        yield value
    elif isinstance(value, (dict, list)):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _nested(item)

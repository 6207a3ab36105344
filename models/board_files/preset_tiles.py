"""Brings a preset's tiles up to its file, except where users have had their say.

It compares three states: the tiles as they were last *shipped*, as they are now, and as the file
has them. A tile is known by its `key` in the file.
"""

from collections.abc import Mapping
from typing import Any

from ..boards.flow import flowed
from ..texts import has_only, store_texts
from .owlboard_board_reader import DEFAULT_PLACE
from .spelling import TILE_KEYS

Json = dict[str, Any]

_CONTENT = ("kind", "query", "options")


def follow_tiles(board: Any, shipped: Json, wanted: list[Json], all_keys: set[str]) -> Json:
    """Gives what is shipped afterwards. `all_keys` has those of apps that are not installed too."""
    stored = {tile.id: tile for tile in board.tile_ids}
    untouched = {
        key: stored[entry["id"]]
        for key, entry in shipped.items()
        if entry["id"] in stored and _is_untouched(stored[entry["id"]], entry)
    }
    # Once users have made the board their own, nothing on it moves.
    is_ours = len(untouched) == len(shipped) == len(stored) and all(
        _place(tile) == _place(shipped[key]) for key, tile in untouched.items()
    )
    after = dict(shipped)
    for key in untouched.keys() - all_keys:
        if not _is_in_use(untouched[key]):
            untouched.pop(key).unlink()
            del after[key]
    for item in wanted:
        if tile := untouched.get(item["key"]):
            place = _place(item if is_ours else shipped[item["key"]])
            _update(tile, shipped[item["key"]], item, place if is_ours else {})
            after[item["key"]] = {**item, **place, "id": tile.id}
    added = [item for item in wanted if item["key"] not in shipped]
    reader = board.env["owlboard.board.reader"]
    for item in added if is_ours else flowed(added, board.first_free_row):
        tile = reader._create_item("owlboard.tile", item, TILE_KEYS, board_id=board.id)
        after[item["key"]] = {**item, "id": tile.id}
    return after


def _place(tile: Any) -> Json:
    return {name: tile[name] for name in DEFAULT_PLACE}


def _content(item: Mapping[str, Any]) -> Json:
    return {name: item.get(name) or False for name in _CONTENT}


def _is_untouched(tile: Any, entry: Json) -> bool:
    """Where it lies does not count, since moving one tile shifts its neighbours."""
    content = _content({name: tile[name] for name in _CONTENT})
    return content == _content(entry) and has_only(tile, "name", entry["name"])


def _is_in_use(tile: Any) -> bool:
    users = ("owlboard.pin", "owlboard.alert", "owlboard.history", "owlboard.todo")
    return any(tile.env[name].search_count([("tile_id", "=", tile.id)], limit=1) for name in users)


def _update(tile: Any, before: Json, item: Json, place: Json) -> None:
    if place and place != _place(tile):
        tile.write(place)
    if item["name"] != before["name"]:
        store_texts(tile, "name", item["name"])
    if _content(item) == _content(before):
        return
    models_before = tile._models()
    is_same_figure = item.get("revision") == before.get("revision")
    (tile._rewrite if is_same_figure else tile.write)(_content(item))
    for record in tile._saved_scopes():
        if record.scope:
            filters = [_still_reaching(tile, it, models_before) for it in record.scope["filters"]]
            record.scope = {**record.scope, "filters": filters}


def _still_reaching(tile: Any, saved: Json, models_before: list[str]) -> Json:
    """A filter that a pin or an alert was made with must also narrow the tile's new query."""
    if len(saved.get("choice", ())) < 3 or not saved["domains"].keys() & set(models_before):
        return saved
    choice = dict(zip(("model", "field", "values", "tileId"), saved["choice"], strict=False))
    [resolved] = tile.board_id.resolve_filters([choice], tile._models(), tile._indicator_keys())
    return {**saved, "domains": (resolved or {}).get("domains", {}) | saved["domains"]}

"""A board file as people write it, brought to the spelling that is stored.

`1.0` and `"1"` are the number 1, and a keyword's case and spaces do not matter. What is no
keyword or number in any spelling stays as it is, for the reader to refuse or to warn of.
"""

import re
from collections.abc import Callable, Iterable, Mapping

from ...engine import QUERY_KEYS, is_key
from ..tiles.further import FURTHER_KEYS
from ..tiles.kind import Takes, TileKind
from ..tiles.options import options_of
from ..tiles.tile_queries import Json, tile_queries

BOARD_KEYS = {"sequence": int, "period": str, "compare": str, "filters": list, "section": str}
TILE_KEYS = {"kind": str, "query": dict, "options": dict, "x": int, "y": int, "w": int, "h": int}
# With those that are stored elsewhere, or that only a preset has.
ALL_BOARD_KEYS = (*BOARD_KEYS, "format", "name", "modules", "groups", "indicators", "tiles")
ALL_TILE_KEYS = (*TILE_KEYS, "name", "key", "modules", "revision")
FILTER_KEYS = ("model", "field")

_QUERY_KEYS = (*QUERY_KEYS, "indicator", "having", "also", "target")
_NUMBER = r"[-+]?[0-9]{1,18}(\.[0-9]{0,18})?"


def respell(board: Json, kinds: Mapping[str, TileKind], languages: list[str]) -> None:
    _respell_keys(board, ALL_BOARD_KEYS)
    _change(board, ("format", "sequence"), _number)
    _change(board, ("period", "compare", "section"), _plain)
    for item in dicts_in(board.get("filters")):
        _respell_keys(item, FILTER_KEYS)
    for item in dicts_in(board.get("indicators")):
        _change(item, ("good", "unit", "rate"), _plain)
    for tile in dicts_in(board.get("tiles")):
        _respell_tile(tile, kinds, languages)
    for item in (board, *dicts_in(board.get("tiles"))):
        _respell_keys(item.get("name"), languages)


def dicts_in(items: object) -> list[Json]:
    return [it for it in items if isinstance(it, dict)] if isinstance(items, list) else []


def _respell_tile(tile: Json, kinds: Mapping[str, TileKind], languages: list[str]) -> None:
    _respell_keys(tile, ALL_TILE_KEYS)
    _change(tile, ("x", "y", "w", "h", "revision"), _number)
    _change(tile, ("kind",), lambda name: _keyword(name, kinds))
    if isinstance(options := tile.get("options"), dict):
        kind = kinds.get(str(tile.get("kind") or "kpi"), TileKind())
        known = options_of(kind)
        _respell_keys(options, known)
        for key in kind.translated:
            _respell_keys(options.get(key), languages)
        options |= {key: _option(options[key], known[key]) for key in options.keys() & known}
        if isinstance(further := options.get("measures"), list):
            further[:] = map(_further_figure, further)
    for query, _whole in list(tile_queries(tile)):
        _respell_query(query)


def _respell_query(query: Json) -> None:
    _respell_keys(query, _QUERY_KEYS)
    _change(query, ("limit", "series_limit"), _number)
    _change(query, ("period", "compare", "rate", "running", "ended"), _plain)
    _change(query, ("balance", "negate"), _flag)
    _change(query, ("indicator",), lambda key: key if is_key(key) else _plain(key))
    _change(query, ("measure",), _with_suffix)
    _change(query, ("order",), _order)
    if isinstance(groupby := query.get("groupby"), list):
        groupby[:] = map(_with_suffix, groupby)


def _further_figure(entry: object) -> object:
    if not isinstance(entry, dict):
        return _with_suffix(entry)
    _respell_keys(entry, FURTHER_KEYS)
    _change(entry, ("shape", "unit"), _plain)
    _change(entry, ("measure",), _with_suffix)
    _change(entry, ("ranks",), _flag)
    return entry


def _change(item: Json, keys: Iterable[str], change: Callable[[object], object]) -> None:
    item |= {key: change(item[key]) for key in keys if key in item}


def _respell_keys(item: object, known: Iterable[str]) -> None:
    """In their order. One that is also there in its right spelling is left to be warned of."""
    if isinstance(item, dict):
        given = dict(item)
        item.clear()
        for key, value in given.items():
            meant = _keyword(key, known)
            item[key if meant in given or meant in item else meant] = value


def _plain(value: object) -> object:
    return re.sub(r"[\s_-]+", "_", value.strip().lower()) if isinstance(value, str) else value


def _keyword(value: object, choices: Iterable[str]) -> object:
    known, plain = list(choices), _plain(value)
    return value if value in known else next((it for it in known if _plain(it) == plain), value)


def _number(value: object) -> object:
    if isinstance(value, str) and re.fullmatch(_NUMBER, value.strip()):
        value = float(value) if "." in value else int(value)
    return int(value) if isinstance(value, float) and value.is_integer() else value


def _flag(value: object) -> object:
    return {"true": True, "false": False}.get(str(_plain(value)), value)


def _option(value: object, takes: Takes) -> object:
    if isinstance(takes, tuple):
        return _keyword(value, takes)
    if takes in (int, float):
        return _number(value)
    return _flag(value) if takes is bool else value


def _with_suffix(spec: object) -> object:
    """Such as `amount: SUM` or `date:Month`. The case of a field's name does matter."""
    if not isinstance(spec, str):
        return spec
    if spec.strip().lower() == "__count":
        return "__count"
    field, colon, suffix = spec.partition(":")
    return f"{field.strip()}{colon}{suffix.strip().lower() if '(' in suffix else _plain(suffix)}"


def _order(text: object) -> object:
    if not isinstance(text, str):
        return text
    return re.sub(r"(?i)\b(value|previous|change)\b", lambda word: word[0].lower(), text)

"""What a board file says that has no effect. The board is made all the same, with a warning."""

from collections.abc import Collection, Iterator, Mapping

from odoo.api import Environment

from ...engine import quoted
from ..boards.filter_dimensions import DIMENSIONS
from ..indicators.files import dimensions
from ..mistakes import did_you_mean, nearest, unknown_keys
from ..tiles.options import option_mistakes
from .spelling import ALL_BOARD_KEYS, ALL_TILE_KEYS, FILTER_KEYS, dicts_in

Item = Mapping[str, object]


def oversights(env: Environment, document: Item, languages: Collection[str]) -> list[str]:
    kinds = env["owlboard.tile"]._kinds()
    found = [*_of_item(env, document, ALL_BOARD_KEYS, languages)]
    for item in dicts_in(document.get("filters")):
        found += _of_item(env, item, FILTER_KEYS, languages)
        found += _of_dimension(env, item)
    for tile in dicts_in(document.get("tiles")):
        kind, options = str(tile.get("kind") or "kpi"), tile.get("options")
        own = [*_of_item(env, tile, ALL_TILE_KEYS, languages)]
        options = options if isinstance(options, dict) else {}
        for key in kinds[kind].translated if kind in kinds else ():
            own += _of_texts(env, options.get(key), languages)
        own += option_mistakes(env, kinds, kind, options, was_edited=True)
        found += [in_tile(env, tile, reason) for reason in own]
    return list(dict.fromkeys(found))


def in_tile(env: Environment, tile: Item, reason: str) -> str:
    name = tile.get("name")
    if isinstance(name, dict):
        name = name.get(env.lang) or next(iter(name.values()), "")
    return env._("Tile “%(name)s”: %(reason)s", name=quoted(name), reason=reason)


def _of_dimension(env: Environment, kept_filter: Item) -> Iterator[str]:
    if kept_filter.get("model") == DIMENSIONS:
        sources = env["owlboard.indicator"]._library().sources()
        known = {*dimensions(env), *(name for source in sources for name in source.dimensions)}
        name = str(kept_filter.get("field"))
        if name not in known and (meant := nearest(name, sorted(known))):
            message = env._("No indicator has the dimension “%s”.", quoted(name))
            yield f"{message} {env._('Did you mean “%s”?', meant)}"


def _of_item(
    env: Environment, item: Item, keys: Collection[str], languages: Collection[str]
) -> Iterator[str]:
    yield from unknown_keys(env, item, keys)
    yield from _of_texts(env, item.get("name"), languages)


def _of_texts(env: Environment, texts: object, languages: Collection[str]) -> Iterator[str]:
    for code in texts if isinstance(texts, dict) else ():
        if code not in languages:
            message = env._("“%s” is not the code of a language.", quoted(code))
            usual = f"{code}_{code.upper()}"
            hint = did_you_mean(env, usual if usual in languages else code, languages)
            yield f"{message} {hint}".strip()

"""Options that a kind would pass over without a word: misspelt ones, and those of a wrong type."""

import json
from collections.abc import Iterator, Mapping

from odoo.api import Environment

from ...engine import quoted
from ..mistakes import did_you_mean
from .kind import Takes, TileKind

_OF_EVERY_KIND = {"optional": bool, "pace": bool, "auto_interval": bool, "list_view": str}


def options_of(kind: TileKind) -> dict[str, Takes]:
    return {**_OF_EVERY_KIND, **dict.fromkeys(kind.options, object), **(kind.takes or {})}


def option_mistakes(
    env: Environment,
    kinds: Mapping[str, TileKind],
    name: str,
    options: Mapping[str, object],
    *,
    was_edited: bool,
) -> list[str]:
    """A tile that `was_edited` keeps the options of the kinds that it has been."""
    if name not in kinds:
        message = env._("No installed addon provides “%s” tiles.", quoted(name))
        return [f"{message} {did_you_mean(env, name, kinds)}".strip()]
    return list(_mistakes(env, kinds[name], options, list(kinds.values()) if was_edited else []))


def _mistakes(
    env: Environment, kind: TileKind, options: Mapping[str, object], earlier: list[TileKind]
) -> Iterator[str]:
    known = options_of(kind)
    for key, value in options.items():
        if key not in known:
            if kind.takes is not None and not any(key in options_of(it) for it in earlier):
                message = env._("“%s” is not an option of this kind of tile.", quoted(key))
                yield f"{message} {did_you_mean(env, key, known)}".strip()
        elif not _fits(known[key], value):
            yield wrong_value(env, key, value, known[key])


def wrong_value(env: Environment, key: str, value: object, takes: object) -> str:
    given = quoted(json.dumps(value, ensure_ascii=False, default=str))
    message = env._("“%(key)s” cannot hold %(value)s.", key=key, value=given)
    keywords = [it for it in takes if isinstance(it, str)] if isinstance(takes, tuple) else []
    return f"{message} {did_you_mean(env, value, keywords)}".strip()


def _fits(takes: Takes, value: object) -> bool:
    if value is None or value is False:
        return True
    if isinstance(takes, tuple):
        return value in takes
    if takes is float:  # or a query that gives one
        return type(value) in (int, float, dict)
    return isinstance(value, int if takes is bool else takes)

"""`within`: the rows of other queries that a query is held to."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from odoo.tools.translate import LazyTranslate

from . import limits
from .errors import invalid, over_limit, quoted

_lt = LazyTranslate(__name__)

RUNNING = ("period", "all")


@dataclass(frozen=True)
class RowSpec:
    groupby: str
    key: bool | int | float | str
    running: str | None = None  # that of the query which the row is of


def parse_within(given: object) -> tuple[RowSpec, ...]:
    if not isinstance(given, (list, tuple)):
        raise invalid(_lt("“within” must be a list, not “%s”.", quoted(given)))
    if len(given) > limits.WITHIN_GROUPS:
        raise over_limit(_lt("“within” takes at most %s groups.", limits.WITHIN_GROUPS))
    for item in given:
        if not (isinstance(item, Mapping) and _fits(item)):
            raise invalid(_lt("“%s” must have a “groupby” and the “key” of a row.", quoted(item)))
    return tuple(RowSpec(it["groupby"], it["key"], it.get("running") or None) for it in given)


def _fits(item: Mapping[str, Any]) -> bool:
    key = item.get("key")
    return (
        item.keys() <= {"groupby", "key", "running"}
        and isinstance(item.get("groupby"), str)
        and bool(item["groupby"])
        and (isinstance(key, (int, str)) or (isinstance(key, float) and math.isfinite(key)))
        and (item.get("running") or None) in (None, *RUNNING)
    )

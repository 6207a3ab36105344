"""The period, comparison and filters on screen when a pin, an alert or a digest was made.

Filters are kept with their domains, so that one which no longer works is an error of the engine's,
and never a wider figure.
"""

import json
from collections.abc import Mapping
from typing import Any

from odoo.api import Environment
from odoo.exceptions import UserError

from ...engine import QueryError, Viewer, resolve_period
from ..arguments import check_storable
from .checks import check_comparison
from .tile import ALL_TIME

Json = dict[str, Any]

_MOST_CHARACTERS = 50_000
# `choice` is the filter as a board's address holds it, and `tile_id` the tile that it leaves whole.
_FILTER = {
    "label": str,
    "text": str,
    "domains": dict,
    "groups": dict,
    "choice": list,
    "tile_id": int,
}


def checked_scope(env: Environment, scope: object) -> Json | None:
    """None stands for the board's default period, without filters."""
    if not scope:
        return None
    check_storable(env, scope)
    filters = (scope.get("filters") or []) if isinstance(scope, Mapping) else None
    if not (isinstance(scope, Mapping) and isinstance(filters, list) and all(map(_fits, filters))):
        raise UserError(
            env._("A scope has a period, and filters that each have a label, a text and domains.")
        )
    if len(json.dumps(filters)) > _MOST_CHARACTERS:
        raise UserError(env._("These filters are too long to keep."))
    period, compare = scope.get("period") or ALL_TIME, scope.get("compare")
    try:
        check_comparison(compare)
        if period != ALL_TIME:
            resolve_period(period, Viewer(env).calendar)
    except QueryError as error:
        raise UserError(error.text(env)) from error
    return {"period": period, "filters": filters} | ({"compare": compare} if compare else {})


def _fits(item: object) -> bool:
    return (
        isinstance(item, dict)
        and {"label", "text", "domains"} <= item.keys() <= _FILTER.keys()
        and all(isinstance(value, _FILTER[key]) for key, value in item.items())
    )


def filter_text(env: Environment, item: Json) -> str:
    return env._("%(name)s: %(value)s", name=item["label"], value=item["text"])


def as_address(scope: Json | None) -> dict[str, str]:
    """The query of the address at which a board shows this scope."""
    if not scope:
        return {}
    period = scope["period"]
    if not isinstance(period, str):
        period = "..".join(period[key] for key in ("from", "to", "like") if key in period)
    query = {"period": period} | ({"compare": scope["compare"]} if "compare" in scope else {})
    if choices := [item["choice"] for item in scope["filters"] if "choice" in item]:
        query["filters"] = json.dumps(choices, separators=(",", ":"))
    return query

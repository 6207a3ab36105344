"""The shape of what a tile stores, whatever its kind."""

from collections.abc import Mapping

from odoo.tools.translate import LazyTranslate

from ...engine import (
    OF_EARLIER,
    OWN_DATE,
    invalid,
    is_indicator_query,
    is_key,
    parse_having,
    parse_query,
    quoted,
    without_grid_keys,
)
from .tile import COMPARISONS, Tile, without

_lt = LazyTranslate(__name__)


def check_query(query: object) -> None:
    """Checks the shape only: models and fields come and go, and depend on the viewer."""
    if isinstance(query, Mapping):
        if not isinstance(query.get("domain", ""), str):
            raise invalid(_lt("Write the domain as text, between double quotes."))
        if not isinstance(query.get("groupby", []), list):
            raise invalid(_lt("Write “groupby” as a list."))
        parse_having(query.get("having") or (), ("value", *OF_EARLIER))
        query = without_grid_keys(query)
        if is_indicator_query(query):
            query = _with_any_model(query)
        board_period = {"period": "today"} if query.get("date_field") else {}
        query = {**board_period, **query}
    parse_query(query)


def _with_any_model(query: Mapping[str, object]) -> Mapping[str, object]:
    if not is_key(query["indicator"]):
        raise invalid(_lt("“%s” cannot be the key of an indicator.", quoted(query["indicator"])))
    if own := [key for key in ("model", "measure") if query.get(key)]:
        raise invalid(_lt("An indicator has its own “%s”, so the query takes none.", own[0]))
    return {"date_field": OWN_DATE, **without(query, "indicator"), "model": "base"}


def check_query_and_target(tile: Tile) -> None:
    if tile.query:
        check_query(tile.query)
    if (target := tile.target_query()) is not None:
        check_query(target)
    elif not is_number(tile.options.get("target", 0)):
        raise invalid(_lt("The target must be a number or a query."))


def check_comparison(compare: object) -> None:
    """That of a tile's surroundings, which need not have one."""
    if compare and compare not in COMPARISONS:
        words = {"choices": ", ".join(COMPARISONS), "given": quoted(compare)}
        raise invalid(_lt("A scope compares with one of %(choices)s, not “%(given)s”.", **words))


def is_number(value: object) -> bool:
    return type(value) in (int, float)

"""The shape of the options of Owlboard's own kinds of tile. Other addons' kinds are left alone."""

from collections.abc import Callable, Mapping
from typing import Any

from odoo.tools.translate import LazyTranslate

from ...engine import invalid, limits, parse_formula_query, parse_query, split_extra_measures

_lt = LazyTranslate(__name__)

Json = Mapping[str, Any]
MAX_TEXT = 20_000

_KINDS = (
    *("kpi", "formula", "light", "gauge", "progress", "bar", "stacked_bar", "line", "area", "pie"),
    *("leaderboard", "funnel", "heatmap", "table", "records", "text", "todo"),
)


def options_with_queries(kind: str, options: object) -> object:
    """Those that can lead to a model. In another addon's kind, any can."""
    if kind not in _KINDS or not isinstance(options, Mapping):
        return options
    parts, capacity = options.get("queries"), options.get("capacity")
    queries = [options.get("target"), capacity.get("query") if isinstance(capacity, dict) else None]
    if isinstance(parts, dict):
        queries += list(parts.values())[: limits.FORMULA_QUERIES]
    return {
        **{key: options.get(key) for key in ("measures", "fields")},
        "queries": [query for query in queries if isinstance(query, dict)],
    }


def check_query(query: object) -> None:
    """Checks the shape only: models and fields come and go, and depend on the viewer."""
    if isinstance(query, Mapping):
        if not isinstance(query.get("domain", ""), str):
            raise invalid(_lt("Write the domain as text, between double quotes."))
        if not isinstance(query.get("groupby", []), list):
            raise invalid(_lt("Write “groupby” as a list."))
        board_period = {"period": "today"} if query.get("date_field") else {}
        query = {**board_period, **query}
    parse_query(query)


def check_definition(kind: str, query: Json, options: Json) -> None:
    if query:
        check_query(query)
    target = options.get("target", 0)
    if isinstance(target, dict):
        check_query(target if "model" in target else {**query, **target})
    elif not _is_number(target):
        raise invalid(_lt("The target must be a number or a query."))
    if check := _CHECKS.get(kind):
        check(query, options)


def _is_number(value: object) -> bool:
    return type(value) in (int, float)


def _check_light(_query: Json, options: Json) -> None:
    amber, red = options.get("amber"), options.get("red")
    if not (_is_number(amber) and _is_number(red)):
        raise invalid(_lt("A traffic light needs two numbers, “amber” and “red”."))
    if options.get("good") == "up" and options["red"] > options["amber"]:
        raise invalid(_lt("Where more is better, the red threshold cannot be above the amber one."))
    if options.get("good") != "up" and options["red"] < options["amber"]:
        raise invalid(_lt("Where less is better, the red threshold cannot be below the amber one."))


def _check_heatmap(_query: Json, options: Json) -> None:
    capacity = options.get("capacity", 0)
    if isinstance(capacity, dict) and isinstance(capacity.get("via"), str):
        check_query(capacity.get("query"))
    elif not _is_number(capacity):
        raise invalid(_lt("The capacity must be a number, or have a “query” and a “via”."))


def _check_table(query: Json, options: Json) -> None:
    for measure in split_extra_measures({"also": options.get("measures")})[1]:
        check_query({**query, "measure": measure, "order": None})


def _check_records(_query: Json, options: Json) -> None:
    names = options.get("fields", [])
    if not isinstance(names, list) or not all(isinstance(name, str) for name in names):
        raise invalid(_lt("Write “fields” as a list of names."))
    if not isinstance(options.get("sort", ""), str):
        raise invalid(_lt("Write “sort” as text, such as “name desc”."))


def _check_formula(_query: Json, options: Json) -> None:
    formula = parse_formula_query({key: options.get(key) for key in ("formula", "queries")})
    for query in formula.queries.values():
        check_query(query)


def _check_text(_query: Json, options: Json) -> None:
    text = options.get("text", "")
    if not isinstance(text, str) or len(text) > MAX_TEXT:
        raise invalid(_lt("The text must have at most %s characters.", MAX_TEXT))


_CHECKS: dict[str, Callable[[Json, Json], None]] = {
    "light": _check_light,
    "heatmap": _check_heatmap,
    "table": _check_table,
    "records": _check_records,
    "formula": _check_formula,
    "text": _check_text,
}

"""A query whose figure is a formula over the figures of other queries."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from odoo.tools.translate import LazyTranslate

from . import limits
from .errors import invalid, over_limit, quoted
from .formula import Formula, parse_formula
from .query import (
    BY_CHANGE,
    UNITS,
    GroupSpec,
    MeasureSpec,
    OrderTerm,
    given_keys,
    parse_choice,
    parse_groupby,
    parse_limit,
    parse_order,
)

_lt = LazyTranslate(__name__)

OF_ROWS = ("groupby", "order", "limit")


@dataclass(frozen=True)
class FormulaQuery:
    text: str
    formula: Formula
    queries: Mapping[str, object]  # each with the formula's groupings
    groupby: tuple[GroupSpec, ...]
    order: tuple[OrderTerm, ...]
    limit: int | None
    unit: str | None


def is_formula_query(query: object) -> bool:
    return isinstance(query, Mapping) and "formula" in query


def parse_formula_query(query: Mapping[str, Any]) -> FormulaQuery:
    if unknown := [key for key in query if key not in ("formula", "queries", "unit", *OF_ROWS)]:
        raise invalid(_lt("“%s” is not a key of a formula.", quoted(unknown[0])))
    queries = query.get("queries")
    if not isinstance(queries, Mapping) or not queries:
        raise invalid(_lt("A formula needs “queries”: its figures, by name."))
    if len(queries) > limits.FORMULA_QUERIES:
        raise over_limit(_lt("A formula has at most %s figures.", limits.FORMULA_QUERIES))
    for name, part in queries.items():
        if is_formula_query(part) or (isinstance(part, Mapping) and part.get("groupby")):
            raise invalid(_lt("The figure “%s” of a formula must be a plain total.", quoted(name)))
    given = given_keys(query)
    groupby = parse_groupby(given.get("groupby", ()))
    order = parse_order(given, MeasureSpec(None, "count"), groupby)
    if BY_CHANGE in order:
        raise invalid(_lt("A formula cannot be ordered by change."))
    return FormulaQuery(
        text=query["formula"],
        formula=parse_formula(query["formula"], queries),
        queries={name: _grouped(part, groupby, order) for name, part in queries.items()},
        groupby=groupby,
        order=order,
        limit=parse_limit(given, "limit"),
        unit=parse_choice(given, "unit", UNITS),
    )


def _grouped(part: object, groupby: tuple[GroupSpec, ...], order: tuple[OrderTerm, ...]) -> object:
    """With all its groups, since any may lead by the formula. Only the database can sort names."""
    if not (groupby and isinstance(part, Mapping)):
        return part
    by_key = [
        f"{groupby[term.level]} {'desc' if term.descending else 'asc'}"
        for term in order
        if term.level is not None and not groupby[term.level].granularity
    ]
    return {**part, "groupby": list(map(str, groupby)), "order": ", ".join(by_key), "limit": None}

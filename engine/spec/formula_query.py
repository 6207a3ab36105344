"""A query whose figure is a formula over the figures of other queries."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from odoo.tools.translate import LazyTranslate

from . import limits
from .errors import invalid, over_limit, quoted
from .formula import Formula, parse_formula
from .query import UNITS, given_keys, parse_choice

_lt = LazyTranslate(__name__)

OF_ROWS = ("groupby", "order", "limit", "having", "also", "running")


@dataclass(frozen=True)
class FormulaQuery:
    text: str
    formula: Formula
    queries: Mapping[str, object]
    unit: str | None


def is_formula_query(query: object) -> bool:
    return isinstance(query, Mapping) and "formula" in query


def parse_formula_query(query: Mapping[str, Any]) -> FormulaQuery:
    """Without its rows, which are those of a grid."""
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
    formula = parse_formula(query["formula"], queries)
    unit = parse_choice(given_keys(query), "unit", UNITS)
    return FormulaQuery(query["formula"], formula, queries, unit)

"""Queries that name indicators, brought down to indicators that are no formulas."""

from collections.abc import Mapping
from typing import Any

from odoo.tools.translate import LazyTranslate

from . import limits
from .errors import invalid, over_limit, quoted
from .formula import names_in, only_adds, parse_formula, substituted
from .formula_query import OF_ROWS, is_formula_query
from .indicator import Indicator, Library

_lt = LazyTranslate(__name__)

Query = Mapping[str, Any]


def is_indicator_query(query: object) -> bool:
    # XML-RPC sends False for what is left out.
    return isinstance(query, Mapping) and query.get("indicator") not in (None, False)


def plain_indicators(library: Library, key: object) -> list[Indicator]:
    """The indicator itself, or all that its formula comes down to."""
    indicator = library.indicator(key)
    keys = names_in(flat_formula(library, indicator)) if indicator.formula else [key]
    return [library.indicator(item) for item in keys]


def flat_formula(library: Library, indicator: Indicator, within: tuple[str, ...] = ()) -> str:
    """Over indicators that are no formulas."""
    if indicator.key in within:
        raise invalid(_lt("The formula of “%s” leads back to itself.", indicator.name))
    if len(within) > limits.FORMULA_DEPTH:
        raise over_limit(_lt("Formulas can be nested %s deep.", limits.FORMULA_DEPTH))
    if not indicator.formula:
        return indicator.key
    parts = [library.indicator(key) for key in names_in(indicator.formula)]
    inner = {it.key: flat_formula(library, it, (*within, indicator.key)) for it in parts}
    return substituted(indicator.formula, inner)


def is_sum_of_names(library: Library, indicator: Indicator) -> bool:
    """As `arrivals - departures` is, whose months add up to its year."""
    return only_adds(parse_formula(flat_formula(library, indicator), None))


def with_formulas_spelled_out(library: Library, query: object) -> object:
    if isinstance(query, Mapping) and is_formula_query(query):
        return _with_parts_spelled_out(library, query)
    if not (isinstance(query, Mapping) and is_indicator_query(query)):
        return query
    indicator = library.indicator(query["indicator"])
    if not indicator.formula:
        return query
    if query.get("series_limit"):
        words = {"name": indicator.name, "key": "series_limit"}
        raise invalid(_lt("“%(name)s” is a formula, which takes no “%(key)s”.", **words))
    text = flat_formula(library, indicator)
    shared = {key: value for key, value in query.items() if key not in OF_ROWS}
    return {
        **{key: query[key] for key in OF_ROWS if key in query},
        "formula": text,
        "queries": {key: {**shared, "indicator": key} for key in names_in(text)},
        "unit": indicator.unit,
    }


def _with_parts_spelled_out(library: Library, query: Query) -> Query:
    """A part `a` that is the formula `x.won / x.all` becomes the parts `a.x.won` and `a.x.all`."""
    parts = query.get("queries")
    if not isinstance(parts, Mapping) or len(parts) > limits.FORMULA_QUERIES:
        return query
    queries, texts = {}, {}
    for name, part in parts.items():
        spelled: Any = is_indicator_query(part) and with_formulas_spelled_out(library, part)
        if not is_formula_query(spelled):
            queries[name] = part
            continue
        if spelled.get("groupby"):
            raise invalid(_lt("The figure “%s” of a formula must be a plain total.", quoted(name)))
        names = {key: f"{name}.{key}" for key in spelled["queries"]}
        texts[name] = substituted(spelled["formula"], names)
        queries |= {names[key]: inner for key, inner in spelled["queries"].items()}
    if not texts:
        return query
    return {**query, "formula": substituted(query["formula"], texts), "queries": queries}

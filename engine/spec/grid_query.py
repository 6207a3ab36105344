"""A query whose rows no one statement can choose.

"Revenue, orders and revenue / orders by customer, above 10,000" is a *grid* of three *columns*.
Each column is a formula over *parts*, or a lone part. A part is a plain query or an indicator, and
is fetched with all its groups, since any group may turn out to be kept or to lead.
"""

import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, replace
from typing import Any

from odoo.tools.translate import LazyTranslate

from .errors import invalid, quoted
from .extra_measures import split_extra_measures
from .formula_query import OF_ROWS, FormulaQuery, is_formula_query, parse_formula_query
from .having import Test, parse_having
from .indicator import OWN_DATE, Library
from .indicator_query import is_indicator_query, with_formulas_spelled_out
from .query import (
    BY_CHANGE,
    COUNT,
    GroupSpec,
    OrderTerm,
    given_keys,
    parse_groupby,
    parse_limit,
    parse_measure,
    parse_order,
    parse_text,
)

_lt = LazyTranslate(__name__)

Query = Mapping[str, Any]

LONE = ""  # the name of the part of a column that is no formula
OF_EARLIER = ("previous", "change")
_SORTS_A_GRID = re.compile(r"(?:^|,)\s*(?:previous|also\.\d+|change(?=\s+\w))(?![\w.:])")


@dataclass(frozen=True)
class Column:
    parts: Mapping[str, object]
    formula: FormulaQuery | None = None
    indicator: str | None = None  # that the formula is of
    label: str | None = None


@dataclass(frozen=True)
class GridQuery:
    columns: tuple[Column, ...]  # the query's own, then those of `also`
    groupby: tuple[GroupSpec, ...]
    order: tuple[OrderTerm, ...]
    limit: int | None
    having: tuple[Test, ...]

    @property
    def looks_back(self) -> bool:
        """Whether groups that only the earlier period has can be rows."""
        subjects = {it.subject for it in self.order} | {it.subject for it in self.having}
        return not subjects.isdisjoint(OF_EARLIER)


def is_grid_query(library: Library, query: object) -> bool:
    if not isinstance(query, Mapping):
        return False
    also = query.get("also")
    has_queries = isinstance(also, (list, tuple)) and any(isinstance(it, Mapping) for it in also)
    return bool(
        is_formula_query(query)
        or (is_indicator_query(query) and library.indicator(query["indicator"]).formula)
        or query.get("having")
        or has_queries
        or (also and query.get("running"))
        or _sorts_a_grid(query)
    )


def _sorts_a_grid(query: Query) -> bool:
    return isinstance(order := query.get("order"), str) and bool(_SORTS_A_GRID.search(order))


def without_grid_keys(query: Query) -> dict[str, Any]:
    """The plain query that is left without what only a grid can keep or sort by."""
    dropped = ("having", "order") if _sorts_a_grid(query) else ("having",)
    return {key: value for key, value in query.items() if key not in dropped}


def parse_grid_query(
    library: Library, query: Query, plain_of: Callable[[Query], Query]
) -> GridQuery:
    """`plain_of` gives the plain query that an indicator's comes to."""
    given = given_keys(query)
    own = {key: value for key, value in query.items() if key not in OF_ROWS}
    columns = [_column(library, own)]
    if given.get("series_limit"):
        raise invalid(_lt("“series_limit” needs one figure, with no “having” or “also”."))
    further = split_extra_measures({"also": given.get("also")})[1]
    groupby = parse_groupby(given.get("groupby", ()))
    subjects = ["value", *OF_EARLIER, *(f"also.{at}" for at in range(len(further)))]
    measure = parse_measure(str(given.get("measure") or COUNT).strip())
    order = parse_order(given, measure, groupby, subjects[1:])
    if BY_CHANGE in order:
        raise invalid(_lt("Order this query by “change asc” or “change desc”."))
    grid = GridQuery(
        (),
        groupby,
        order,
        parse_limit(given, "limit"),
        parse_having(given.get("having", ()), subjects),
    )
    if given.get("running") and (grid.limit or grid.having or not groupby):
        raise invalid(_lt("“running” needs a grouping by date, and takes no “limit” or “having”."))
    if grid.having and not groupby:
        raise invalid(_lt("“having” keeps groups, so it needs a “groupby”."))
    parts = [it for it in columns[0].parts.values() if isinstance(it, Mapping)]
    if grid.looks_back and not all(part.get("compare") for part in parts):
        raise invalid(_lt("Choosing groups by an earlier period needs a period, and “compare”."))
    dates = [_date_of(part) for part in parts]
    columns = [_grouped(columns[0], grid, groupby, given)]
    for entry in further:
        column, levels = _further(library, query, entry, plain_of)
        if len(levels) != len(groupby):
            raise invalid(_lt("The figure “%s” is grouped by something else.", quoted(entry)))
        columns.append(_grouped(column, grid, levels, given, dates))
    return replace(grid, columns=tuple(columns))


def _column(library: Library, query: Query) -> Column:
    spelled: Any = with_formulas_spelled_out(library, query)
    if not is_formula_query(spelled):
        return Column({LONE: query})
    formula = parse_formula_query(spelled)
    return Column(formula.queries, formula, None if is_formula_query(query) else query["indicator"])


def _further(
    library: Library, query: Query, entry: object, plain_of: Callable[[Query], Query]
) -> tuple[Column, tuple[GroupSpec, ...]]:
    if not isinstance(entry, Mapping):
        own = {key: it for key, it in query.items() if key == "groupby" or key not in OF_ROWS}
        if _column(library, {key: own[key] for key in own if key != "groupby"}).formula:
            raise invalid(_lt("A formula has no records of its own for “%s”.", quoted(entry)))
        records = plain_of(own) if is_indicator_query(own) else own
        entry = {**records, "measure": entry, "compare": None, "negate": None}
    if refused := [
        key for key in (*OF_ROWS, "series_limit") if key != "groupby" and entry.get(key)
    ]:
        raise invalid(_lt("A figure in “also” takes no “%s” of its own.", refused[0]))
    levels = parse_groupby(entry.get("groupby") or query.get("groupby") or ())
    own = {key: it for key, it in entry.items() if key not in (*OF_ROWS, "label")}
    return replace(_column(library, own), label=parse_text(given_keys(entry), "label")), levels


def _date_of(part: Query) -> Any:
    return OWN_DATE if is_indicator_query(part) else part.get("date_field")


def _grouped(
    column: Column,
    grid: GridQuery,
    groupby: tuple[GroupSpec, ...],
    given: Query,
    dates: Collection[object] = (),
) -> Column:
    """A grouping by one of `dates` is by each part's own date. Only the database can sort names."""

    def of_rows(part: Query) -> Query:
        date = _date_of(part)
        own = [replace(it, path=date) if date and it.path in dates else it for it in groupby]
        by_key = [
            f"{own[term.level]} {'desc' if term.descending else 'asc'}"
            for term in grid.order
            if term.level is not None and not own[term.level].granularity
        ]
        running = {"running": given["running"]} if given.get("running") else {}
        keys = {"groupby": list(map(str, own)), "order": ", ".join(by_key), "limit": None}
        return {**part, **keys, **running}

    if not groupby:
        return column
    parts = {
        name: of_rows(it) if isinstance(it, Mapping) else it for name, it in column.parts.items()
    }
    return replace(
        column, parts=parts, formula=column.formula and replace(column.formula, queries=parts)
    )

"""A tile as its kind sees it. It need not be stored, nor be on a board."""

import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from typing import Any

from odoo.tools.translate import LazyTranslate

from ...engine import Library, invalid
from ..indicators.library import parts_of, with_date

_lt = LazyTranslate(__name__)

Query = dict[str, Any]

ALL_TIME = "all_time"
NO_COMPARISON = "none"
COMPARISONS = ("previous_period", "previous_year", NO_COMPARISON)
_OF_ROWS = ("groupby", "limit", "order", "compare", "also", "series_limit", "running", "having")
_DAYS_IN = {"week": 7, "month": 31, "quarter": 92, "year": 366}
# Each step, and the most days that it draws with a readable number of points.
_INTERVALS = {"day": 45, "week": 200, "month": 5 * 366}


@dataclass(frozen=True)
class Tile:
    query: Mapping[str, Any]
    options: Mapping[str, Any]
    period: object = None  # that of its board, or of whatever else shows it
    _library: Library | None = None
    compare: str | None = None  # what its board compares with

    @property
    def comparison(self) -> str | None:
        """Like with like. A tile whose query names the year before keeps to it, if to anything."""
        if self.compare == NO_COMPARISON:
            return None
        asked = (self.compare, self.query.get("compare"))
        is_yearly = any(it in ("previous_year", "same_span_last_year") for it in asked)
        return "same_span_last_year" if is_yearly else "same_span"

    @property
    def is_formula(self) -> bool:
        library, key = self._library, self.query.get("indicator")
        return bool(library and key and library.indicator(key).formula)

    @property
    def is_balance_by_date(self) -> bool:
        query, library = self.own_query(), self._library
        parts = parts_of(library, query["indicator"]) if library and "indicator" in query else []
        is_balance = query.get("balance") or any(
            it.balance for part in parts for it in part.sources
        )
        paths = (spec.partition(":")[0] for spec in query.get("groupby", ()))
        return bool(is_balance) and query.get("date_field") in paths

    def in_period(self, query: Mapping[str, Any]) -> Query:
        """A query with a date and no period of its own takes that of the surroundings."""
        if "formula" in query:
            parts = {name: self.in_period(part) for name, part in query["queries"].items()}
            return {**query, "queries": parts}
        query = with_date(self._library, query) if self._library else query
        if query.get("period") == ALL_TIME:
            return without(query, "period", "compare")
        if query.get("period") or not query.get("date_field"):
            return dict(query)
        if not self.period or self.period == ALL_TIME:
            return without(query, "compare")
        return {**query, "period": self.period}

    def own_query(self) -> Query:
        if not self.query:
            raise invalid(_lt("This tile has no query yet."))
        return self.in_period(self.query)

    def grouped_query(self) -> Query:
        query = without(self.own_query(), "compare")
        if not query.get("groupby"):
            raise invalid(_lt("This tile needs a field to group by."))
        if self.options.get("auto_interval"):
            query["groupby"] = [
                over_time(query) if spec.partition(":")[0] == query.get("date_field") else spec
                for spec in query["groupby"]
            ]
        return query

    def target_query(self) -> Query | None:
        """A target that names no figure takes the keys that it leaves out from the tile's query."""
        target = self.options.get("target")
        if not isinstance(target, dict):
            return None
        return target if target.keys() & {"model", "indicator"} else {**self.query, **target}


def without(query: Mapping[str, Any], *keys: str) -> Query:
    return {key: value for key, value in query.items() if key not in keys}


def total_of(query: Mapping[str, Any]) -> Query:
    """The figure alone, without rows or comparison."""
    return without(query, *_OF_ROWS)


def plain_queries(query: Query) -> list[Query]:
    """Those of its own figure come first."""
    own = list(query["queries"].values()) if "formula" in query else [query]
    further = [it for it in query.get("also") or () if isinstance(it, dict)]
    return own + [part for figure in further for part in plain_queries(figure)]


def each_part(query: Query, change: Callable[[Query], Query]) -> Query:
    if isinstance(also := query.get("also"), list):
        further = [each_part(it, change) if isinstance(it, dict) else it for it in also]
        query = {**query, "also": further}
    if "formula" not in query:
        return change(query)
    return {**query, "queries": {name: change(part) for name, part in query["queries"].items()}}


def compared(query: Query, comparison: str | None) -> Query:
    """Only a figure that has a period in all its parts can be."""
    parts = query["queries"] if "formula" in query else {"": query}
    if not (comparison and all(part.get("period") for part in parts.values())):
        return query
    parts = {name: {**part, "compare": comparison} for name, part in parts.items()}
    return {**query, "queries": parts} if "formula" in query else parts[""]


def over_time(query: Mapping[str, Any]) -> str:
    """The grouping by the query's date that suits its period."""
    days = _days_in(query.get("period"))
    fitting = (step for step, most in _INTERVALS.items() if days <= most)
    return f"{query['date_field']}:{next(fitting, 'year')}"


def _days_in(period: object) -> int:
    """Roughly. No period counts as a year, and so does one that the engine will refuse."""
    if isinstance(period, str) and period:
        if rolling := re.fullmatch(r"(?:last|next)_([0-9]{1,5})_([a-z]+)s", period):
            return int(rolling[1]) * _DAYS_IN.get(rolling[2], 1)
        return next((days for unit, days in _DAYS_IN.items() if unit in period), 1)
    if isinstance(period, dict):
        with suppress(KeyError, TypeError, ValueError):
            return (date.fromisoformat(period["to"]) - date.fromisoformat(period["from"])).days + 1
    return _DAYS_IN["year"]

"""Why a tile's figure differs from that of the period before, built on the engine's results."""

import math
from collections.abc import Callable, Mapping
from typing import Any

from odoo.fields import Domain
from odoo.tools.translate import LazyTranslate

from ...engine import (
    DATE_TYPES,
    Library,
    QueryError,
    Viewer,
    as_json,
    invalid,
    limits,
    parse_formula,
    quoted,
    substituted,
    with_formulas_spelled_out,
)
from ..tiles.filtering import EVERY_QUERY
from ..tiles.tile import Query, total_of
from .dimensions import Dimension, dimensions_for, plain
from .movers import Mover, leaders, movers_of, telling
from .weights import move_of

_lt = LazyTranslate(__name__)

Json = dict[str, Any]

_SHOWN = 8
_TRIED = 12
# A sum's groups come ranked, so the first will do. A formula needs all those of its parts.
_RANKED = 200
_ONLY = "figure"


class Change:
    def __init__(
        self,
        viewer: Viewer,
        library: Library,
        evaluate: Callable[[list[Any]], list[Any]],
        request: Json,
        query: Query,
    ) -> None:
        """`request` asks for a tile's compared figure, and `query` is what that comes to."""
        self._viewer, self._library, self._evaluate = viewer, library, evaluate
        self._request = request
        [self._whole] = self._results([request])
        if "previous_period" not in self._whole:
            raise invalid(_lt("This figure has no earlier period to be compared with."))
        if None in (self._whole["value"], self._whole["previous"]):
            raise invalid(_lt("One of the two periods has no figure, so there is no change."))
        spelled: Any = with_formulas_spelled_out(library, query)
        self._text: str = spelled.get("formula", _ONLY)
        # The comparison that was made, which a group could otherwise settle differently.
        self._parts: dict[str, Query] = {
            name: {**total_of(part), "compare": self._whole["compare"]}
            for name, part in spelled.get("queries", {_ONLY: spelled}).items()
        }
        self._averages = [it for it in self._parts if self._aggregator(self._parts[it]) == "avg"]
        self._is_sum = self._text == _ONLY and not self._averages

    def explained(self, groupby: str | None) -> Json:
        """By that dimension, or else by the one that explains most."""
        dimensions = list(filter(self._adds_up, self._dimensions()))
        if not dimensions:
            raise invalid(_lt("This figure has no groups whose changes add up to its own."))
        asked = [it for it in dimensions if it.groupby == groupby]
        if groupby and not asked:
            raise invalid(_lt("The change cannot be broken down by “%s”.", quoted(groupby)))
        usual = [it for it in dimensions if it.is_likely] or dimensions
        tried = self._broken_down(asked or usual[:_TRIED])
        weights = {it: self._weights(results) for it, results in tried.items()}
        movers = {it: movers_of(results, weights[it]) for it, results in tried.items()}
        change = self._whole["value"] - self._whole["previous"]
        best = max(tried, key=lambda it: round(telling(it, movers[it], change), 9))
        return {
            "dimensions": [it.as_json() for it in dimensions],
            "groupby": best.groupby,
            "whole": self._whole,
            "is_sum": self._is_sum,
            **self._lines(best, movers[best], tried[best], change),
        }

    def _dimensions(self) -> list[Dimension]:
        return dimensions_for(self._viewer, self._library, [*map(total_of, self._parts.values())])

    def _aggregator(self, query: Query) -> str:
        measure = plain(self._viewer, self._library, query).get("measure") or ""
        return measure.strip().partition(":")[2] or "sum"

    def _adds_up(self, dimension: Dimension) -> bool:
        """A record with two tags would count twice, and a date never recurs in the next period."""
        return dimension.type not in ("many2many", *DATE_TYPES) and all(
            self._aggregator({**part, "groupby": [dimension.groupby]})
            == ("avg" if name in self._averages else "sum")
            for name, part in self._parts.items()
        )

    def _ranking_queries(self, dimension: Dimension) -> dict[str, Query]:
        """An average is asked for as the sum and the count that it is made of."""
        limit = _RANKED if self._is_sum else limits.ROWS_PER_RESULT
        rows = {"groupby": [dimension.groupby], "order": "change", "limit": limit}
        queries = {name: {**part, **rows} for name, part in self._parts.items()}
        for name in self._averages:
            own = plain(self._viewer, self._library, queries.pop(name))
            queries[f"{name}.sum"] = {**own, "measure": own["measure"].replace(":avg", ":sum")}
            queries[f"{name}.count"] = {**own, "measure": None, "negate": None}
        return queries

    def _broken_down(self, dimensions: list[Dimension]) -> dict[Dimension, dict[str, Json]]:
        """All in one call, so that they share their scans. One that fails drops out."""
        asked = {it: self._ranking_queries(it) for it in dimensions}
        answers = iter(self._evaluate([query for own in asked.values() for query in own.values()]))
        results = {it: {name: next(answers) for name in own} for it, own in asked.items()}
        sound = {
            it: own
            for it, own in results.items()
            if not any("error" in result for result in own.values())
        }
        if not sound:
            _check(list(results[dimensions[0]].values()))
        return sound

    def _weights(self, results: Mapping[str, Json]) -> Mapping[str, float]:
        averages = {name: f"{name}.sum / {name}.count" for name in self._averages}
        formula = parse_formula(substituted(self._text, averages), None)
        values = {name: (it["previous"], it["value"]) for name, it in results.items()}
        refused = invalid(_lt("This figure cannot be worked out from sums and counts."))
        try:
            move = move_of(formula, values)
        except ZeroDivisionError as error:
            raise refused from error
        # A weighted average, or one that skips empty values, is not its sum over its count.
        slack = 0.5 * self._viewer.currency.rounding if self._whole["currency_id"] else 1e-6
        sides = ((move.before, self._whole["previous"]), (move.now, self._whole["value"]))
        if averages and not all(math.isclose(*it, rel_tol=1e-4, abs_tol=2 * slack) for it in sides):
            raise refused
        return dict.fromkeys(results, 0.0) | dict(move.weights)

    def _lines(
        self, dimension: Dimension, movers: list[Mover], results: Mapping[str, Json], change: float
    ) -> Json:
        first = leaders(movers, change)
        shown = [it for at, it in enumerate(movers) if at < _SHOWN or it in first]
        figures = (
            [_row_as_figure(results[_ONLY], it.rows[0]) for it in shown]
            if self._is_sum
            else self._results([self._request_within(dimension, it) for it in shown])
        )
        lines = [
            {"label": it.label, "change": it.change, "leads": it in first, "figure": figure}
            for it, figure in zip(shown, figures, strict=True)
        ]
        has_more = len(shown) < len(movers) or any(
            len(it["rows"]) == limits.ROWS_PER_RESULT for it in results.values()
        )
        answer = {"lines": lines, "has_more": has_more}
        if self._is_sum:
            answer["others"] = _others(results[_ONLY], shown)
        return answer

    def _request_within(self, dimension: Dimension, mover: Mover) -> Json:
        scope = self._request["scope"]
        group = {"groupby": dimension.groupby, "key": mover.key}
        filters = [*(scope.get("filters") or ()), {"domains": {}, "groups": {EVERY_QUERY: group}}]
        request = {**self._request, "scope": {**scope, "filters": filters}}
        if "formula" not in self._whole["asked"]["query"]:
            return {**request, "compare": self._whole["compare"]}
        parts = self._whole["asked"]["query"]["queries"]
        compared = {name: {**it, "compare": self._whole["compare"]} for name, it in parts.items()}
        return {**request, "queries": compared}

    def _results(self, queries: list[Any]) -> list[Json]:
        return _check(self._evaluate(queries))


def _row_as_figure(result: Json, row: Mapping[str, Any]) -> Json:
    own = ("value", "previous", "count", "domain", "previous_domain")
    return {**result, "rows": [], **{key: row[key] for key in own}}


def _others(result: Json, shown: list[Mover]) -> Json:
    """The figure of all the groups that are not shown."""
    others = {**result, "rows": []}
    for value, domain in (("value", "domain"), ("previous", "previous_domain")):
        rows = [mover.rows[0] for mover in shown]
        # A row's domain is that of the whole, followed by its own conditions.
        taken = Domain.OR(Domain(row[domain][len(result[domain]) :]) for row in rows)
        others[value] = round(result[value] - sum(row[value] for row in rows), 9)
        others[domain] = result[domain] + as_json(~taken)
    return others


def _check(results: list[Json]) -> list[Json]:
    for result in results:
        if error := result.get("error"):
            raise QueryError(error["code"], error["message"])
    return results

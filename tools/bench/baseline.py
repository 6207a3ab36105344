"""What other dashboards do: one grouped read for each figure."""

import math
from typing import Any

from odoo.api import Environment

from .boards import Query

Figures = list[list[float]]


class Baseline:
    """It is handed the engine's domains, so that both look at the same records."""

    def __init__(self, env: Environment, queries: list[Query], converts: bool = False) -> None:
        self._env = env
        self._converts = converts
        results = env["owlboard.metrics"].evaluate(queries)
        if failures := [result["error"] for result in results if "error" in result]:
            raise AssertionError(failures)
        self._reads = [
            (query, result[key])
            for query, result in zip(queries, results, strict=True)
            for key in ("domain", "previous_domain")
            if key in result
        ]
        self._check([figures for result in results for figures in _figures_of(result)])

    def figures(self) -> Figures:
        self._env.invalidate_all()
        return [self._read(*pair) for pair in self._reads]

    def _read(self, query: Query, domain: list[object]) -> list[float]:
        measure, groupby = query.get("measure", "__count"), query.get("groupby", [])
        field, _, aggregator = measure.partition(":")
        # Odoo has no converted average.
        asked = [f"{field}:sum_currency"] if self._converts and aggregator else [measure]
        is_divided = self._converts and aggregator == "avg"
        groups = self._env[query["model"]].formatted_read_group(
            domain,
            groupby,
            [*asked, "__count"] if is_divided else asked,
            limit=query.get("limit"),
            order=f"{asked[0]} desc" if query.get("limit") else None,
        )
        return [(it[asked[0]] or 0) / (it["__count"] if is_divided else 1) for it in groups]

    def _check(self, ours: Figures) -> None:
        for (query, _domain), mine, theirs in zip(self._reads, ours, self.figures(), strict=True):
            pairs = zip(sorted(mine), sorted(theirs), strict=False)
            if len(mine) != len(theirs) or not all(math.isclose(*it, abs_tol=0.01) for it in pairs):
                raise AssertionError(f"The figures differ for {query}: {mine} and {theirs}")


def _figures_of(result: dict[str, Any]) -> Figures:
    if result["levels"]:
        return [[row["value"] for row in result["rows"] if row["count"]]]
    return [
        [result[key] or 0] for key in ("value", "previous")[: 1 + ("previous_domain" in result)]
    ]

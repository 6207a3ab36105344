"""Takes plain queries through the stages together, and keeps their failures apart."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, TypeVar

from .bind.binding import BoundQuery, bind_query
from .bind.figures import Figure
from .bind.indicators import expand
from .bind.viewer import Viewer
from .result.all_groups import AllGroups, Unranked
from .result.breakdown import Breakdown, break_down
from .result.earlier_rows import EarlierRows
from .result.indicators import of_indicator
from .result.presenter import Presenter, Result, error_result
from .result.running import accumulate
from .result.series import SeriesGrid
from .runner import Runner
from .spec.errors import QueryError
from .spec.indicator import Library
from .spec.indicator_query import is_indicator_query
from .spec.query import parse_query
from .sql.guard import Guard

T = TypeVar("T")
U = TypeVar("U")


@dataclass(frozen=True)
class _Draft:
    """A query after the first round, which decides its rows."""

    query: BoundQuery
    breakdown: Breakdown | None
    series: SeriesGrid | None = None
    earlier: EarlierRows | None = None

    @property
    def pending(self) -> list[Figure]:
        parts = (self.earlier,) if self.earlier else (self.breakdown, self.series)
        return [item for part in parts if part for item in part.pending]


class Batch:
    def __init__(self, viewer: Viewer, guard: Guard, runner: Runner, library: Library) -> None:
        self._viewer = viewer
        self._library = library
        self._guard = guard
        self._runner = runner
        self._failures = self._runner.failures

    def results(self, asked: Sequence[Any]) -> list[Result]:
        viewer, runner = self._viewer, self._runner
        unranked = {at for at, query in enumerate(asked) if isinstance(query, Unranked)}
        queries = {at: it.query if at in unranked else it for at, it in enumerate(asked)}
        named = {at: query for at, query in queries.items() if is_indicator_query(query)}
        expansions = self._each(named, lambda raw: expand(viewer, self._library, raw))
        plain = queries | {at: item.query for at, item in expansions.items()}
        bound = self._each(
            {at: at for at in plain},
            lambda at: bind_query(viewer, parse_query(plain[at]), all_groups=at in unranked),
        )
        runner.compute({figure: at for at, query in bound.items() for figure in query.figures})
        drafts = self._each(bound, self._draft)
        runner.compute({figure: at for at, draft in drafts.items() for figure in draft.pending})
        drafts = self._each(drafts, self._with_rows)
        later = {at: draft for at, draft in drafts.items() if draft.earlier}
        runner.compute({figure: at for at, draft in later.items() for figure in draft.pending})
        presenter = Presenter(viewer, runner.tallies)
        results = self._each(
            {at: at for at in drafts},
            lambda at: (self._groups if at in unranked else self._result)(presenter, drafts[at]),
        )
        for at in expansions.keys() & results.keys():
            results[at] = of_indicator(viewer, self._library, expansions[at], results[at])
        return [
            results.get(at) or error_result(viewer.env, self._failures[at])
            for at in range(len(queries))
        ]

    def _draft(self, query: BoundQuery) -> _Draft:
        viewer, tallies = self._viewer, self._runner.tallies
        if query.comparison:
            query = replace(query, comparison=query.comparison.settled(tallies))
        breakdown = break_down(viewer, query, tallies)
        if not (breakdown and query.series):
            return _Draft(query, breakdown)
        return _Draft(query, breakdown, SeriesGrid(viewer, breakdown, query.series, tallies))

    def _with_rows(self, draft: _Draft) -> _Draft:
        query, tallies = draft.query, self._runner.tallies
        breakdown = draft.series.filled(tallies) if draft.series else draft.breakdown
        if breakdown and query.is_running:
            breakdown = accumulate(self._viewer, breakdown)
        if not (breakdown and query.comparison and query.comparison.rows):
            return _Draft(query, breakdown)
        earlier = EarlierRows(
            *(query.comparison.rows, query.comparison.total, breakdown, tallies),
            runs=query.is_running,
            has_series=bool(query.series),
        )
        return _Draft(query, breakdown, earlier=earlier)

    def _result(self, presenter: Presenter, draft: _Draft) -> Result:
        breakdown = draft.earlier.filled() if draft.earlier else draft.breakdown
        return presenter.result(draft.query, breakdown)

    def _groups(self, presenter: Presenter, draft: _Draft) -> Result:
        result = presenter.result(draft.query, None)
        if not draft.breakdown:
            return result
        earlier = draft.earlier.lookup() if draft.earlier else None
        groups = AllGroups(self._viewer, presenter, draft.query, draft.breakdown, earlier)
        return result | groups.shown([]) | {"groups": groups}

    def _each(self, items: Mapping[int, T], step: Callable[[T], U]) -> dict[int, U]:
        """Takes the queries that have not failed one step further."""
        done: dict[int, U] = {}
        for at, item in items.items():
            if at in self._failures:
                continue
            outcome = self._guard.run(partial(step, item))
            if isinstance(outcome, QueryError):
                self._failures[at] = outcome
            else:
                done[at] = outcome
        return done

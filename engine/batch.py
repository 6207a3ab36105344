"""Takes plain queries through the stages together, and keeps their failures apart."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import TypeVar

from .bind.binding import bind_query
from .bind.figures import Figure
from .bind.viewer import Viewer
from .cache.answers import Cache
from .result.breakdown import break_down
from .result.presenter import Presenter, Result, error_result
from .runner import Runner
from .spec.errors import QueryError
from .spec.query import parse_query
from .sql.guard import Guard

T = TypeVar("T")
U = TypeVar("U")


class Batch:
    def __init__(self, viewer: Viewer, guard: Guard, cache: Cache) -> None:
        self._viewer = viewer
        self._guard = guard
        self._runner = Runner(viewer, guard, cache)
        self._failures = self._runner.failures

    def results(self, queries: Sequence[object]) -> list[Result]:
        viewer, runner = self._viewer, self._runner
        bound = self._each(
            dict(enumerate(queries)), lambda raw: bind_query(viewer, parse_query(raw))
        )
        runner.compute({figure: at for at, query in bound.items() for figure in query.figures})
        answers = self._each(
            bound, lambda query: (query, break_down(viewer, query, runner.tallies))
        )
        runner.compute(
            {
                breakdown.rest.group: at
                for at, (_query, breakdown) in answers.items()
                if breakdown and breakdown.rest and isinstance(breakdown.rest.group, Figure)
            }
        )
        presenter = Presenter(viewer, runner.tallies)
        results = self._each(answers, lambda answer: presenter.result(*answer))
        return [
            results.get(at) or error_result(viewer.env, self._failures[at])
            for at in range(len(queries))
        ]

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

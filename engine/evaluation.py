"""One call: takes every query through the stages, and keeps their failures apart."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import TypeVar

from odoo.api import Environment
from odoo.exceptions import AccessError
from odoo.tools.translate import LazyTranslate

from . import limits
from .binding import BoundQuery, bind_query
from .errors import QueryError, invalid, over_limit
from .figures import Figure
from .guard import Guard, guarded
from .result import Breakdown, Presenter, Result
from .runner import Runner
from .spec import parse_query
from .viewer import Viewer

_lt = LazyTranslate(__name__)

T = TypeVar("T")
U = TypeVar("U")


def evaluate(env: Environment, queries: Sequence[object]) -> list[Result]:
    """One result for each query, in order."""
    viewer = Viewer(env)
    if refusal := _refusal(viewer.env):
        return [_error_result(viewer.env, refusal) for _query in queries]
    with guarded(viewer.env) as guard:
        results = _Evaluation(viewer, guard).results(queries[: limits.QUERIES_PER_CALL])
    too_many = over_limit(_lt("One call takes at most %s queries.", limits.QUERIES_PER_CALL))
    return results + [_error_result(viewer.env, too_many)] * (len(queries) - len(results))


def _refusal(env: Environment) -> QueryError | None:
    if not env.su and not env.user._is_internal():
        return QueryError("access", _lt("Only internal users can see figures."))
    try:
        env.companies  # noqa: B018 - raises for a company that is not the user's
    except TypeError:
        return invalid(_lt("“allowed_company_ids” in the context must be a list of ids."))
    except AccessError as error:
        return QueryError("access", str(error))
    return None


def _error_result(env: Environment, error: QueryError) -> Result:
    message = error.message if isinstance(error.message, str) else env._(error.message)
    return {"error": {"code": error.code, "message": message}}


class _Evaluation:
    def __init__(self, viewer: Viewer, guard: Guard) -> None:
        self._viewer = viewer
        self._guard = guard
        self._runner = Runner(viewer, guard)
        self._failures = self._runner.failures

    def results(self, queries: Sequence[object]) -> list[Result]:
        viewer, runner = self._viewer, self._runner
        bound = self._each(
            dict(enumerate(queries)), lambda raw: bind_query(viewer, parse_query(raw))
        )
        runner.compute({figure: at for at, query in bound.items() for figure in query.figures})
        answers = self._each(bound, lambda query: (query, self._breakdown(query)))
        runner.compute(
            {
                breakdown.others: at
                for at, (_query, breakdown) in answers.items()
                if breakdown and isinstance(breakdown.others, Figure)
            }
        )
        presenter = Presenter(viewer, runner.tallies)
        results = self._each(answers, lambda answer: presenter.result(*answer))
        return [
            results.get(at) or _error_result(viewer.env, self._failures[at])
            for at in range(len(queries))
        ]

    def _breakdown(self, query: BoundQuery) -> Breakdown | None:
        figure = query.breakdown
        if figure is None:
            return None
        return Breakdown(self._viewer, query, figure, self._runner.tallies[figure])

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

"""One call: who may make it, how much it may ask, and its compound queries."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import Any

from odoo.api import Environment
from odoo.exceptions import AccessError
from odoo.tools.translate import LazyTranslate

from .batch import Batch
from .bind.indicators import expand
from .bind.isolation import own_records
from .bind.viewer import Viewer
from .cache.answers import Cache, CacheBacking
from .parts.recipes import Recipes
from .parts.shelf import Shelf, WritableShelf
from .parts.upkeep import Progress, Upkeep
from .result.all_groups import Unranked
from .result.extra_measures import follow_ups, widened
from .result.formulas import with_whole_comparisons
from .result.grid import Grid
from .result.grid_column import GridColumn
from .result.presenter import Result, error_result
from .runner import Runner
from .spec import limits
from .spec.errors import QueryError, invalid, over_limit
from .spec.extra_measures import Query, has_extra_measures, split_extra_measures
from .spec.grid_query import GridQuery, is_grid_query, parse_grid_query, without_grid_keys
from .spec.indicator import Library
from .sql.guard import Guard, guarded

_lt = LazyTranslate(__name__)

# Called once the caller's writes are flushed, so that the changes include them.
Backing = Callable[[Environment], CacheBacking]
_Batcher = Callable[[list[list[object]]], list[list[Result]]]


@dataclass(frozen=True)
class _Wide:
    query: Query
    measures: list[object]


@dataclass(frozen=True)
class _Draft:
    """A result whose rows are known, and what is left to ask about them."""

    follow_ups: list[list[object]]
    finish: Callable[[list[list[Result]]], Result]


def evaluate(
    env: Environment, queries: Sequence[object], backing: Backing, library: Library, shelf: Shelf
) -> list[Result]:
    """One result for each query, in order."""
    with own_records(env) as isolated:
        viewer = Viewer(isolated)
        return _evaluate(viewer, queries, backing, library, Recipes(viewer, shelf))


@contextmanager
def upkeep(
    env: Environment,
    queries: Sequence[object],
    backing: Backing,
    library: Library,
    shelf: WritableShelf,
    progress: Progress,
) -> Iterator[Upkeep]:
    """One round: what the parts of these queries lack, and the work that makes up for it."""
    with own_records(env) as isolated:
        viewer = Viewer(isolated)
        needs = Upkeep(viewer, shelf, progress)
        _evaluate(viewer, queries, backing, library, needs)
        yield needs


def _evaluate(
    viewer: Viewer, queries: Sequence[Any], backing: Backing, library: Library, recipes: Recipes
) -> list[Result]:
    if refused := refusal(viewer.env):
        return [error_result(viewer.env, refused) for _query in queries]
    with guarded(viewer.env) as guard:
        entries = [
            guard.run(partial(_parse_entry, viewer, library, query))
            for query in queries[: limits.QUERIES_PER_CALL]
        ]
        cache = Cache(viewer, backing(viewer.env))
        in_one_batch = partial(
            _in_one_batch,
            lambda: Batch(viewer, guard, Runner(viewer, guard, cache, recipes), library),
        )
        answers = in_one_batch([_plain_queries(entry) for entry in entries])
        _align_formulas(in_one_batch, entries, answers)
        drafts = [
            guard.run(partial(_draft, viewer, library, *pair))
            for pair in zip(entries, answers, strict=True)
        ]
        results = _finished(viewer, guard, in_one_batch, drafts)
    if viewer.env.context.get("owlboard_live"):
        results = [{**result, "freshness": cache.freshness} for result in results]
    return results + [error_result(viewer.env, too_many_queries())] * (len(queries) - len(results))


def too_many_queries() -> QueryError:
    return over_limit(_lt("One call takes at most %s queries.", limits.QUERIES_PER_CALL))


def refusal(env: Environment) -> QueryError | None:
    """Why this user gets no figure at all."""
    if not env.su and not env.user._is_internal():
        return QueryError("access", _lt("Only internal users can see figures."))
    try:
        env.companies  # noqa: B018 - raises for a company that is not the user's
    except TypeError:
        return invalid(_lt("“allowed_company_ids” in the context must be a list of ids."))
    except AccessError as error:
        return QueryError("access", str(error))
    return None


def _in_one_batch(new_batch: Callable[[], Batch], groups: list[list[object]]) -> list[list[Result]]:
    """So that the parts of compound queries share their scans with all the others."""
    answers = iter(new_batch().results([query for group in groups for query in group]))
    return [list(islice(answers, len(group))) for group in groups]


def _align_formulas(
    in_one_batch: _Batcher, entries: list[object], answers: list[list[Result]]
) -> None:
    """Only a grid's first column compares, and its parts come first."""
    anew: dict[int, list[object]] = {
        at: [Unranked(query) for query in queries]
        for at, entry in enumerate(entries)
        if isinstance(entry, GridQuery)
        and (formula := entry.columns[0].formula)
        and (queries := with_whole_comparisons(formula, answers[at][: len(formula.queries)]))
    }
    for at, parts in zip(anew, in_one_batch(list(anew.values())) if anew else (), strict=True):
        answers[at][: len(parts)] = parts


def _finished(
    viewer: Viewer, guard: Guard, in_one_batch: _Batcher, drafts: list[_Draft | QueryError]
) -> list[Result]:
    groups = [group for it in drafts if isinstance(it, _Draft) for group in it.follow_ups]
    answers = iter(in_one_batch(groups))
    outcomes = [
        guard.run(partial(it.finish, list(islice(answers, len(it.follow_ups)))))
        if isinstance(it, _Draft)
        else it
        for it in drafts
    ]
    return [error_result(viewer.env, it) if isinstance(it, QueryError) else it for it in outcomes]


def _parse_entry(viewer: Viewer, library: Library, query: Any) -> object:
    if is_grid_query(library, query):
        return parse_grid_query(library, query, lambda it: expand(viewer, library, it).query)
    query = without_grid_keys(query) if isinstance(query, Mapping) else query
    return _Wide(*split_extra_measures(query)) if has_extra_measures(query) else query


def _plain_queries(entry: object) -> list[object]:
    if isinstance(entry, GridQuery):
        return [Unranked(part) for column in entry.columns for part in column.parts.values()]
    if isinstance(entry, _Wide):
        return [entry.query]
    return [] if isinstance(entry, QueryError) else [entry]


def _draft(viewer: Viewer, library: Library, entry: object, answers: list[Result]) -> _Draft:
    if isinstance(entry, QueryError):
        raise entry
    if isinstance(entry, GridQuery):
        parts = iter(answers)
        columns = [
            GridColumn(viewer, library, column, list(islice(parts, len(column.parts))))
            for column in entry.columns
        ]
        grid = Grid(entry, columns)
        return _Draft([grid.follow_ups], lambda later: grid.result(later[0]))
    [result] = answers
    if not isinstance(entry, _Wide) or "error" in result:
        return _Draft([], lambda _later: result)
    groups = [follow_ups(entry.query, result, measure) for measure in entry.measures]
    return _Draft(groups, partial(widened, result))

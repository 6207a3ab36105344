"""One call: who may make it, how much it may ask, and its compound queries."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import Any, cast

from odoo.api import Environment
from odoo.exceptions import AccessError
from odoo.tools.translate import LazyTranslate

from .batch import Batch
from .bind.isolation import own_records
from .bind.viewer import Viewer
from .cache.answers import Cache, CacheBacking
from .result.extra_measures import follow_ups, widened
from .result.formula_rows import FormulaRows
from .result.formulas import formula_result, with_whole_comparisons
from .result.indicators import of_formula
from .result.presenter import Result, error_result
from .spec import limits
from .spec.errors import QueryError, invalid, over_limit
from .spec.extra_measures import Query, has_extra_measures, split_extra_measures
from .spec.formula_query import FormulaQuery, is_formula_query, parse_formula_query
from .spec.indicator import Library
from .spec.indicator_query import is_indicator_query, with_formulas_spelled_out
from .sql.guard import guarded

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
    env: Environment, queries: Sequence[object], backing: Backing, library: Library
) -> list[Result]:
    """One result for each query, in order."""
    with own_records(env) as isolated:
        return _evaluate(Viewer(isolated), queries, backing, library)


def _evaluate(
    viewer: Viewer, queries: Sequence[Any], backing: Backing, library: Library
) -> list[Result]:
    if refused := refusal(viewer.env):
        return [error_result(viewer.env, refused) for _query in queries]
    entries = [_parse_entry(library, query) for query in queries[: limits.QUERIES_PER_CALL]]
    with guarded(viewer.env) as guard:
        cache = Cache(viewer, backing(viewer.env))
        in_one_batch = partial(_in_one_batch, partial(Batch, viewer, guard, cache, library))
        answers = in_one_batch([_plain_queries(entry) for entry in entries])
        _align_formulas(in_one_batch, entries, answers)
        drafts = [_draft(viewer, *pair) for pair in zip(entries, answers, strict=True)]
        results = _finished(viewer, in_one_batch, drafts)
    for at, entry in enumerate(entries):
        is_named = isinstance(entry, FormulaQuery) and is_indicator_query(queries[at])
        if is_named and "error" not in results[at]:
            indicator = library.indicator(queries[at]["indicator"])
            results[at] = of_formula(library, indicator, results[at])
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
    anew = {
        at: queries
        for at, entry in enumerate(entries)
        if isinstance(entry, FormulaQuery)
        and (queries := with_whole_comparisons(entry, answers[at]))
    }
    for at, parts in zip(anew, in_one_batch(list(anew.values())) if anew else (), strict=True):
        answers[at] = parts


def _finished(viewer: Viewer, in_one_batch: _Batcher, drafts: list[_Draft]) -> list[Result]:
    answers = iter(in_one_batch([group for draft in drafts for group in draft.follow_ups]))
    results = []
    for draft in drafts:
        try:
            results.append(draft.finish(list(islice(answers, len(draft.follow_ups)))))
        except QueryError as error:
            results.append(error_result(viewer.env, error))
    return results


def _parse_entry(library: Library, query: object) -> object:
    try:
        query = with_formulas_spelled_out(library, query)
        if is_formula_query(query):
            return parse_formula_query(cast("Query", query))
        if has_extra_measures(query):
            return _Wide(*split_extra_measures(cast("Query", query)))
    except QueryError as error:
        return error
    return query


def _plain_queries(entry: object) -> list[object]:
    if isinstance(entry, FormulaQuery):
        return list(entry.queries.values())
    if isinstance(entry, _Wide):
        return [entry.query]
    return [] if isinstance(entry, QueryError) else [entry]


def _draft(viewer: Viewer, entry: object, answers: list[Result]) -> _Draft:
    if isinstance(entry, QueryError):
        return _complete(error_result(viewer.env, entry))
    if isinstance(entry, FormulaQuery):
        try:
            return _formula_draft(viewer, entry, dict(zip(entry.queries, answers, strict=True)))
        except QueryError as error:
            return _complete(error_result(viewer.env, error))
    [result] = answers
    if not isinstance(entry, _Wide) or "error" in result:
        return _complete(result)
    columns = [follow_ups(entry.query, result, measure) for measure in entry.measures]
    return _Draft(columns, partial(widened, result))


def _formula_draft(viewer: Viewer, query: FormulaQuery, parts: dict[str, Result]) -> _Draft:
    total = formula_result(viewer, query, parts)
    if not query.groupby:
        return _complete(total)
    rows = FormulaRows(viewer, query, parts)
    return _Draft([rows.follow_ups], lambda answers: total | rows.result(answers[0]))


def _complete(result: Result) -> _Draft:
    return _Draft([], lambda _answers: result)

"""One call: who may make it, how much it may ask, and its formulas."""

from collections.abc import Mapping, Sequence
from itertools import islice
from typing import Any, cast

from odoo.api import Environment
from odoo.exceptions import AccessError
from odoo.tools.translate import LazyTranslate

from . import limits
from .batch import Batch
from .errors import QueryError, invalid, over_limit
from .formula_query import FormulaQuery, formula_result, is_formula_query, parse_formula_query
from .guard import guarded
from .result import Result, error_result
from .viewer import Viewer

_lt = LazyTranslate(__name__)


def evaluate(env: Environment, queries: Sequence[object]) -> list[Result]:
    """One result for each query, in order."""
    viewer = Viewer(env)
    if refused := refusal(viewer.env):
        return [error_result(viewer.env, refused) for _query in queries]
    entries = [_parse_entry(query) for query in queries[: limits.QUERIES_PER_CALL]]
    # A formula's figures share their scans with all the others.
    plain = [query for entry in entries for query in _plain_queries(entry)]
    with guarded(viewer.env) as guard:
        answers = iter(Batch(viewer, guard).results(plain))
    results = [
        _entry_result(viewer, entry, list(islice(answers, len(_plain_queries(entry)))))
        for entry in entries
    ]
    too_many = over_limit(_lt("One call takes at most %s queries.", limits.QUERIES_PER_CALL))
    return results + [error_result(viewer.env, too_many)] * (len(queries) - len(results))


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


def _parse_entry(query: object) -> object:
    if not is_formula_query(query):
        return query
    try:
        return parse_formula_query(cast("Mapping[str, Any]", query))
    except QueryError as error:
        return error


def _plain_queries(entry: object) -> list[object]:
    if isinstance(entry, FormulaQuery):
        return list(entry.queries.values())
    return [] if isinstance(entry, QueryError) else [entry]


def _entry_result(viewer: Viewer, entry: object, answers: list[Result]) -> Result:
    if isinstance(entry, QueryError):
        return error_result(viewer.env, entry)
    if not isinstance(entry, FormulaQuery):
        return answers[0]
    try:
        return formula_result(viewer, entry, dict(zip(entry.queries, answers, strict=True)))
    except QueryError as error:
        return error_result(viewer.env, error)

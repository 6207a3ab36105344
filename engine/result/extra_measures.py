"""`also`: further measures over the very rows that a query shows."""

from collections.abc import Mapping, Sequence
from typing import Any

from odoo.fields import Domain
from odoo.tools.translate import LazyTranslate

from ..spec import limits
from ..spec.errors import invalid, over_limit, quoted
from .presenter import Result

_lt = LazyTranslate(__name__)

Query = Mapping[str, Any]


def has_extra_measures(query: object) -> bool:
    return isinstance(query, Mapping) and "also" in query


def split_extra_measures(query: Query) -> tuple[Query, list[object]]:
    measures = query["also"] or []
    if not isinstance(measures, (list, tuple)):
        raise invalid(_lt("“also” must be a list of measures, not “%s”.", quoted(measures)))
    if len(measures) > limits.EXTRA_MEASURES:
        raise over_limit(_lt("A query takes at most %s further measures.", limits.EXTRA_MEASURES))
    return {key: value for key, value in query.items() if key != "also"}, list(measures)


def follow_ups(query: Query, result: Query, measure: object) -> list[object]:
    """The total, the rows and the others. Which rows are shown is known only from the result."""
    grouped = {**query, "measure": measure, "limit": None, "order": None, "compare": None}
    total = {**grouped, "groupby": None}
    if not result.get("others_count"):
        return [total, grouped]
    shown = Domain(result["domain"]) & ~Domain(result["others_domain"])
    return [total, {**grouped, "domain": list(shown)}, {**total, "domain": result["others_domain"]}]


def widened(result: Query, answers: Sequence[Sequence[Query]]) -> Result:
    for answer in (answer for column in answers for answer in column):
        if "error" in answer:
            return dict(answer)
    return {**result, "also": [_column(result, *column) for column in answers]}


def _column(result: Query, total: Query, grouped: Query, others: Query | None = None) -> Result:
    values = {tuple(row["keys"]): row["value"] for row in grouped["rows"]}
    return {
        **{key: total[key] for key in ("measure", "currency_id", "value", "warnings")},
        "values": [values.get(tuple(row["keys"])) for row in result["rows"]],
        **({"others": others["value"]} if others else {}),
    }

"""The columns of `also`, asked for once the rows are known."""

from collections.abc import Sequence

from odoo.fields import Domain

from ..spec.extra_measures import Query
from .presenter import Result


def follow_ups(query: Query, result: Query, measure: object) -> list[object]:
    """The total, the rows and the others. Which rows are shown is known only from the result."""
    unset = dict.fromkeys(("limit", "order", "compare", "negate"))
    grouped = {**result.get("query", query), **unset, "measure": measure}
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
    # As text, because Python takes 0, such as Sunday, for False, which is "not set".
    values = {repr(row["keys"]): row["value"] for row in grouped["rows"]}
    return {
        **{key: total[key] for key in ("measure", "currency_id", "value", "warnings")},
        "values": [values.get(repr(row["keys"])) for row in result["rows"]],
        **({"others": others["value"]} if others else {}),
    }

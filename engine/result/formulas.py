"""The result of a formula, from those of its figures."""

from collections.abc import Mapping
from typing import Any

from odoo.tools.translate import LazyTranslate

from ..bind.paths import DATE_TYPES
from ..bind.viewer import Viewer
from ..spec.errors import QueryError, invalid, quoted
from ..spec.formula import Formula, compute, is_whole, money_power
from ..spec.formula_query import FormulaQuery
from .presenter import Result

_lt = LazyTranslate(__name__)


def formula_result(viewer: Viewer, query: FormulaQuery, parts: Mapping[str, Any]) -> Result:
    for name, part in parts.items():
        if error := part.get("error"):
            raise QueryError(error["code"], f"{quoted(name)}: {error['message']}")
        if part["measure"]["type"] in DATE_TYPES:
            raise invalid(_lt("The figure “%s” is a date, not a number.", quoted(name)))
    kind = _kind(query.formula, parts)
    warnings = {item["message"]: item for part in parts.values() for item in part["warnings"]}
    first = next(iter(parts.values()))
    result: Result = {
        **{key: first[key] for key in ("count", "domain", "period", "today") if key in first},
        "value": None,
        "previous": None,
        "rows": [],
        "levels": [],
        "measure": {"type": kind, "label": query.text, "digits": None},
        "currency_id": viewer.currency.id if kind == "monetary" else False,
        "parts": dict(parts),
    }
    if ages := [part["as_of"] for part in parts.values() if "as_of" in part]:
        result["as_of"] = min(ages)
    keys = ["value"]
    if all("previous_period" in part for part in parts.values()):
        keys.append("previous")
        result |= {key: first[key] for key in ("previous_period", "previous_domain")}
    for key in keys:
        try:
            value = compute(query.formula, {name: part[key] for name, part in parts.items()})
            result[key] = None if value is None else _finish(viewer, kind, value)
        except ZeroDivisionError:
            if key == "value":
                message = viewer.env._("The formula divides by zero.")
                warnings[message] = {"code": "division_by_zero", "message": message}
    return {**result, "warnings": list(warnings.values())}


def _kind(formula: Formula, parts: Mapping[str, Any]) -> str:
    def named(kind: str) -> list[str]:
        return [name for name, part in parts.items() if part["measure"]["type"] == kind]

    if money_power(formula, named("monetary")) == 1:
        return "monetary"
    return "integer" if is_whole(formula, named("integer")) else "float"


def _finish(viewer: Viewer, kind: str, value: float) -> float:
    if kind == "monetary":
        value = viewer.currency.round(value)
    return int(value) if kind == "integer" else value + 0.0  # never -0.0

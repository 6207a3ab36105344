"""The result of a formula, from those of its figures."""

from collections.abc import Mapping, Sequence
from typing import Any

from odoo.tools.translate import LazyTranslate

from ..bind.paths import DATE_TYPES
from ..bind.viewer import Viewer
from ..spec.errors import QueryError, invalid, quoted
from ..spec.formula import Formula, compute, has_numbers, is_whole, unit_power
from ..spec.formula_query import FormulaQuery
from ..spec.query import WHOLE_COMPARISONS
from .presenter import Result

_lt = LazyTranslate(__name__)

_OF_COMPARISON = ("compare", "previous_period", "previous_until", "previous_domain")


def with_whole_comparisons(query: FormulaQuery, parts: Sequence[Result]) -> list[object]:
    """Its queries anew, if only some compare whole with whole: their mix would mean nothing."""
    asked = [item for item in query.queries.values() if isinstance(item, Mapping)]
    if any("error" in part for part in parts):
        return []
    is_whole_instead = {
        part["compare"] != item["compare"].strip()
        for item, part in zip(asked, parts, strict=True)
        if "compare" in part and str(item.get("compare")).strip() in WHOLE_COMPARISONS
    }
    if len(is_whole_instead) < 2:
        return []
    return [
        {**item, "compare": WHOLE_COMPARISONS.get(str(part.get("compare")), part.get("compare"))}
        for item, part in zip(asked, parts, strict=True)
    ]


class Arithmetic:
    """The formula over one set of values, rounded as its kind of number is."""

    def __init__(self, viewer: Viewer, query: FormulaQuery, parts: Mapping[str, Any]) -> None:
        self._viewer, self._formula = viewer, query.formula
        self.kind = "float" if query.unit else _kind(query.formula, parts)

    def exactly(self, values: Mapping[str, float | None]) -> float | None:
        """Raises ZeroDivisionError."""
        value = compute(self._formula, values)
        return None if value is None else _finish(self._viewer, self.kind, value)

    def of(self, values: Mapping[str, float | None]) -> float | None:
        try:
            return self.exactly(values)
        except ZeroDivisionError:
            return None


def formula_result(viewer: Viewer, query: FormulaQuery, parts: Mapping[str, Any]) -> Result:
    """Without its rows."""
    for name, part in parts.items():
        check_part(query, name, part)
    arithmetic = Arithmetic(viewer, query, parts)
    kind = arithmetic.kind
    unit = query.unit or (kind != "monetary" and _unit(query.formula, parts))
    warnings = {item["message"]: item for part in parts.values() for item in part["warnings"]}
    first = next(iter(parts.values()))
    dated = next((part for part in parts.values() if "period" in part), first)
    result: Result = {
        **{key: first[key] for key in ("count", "domain")},
        **{key: dated[key] for key in ("period", "today") if key in dated},
        "value": None,
        "previous": None,
        "rows": [],
        "levels": [],
        "measure": {"type": kind, "label": query.text, "digits": None, "unit": unit},
        "currency_id": viewer.currency.id if kind == "monetary" else False,
        "parts": {name: {**part, "rows": [], "levels": []} for name, part in parts.items()},
    }
    if any("query" in part for part in parts.values()):
        plain = {name: part.get("query", query.queries[name]) for name, part in parts.items()}
        result["query"] = {"formula": query.text, "queries": plain}
    if first["levels"] or "query" in result:
        # A win rate of 0% is a figure, though its first part has no record.
        result["count"] = max(part["count"] for part in parts.values())
    if any(part.get("is_limited") for part in parts.values()):
        result["is_limited"] = True
    if all(part.get("is_balance") for part in parts.values()):
        result["is_balance"] = True
    if ages := [part["as_of"] for part in parts.values() if "as_of" in part]:
        result["as_of"] = min(ages)
    if all("previous_period" in part for part in parts.values()):
        result |= {key: first[key] for key in _OF_COMPARISON if key in first}
        result["previous"] = arithmetic.of({name: it["previous"] for name, it in parts.items()})
    try:
        result["value"] = arithmetic.exactly({name: it["value"] for name, it in parts.items()})
    except ZeroDivisionError:
        message = viewer.env._("The formula divides by zero.")
        warnings[message] = {"code": "division_by_zero", "message": message}
    return {**result, "warnings": list(warnings.values())}


def check_part(query: FormulaQuery, name: str, part: Mapping[str, Any]) -> None:
    if error := part.get("error"):
        asked = query.queries[name]
        is_key = isinstance(asked, Mapping) and asked.get("indicator") == name
        prefix = "" if is_key else f"{quoted(name)}: "
        prefix = "" if error["code"] == "deferred" else prefix  # its message is a model's name
        raise QueryError(error["code"], f"{prefix}{error['message']}")
    if part["measure"]["type"] in DATE_TYPES:
        raise invalid(_lt("The figure “%s” is a date, not a number.", quoted(name)))


def _kind(formula: Formula, parts: Mapping[str, Any]) -> str:
    def named(kind: str) -> list[str]:
        return [name for name, part in parts.items() if part["measure"]["type"] == kind]

    if unit_power(formula, named("monetary")) == 1:
        return "monetary"
    return "integer" if is_whole(formula, named("integer")) else "float"


def _unit(formula: Formula, parts: Mapping[str, Any]) -> str | bool:
    """Time stays time, as in `spent / tasks`. A number may convert it, as in `spent / 8`."""
    powers = {
        unit: unit_power(formula, [key for key in parts if parts[key]["measure"]["unit"] == unit])
        for unit in ("hours", "minutes", "days")
    }
    left = [(unit, power) for unit, power in powers.items() if power]
    return left[0][0] if len(left) == 1 and left[0][1] == 1 and not has_numbers(formula) else False


def _finish(viewer: Viewer, kind: str, value: float) -> float:
    if kind == "monetary":
        value = viewer.currency.round(value)
    return int(value) if kind == "integer" else value + 0.0  # never -0.0

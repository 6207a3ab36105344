"""What a result tells of the indicator that was asked for."""

from typing import Any

from ..bind.indicators import Expansion
from ..bind.viewer import Viewer
from ..spec.formula import NAME
from ..spec.indicator import OWN_DATE, Indicator, Library
from .presenter import Result


def of_indicator(viewer: Viewer, library: Library, expansion: Expansion, result: Any) -> Result:
    indicator, source = expansion.indicator, expansion.source
    levels = []
    for level, asked in zip(result["levels"], expansion.groupby, strict=False):
        own = {**level, "field": asked.path}
        if source.path_of(asked.path) == source.date_field:
            own["dimension"] = OWN_DATE
        elif asked.path in source.dimensions:
            label = library.dimension_name(asked.path) or level["label"]
            own |= {"dimension": asked.path, "label": label}
        levels.append(own)
    warnings = result["warnings"]
    if expansion.ignores_period:
        message = viewer.env._("“%s” is as of now, whatever the period.", indicator.name)
        warnings = [*warnings, {"code": "undated", "message": message}]
    return {
        **result,
        "levels": levels,
        "warnings": warnings,
        "measure": _measure(indicator, result["measure"]),
        "query": expansion.query,
        "indicator": _facts(indicator)
        | {"model": indicator.sources[0].model, "list_view": source.list_view},
    }


def of_formula(library: Library, indicator: Indicator, result: Any) -> Result:
    def name_of(word: Any) -> str:
        return library.indicator(word[0]).name if word[0] in result["parts"] else str(word[0])

    first = next(iter(result["parts"].values()))["indicator"]
    in_words = NAME.sub(name_of, result["query"]["formula"])
    # A rate of nothing is shown as a dash, and is no fault of its formula.
    warnings = [
        it for it in result["warnings"] if result["count"] or it["code"] != "division_by_zero"
    ]
    return {
        **result,
        "warnings": warnings,
        "measure": _measure(indicator, result["measure"]),
        "indicator": _facts(indicator) | {"model": first["model"], "formula": in_words},
    }


def _facts(indicator: Indicator) -> Result:
    return {name: getattr(indicator, name) for name in ("key", "name", "description", "good")}


def _measure(indicator: Indicator, measure: dict[str, Any]) -> Result:
    takes_unit = indicator.unit and measure["type"] in ("integer", "float")
    return {**measure, "label": indicator.name, **({"unit": indicator.unit} if takes_unit else {})}

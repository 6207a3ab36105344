"""The measure, date and period of a generated dashboard, each tried on the records first."""

import re
from collections.abc import Mapping
from typing import Any

from odoo.models import BaseModel

from ...engine import Description
from . import field_ranking
from .view_defaults import measures_and_dates

Json = dict[str, Any]

_MOST_TRIED = 8
_TIMES = ("hours", "minutes", "days")
_PER_UNIT = re.compile(r"price_unit|unit_price|list_price|standard_price|^price$|_rate$")


class GeneratedFigure:
    """`view` is what the user was looking at: its `measure`, `date_field`, `period` and `views`."""

    def __init__(self, model: BaseModel, offer: Description, base: Json, view: Json) -> None:
        self._metrics, self._offer, self._base = model.env["owlboard.metrics"], offer, base
        measures, dates = measures_and_dates(model, view.get("views"))
        self.date_field = self._date([view.get("date_field"), *dates, offer["date_field"], "date"])
        self.period = self._period(view)
        is_counting = view.get("measure") == "__count"
        self.measure = None if is_counting else self._measure([view.get("measure"), *measures])

    def _date(self, names: list[object]) -> str | None:
        """The first that most of the records have."""
        usable = [item["name"] for item in self._offer["dates"]]
        tried = [name for name in [*names, *usable] if name in usable]
        tried = list(dict.fromkeys(tried))[:_MOST_TRIED]
        always = {"from": "1000-01-01", "to": "8999-12-31"}
        total, *dated = self._metrics.evaluate(
            [self._base, *({**self._base, "date_field": it, "period": always} for it in tried)]
        )
        counts = {str(name): it.get("count", 0) for name, it in zip(tried, dated, strict=True)}
        if names[0] in counts:
            return str(names[0])
        common = [name for name, count in counts.items() if 2 * count >= total["count"]]
        return next(iter(common), None)

    def _period(self, view: Json) -> object:
        """With no period of the view's, all time: the board then counts what the view shows."""
        if not view.get("period") or view.get("date_field") != self.date_field:
            return None
        query = {**self._base, "date_field": self.date_field, "period": view["period"]}
        return view["period"] if self._metrics.evaluate([query])[0].get("count") else None

    def _measure(self, shown: list[object]) -> Json | None:
        by_name = {item["name"]: item for item in self._offer["measures"]}
        of_views = [by_name[name] for name in shown if isinstance(name, str) and name in by_name]
        guessed = field_ranking.amounts(self._metrics.env[self._offer["model"]], self._offer)
        tried = list({item["name"]: item for item in (*of_views, *guessed)}.values())[:_MOST_TRIED]
        results = self._metrics.evaluate(
            [{**self._base, "measure": f"{item['name']}:{item['default']}"} for item in tried]
        )
        sound = (
            item
            for item, result in zip(tried, results, strict=True)
            if _makes_sense(item, result, is_guessed=item not in of_views)
        )
        return next(sound, None)


def _makes_sense(field: Json, result: Mapping[str, Any], is_guessed: bool) -> bool:
    if (
        "error" in result
        or isinstance(result["value"], str)
        or field["default"] == "count_distinct"
    ):
        return False
    if result["count"] and result["value"] in (None, 0, result["count"]):
        return False  # it says nothing, or only counts
    if any(item["code"] in ("mixed_units", "unknown_currency") for item in result["warnings"]):
        return False
    unit = result["measure"]["unit"]
    if field["default"] == "sum" and (
        unit in ("ratio", "percent") or _PER_UNIT.search(field["name"])
    ):
        return False
    is_quantity = field["name"] in field_ranking.QUANTITIES
    return not is_guessed or bool(result["currency_id"]) or unit in _TIMES or is_quantity

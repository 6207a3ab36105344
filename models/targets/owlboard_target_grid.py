"""One year of an indicator's targets in the current company, as the grid reads and saves it."""

from datetime import date
from typing import Any

from dateutil.relativedelta import relativedelta

from odoo import api, models
from odoo.exceptions import UserError, ValidationError

from ...engine import DAY, OWN_DATE, Days, Viewer
from .amounts import Nature, Target, amount_over
from .traits import Traits

Json = dict[str, Any]

_MONTHS_IN = {"month": 1, "quarter": 3, "year": 12}
_YEARS = range(1900, 3000)
# Those who had results are offered a row, the largest first.
_ROWS_OFFERED = 20
_MOST_ROWS = 500


def _spans(year: int, step: str) -> list[Days]:
    months = _MONTHS_IN[step]
    starts = [date(year, month, 1) for month in range(1, 13, months)]
    return [Days(it, it + relativedelta(months=months) - DAY) for it in starts]


def _last_ended(year: int, step: str, today: date) -> Days:
    """The year before, or while that goes on, the last twelve months that have ended.

    Plans are made in autumn, and would otherwise start from an empty December.
    """
    # By quarter, the twelve months must be four quarters.
    month = today.month - (today.month - 1) % (3 if step == "quarter" else 1)
    end = min(date(year, 1, 1), date(today.year, month, 1))
    return Days(end - relativedelta(years=1), end - DAY)


class OwlboardTarget(models.Model):
    _inherit = "owlboard.target"

    def _grid(self, indicator: Any, year: Any, step: Any, dimension: Any) -> Traits:
        self.check_access("write")
        traits = self._traits(indicator)
        if not traits.is_readable:
            raise UserError(self.env._("This indicator is gone, or you may not read it."))
        if type(year) is not int or year not in _YEARS or step not in (False, *_MONTHS_IN):
            raise UserError(self.env._("Targets are set for a year, by month, quarter or year."))
        if dimension and str(dimension) not in traits.relations:
            raise UserError(self._unknown_dimension(dimension, traits.relations))
        return traits

    def _years_domain(self, indicator: str, first: int, last: int) -> list[Any]:
        return [
            ("indicator_id.key", "=", indicator),
            ("company_id", "=", self.env.company.id),
            ("date_from", "<=", date(last, 12, 31)),
            ("date_to", ">=", date(first, 1, 1)),
        ]

    def _of_years(self, indicator: str, dimension: Any, first: int, last: int) -> Any:
        domain = self._years_domain(indicator, first, last)
        return self.search([*domain, ("dimension", "=", dimension or False)])

    def _dimensions_set(self, indicator: str, year: int) -> list[str]:
        groups = self._read_group(self._years_domain(indicator, year, year), ["dimension"])
        return sorted(str(dimension or "") for (dimension,) in groups)

    @api.model
    @api.readonly
    def read_grid(
        self, indicator: Any, year: Any, dimension: Any = False, step: Any = False
    ) -> Json:
        """Without a step, it takes the longest in which the year's targets can be shown as set."""
        traits = self._grid(indicator, year, step, dimension)
        stored = self._of_years(indicator, dimension, year - 1, year)
        targets = [
            Target(Days(it.date_from, it.date_to), it.value, 0, None, it.res_id) for it in stored
        ]
        current = [it.days for it in targets if it.days.last.year >= year]
        fitting = (
            it for it in ("year", "quarter") if current and {*current} <= {*_spans(year, it)}
        )
        step = step or next(fitting, "month")
        nature = Nature(traits.is_level, traits.adds_up)
        past = _last_ended(year, step, Viewer(self.env).calendar.today)
        unit, names, results = self._last_results(indicator, year, past, step, dimension)
        ids = [*names, *(it.res_id for it in targets)] if dimension else [0]
        names |= {it.res_id: it.holder for it in stored}

        def cells(res_id: int, of_year: int) -> list[float | None]:
            own = [it for it in targets if it.res_id == res_id]
            amounts = (amount_over(own, days, nature) for days in _spans(of_year, step))
            return [round(it.value, 6) if it else None for it in amounts]

        rows = [
            {
                "res_id": res_id,
                "name": names[res_id] if dimension else self.env.company.name,
                "cells": cells(res_id, year),
                "last_targets": cells(res_id, year - 1),
                "last_results": [
                    results.get((res_id, it.first.month)) for it in _spans(year, step)
                ],
            }
            for res_id in dict.fromkeys(ids)
        ]
        return {
            "step": step,
            "unit": unit,
            "last_days": {"from": str(past.first), "to": str(past.last)},
            "rows": sorted(rows, key=lambda it: str(it["name"]).casefold()),
            "is_level": nature.is_level,
            "adds_up": nature.adds_up,
            "model": traits.relations.get(dimension, False),
            "set_by": self._dimensions_set(indicator, year),
        }

    def _last_results(
        self, indicator: str, year: int, past: Days, step: str, dimension: Any
    ) -> tuple[Json, dict[int, str], dict[tuple[int, int], float]]:
        """The unit, those who are offered a row, and the past's figures by holder and month."""
        metrics = self.env["owlboard.metrics"].with_context(
            allowed_company_ids=self.env.company.ids
        )
        levels = [dimension] if dimension else []
        both, last = (
            {"from": str(past.first), "to": str(end)} for end in (date(year, 12, 31), past.last)
        )
        steps = [] if step == "year" else [f"{OWN_DATE}:{step}"]
        leaders, by_step = metrics.evaluate(
            [
                {"indicator": indicator, "period": both, "groupby": levels, "limit": _ROWS_OFFERED},
                {"indicator": indicator, "period": last, "groupby": [*steps, *levels]},
            ]
        )
        if "error" in leaders:
            raise UserError(leaders["error"]["message"])
        named = (row for row in leaders["rows"] if row["keys"][0] and not row.get("restricted"))
        # An indicator that is only of now has no last year.
        rows = by_step["rows"] if "period" in by_step else []
        if "period" in by_step and not (steps or levels):
            rows = [{"keys": [], "value": by_step["value"]}]

        def place(keys: list[Any]) -> tuple[int, int]:
            return keys[-1] if dimension else 0, date.fromisoformat(keys[0]).month if steps else 1

        return (
            {key: leaders[key] for key in ("measure", "currency_id")},
            {row["keys"][0]: row["labels"][0] for row in named},
            {place(row["keys"]): row["value"] for row in rows if all(row["keys"])},
        )

    @api.model
    def save_grid(self, indicator: Any, year: Any, dimension: Any, step: Any, rows: Any) -> bool:
        """Each `{"res_id", "cells"}` replaces that holder's year. All are saved, or none."""
        self._grid(indicator, year, step or "?", dimension)
        spans = _spans(year, step)
        if not (
            isinstance(rows, list)
            and len(rows) <= _MOST_ROWS
            and all(_is_row(it, len(spans)) for it in rows)
        ):
            raise UserError(
                self.env._("Each row needs its record, and a number or nothing in each cell.")
            )
        ids = {row["res_id"] for row in rows}
        old = self._of_years(indicator, dimension, year, year).filtered(lambda it: it.res_id in ids)
        months = _spans(year, "month")
        firsts, lasts = {it.first for it in months}, {it.last for it in months}
        if odd := old.filtered(lambda it: it.date_from not in firsts or it.date_to not in lasts):
            raise ValidationError(
                self.env._(
                    "The target “%s” is not for whole months of this year. "
                    "Change it in the list of targets.",
                    odd[0].display_name,
                )
            )
        record = self.indicator_id.with_context(active_test=False).search([("key", "=", indicator)])
        common = {"indicator_id": record.id, "dimension": dimension or False}
        with self.env.cr.savepoint():
            old.unlink()
            self.create(
                [
                    {
                        **common,
                        "res_id": row["res_id"],
                        "date_from": days.first,
                        "date_to": days.last,
                        "value": value,
                    }
                    for row in rows
                    for days, value in zip(spans, row["cells"], strict=True)
                    if value is not None and value is not False
                ]
            )
        return True

    @api.model
    @api.readonly
    def find_holders(self, indicator: Any, dimension: Any, names: Any) -> list[Json]:
        """For each pasted name, `{"res_id", "name"}` or else `{"error"}`."""
        model = self._grid(indicator, _YEARS[0], False, dimension or "?").relations[dimension]
        found: list[Json] = []
        for name in names[:_MOST_ROWS] if isinstance(names, list) else ():
            try:
                record = self._record_named(model, str(name))
                found.append({"res_id": record.id, "name": record.display_name})
            except ValidationError as error:
                found.append({"error": error.args[0]})
        return found


def _is_row(row: object, length: int) -> bool:
    if not (isinstance(row, dict) and type(row.get("res_id")) is int):
        return False
    cells = row.get("cells")
    return (
        isinstance(cells, list)
        and len(cells) == length
        and all(
            it is None or it is False or (type(it) in (int, float) and abs(it) < 1e18)
            for it in cells
        )
    )

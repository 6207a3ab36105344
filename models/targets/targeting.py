"""Adds `target`, `expected` and `pace` to an indicator's result, and to its rows."""

from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any

from ...engine import DAY, OWN_DATE, Days, Viewer
from .amounts import Nature, Target, amount_over
from .pace import Goal, pace_of
from .selection import OTHER, STEPS, Selection, selection_of
from .traits import COMPANY, PEOPLE, Traits

Json = dict[str, Any]

NO_TARGET = {"target": None, "expected": None}


class Targeting:
    def __init__(
        self, viewer: Viewer, traits: Traits, stored: Any, query: Mapping[str, Any], result: Json
    ) -> None:
        """`stored` has the indicator's targets that the viewer may see."""
        self._viewer, self._traits, self._query, self._result = viewer, traits, query, result
        self._selection = selection_of(viewer, query)
        self._today = viewer.calendar.today
        factors = {company: self._factor(company) for company in stored.company_id}
        self._targets = [
            Target(
                Days(it.date_from, it.date_to),
                it.value * factors[it.company_id],
                *(it.company_id.id, it.dimension or None, it.res_id),
            )
            for it in stored
        ]
        self._is_level, self._adds_up = traits.is_level, traits.adds_up
        people_first = sorted(
            traits.relations, key=lambda it: (traits.relations[it] not in PEOPLE, it)
        )
        # A viewer who sees only their own records has only their own target, whatever its nature.
        self._stand_ins = people_first if self._adds_up or traits.is_limited else []

    def _factor(self, company: Any) -> float:
        if not self._result["currency_id"]:
            return 1.0
        viewer = self._viewer
        rate = viewer.env["res.currency"]._get_conversion_rate
        return float(rate(company.currency_id, viewer.currency, viewer.env.company, self._today))

    @property
    def _period(self) -> Days | None:
        """None for all time."""
        if days := self._result.get("period"):
            return Days(*(date.fromisoformat(days[end]) for end in ("from", "to")))
        return Days(self._today, self._today) if self._traits.is_balance else None

    def _matching(self, selection: Selection) -> tuple[list[Target], Nature, Sequence[int]]:
        """With the companies that should each have a target."""
        ids = dict(selection.ids)
        allowed = self._viewer.env.companies.ids
        companies = [it for it in allowed if it in ids.get(COMPANY, allowed)]
        ids.pop(COMPANY, None)
        targets = [it for it in self._targets if it.company in companies]
        if not ids:
            return targets, Nature(self._is_level, self._adds_up, self._stand_ins), companies
        (dimension, wanted), *more = ids.items()
        own = [it for it in targets if it.dimension == dimension and it.res_id in wanted]
        is_usable = not more and dimension != OTHER
        return own if is_usable else [], Nature(self._is_level, self._adds_up, [dimension]), ()

    def _held(self, value: object, selection: Selection, days: Days | None) -> Json:
        targets, nature, companies = self._matching(selection)
        if days is None:
            return dict(NO_TARGET)
        if self._traits.is_balance:
            days = Days(days.last, days.last)
        targets = [it for it in targets if it.days.meets(days)]
        whole = amount_over(targets, days, nature)
        chosen = {it for name, ids in selection.ids.items() if name != COMPANY for it in ids}
        if whole is None or chosen - {it.res_id for it in targets}:
            return dict(NO_TARGET)

        def due_by(day: date) -> float:
            if nature.is_level:
                return whole.value
            so_far = day >= days.first and amount_over(targets, days.up_to(day), nature)
            return so_far.value if so_far else 0

        goal = Goal(
            *(whole.value, due_by(self._today), due_by(self._today - DAY), nature.is_level),
            has_started=days.first <= self._today,
            has_ended=days.last < self._today,
        )
        held: Json = {
            "target": self._rounded(goal.target),
            "expected": self._rounded(goal.expected),
        }
        lacks_company = nature.adds_up and set(companies) - {it.company for it in targets}
        if (whole.days < days.length.days and not nature.is_level) or lacks_company:
            return {**held, "is_target_partial": True}
        if isinstance(value, (int, float)):
            held["pace"] = pace_of(value, goal, self._result["indicator"]["good"])
        return held

    def _rounded(self, value: float) -> float:
        is_money = self._result["currency_id"]
        return float(self._viewer.currency.round(value)) if is_money else round(value, 9)

    def of_row(self, row: Json) -> Json:
        selection, days = self._selection, self._period
        for level, key in zip(self._result["levels"], row["keys"], strict=True):
            step = level["granularity"]
            if level.get("dimension") == OWN_DATE and step in STEPS and key:
                days = self._within_period(
                    self._viewer.calendar.unit_around(step, date.fromisoformat(key))
                )
            else:
                selection = selection.narrowed(
                    OTHER if step or row.get("others") else level["field"], [key]
                )
        return {**row, **self._held(row["value"], selection, days)}

    def _within_period(self, bucket: Days) -> Days | None:
        period = self._period if "period" in self._result else None
        running = self._query.get("running")
        if running == "all" or (running and not period):
            return None  # no target reaches back to the first record
        if period is None:
            return bucket
        first = period.first if running else max(period.first, bucket.first)
        return Days(first, min(period.last, bucket.last))

    def without_result(self) -> list[int]:
        """Those who have a target, where the rows are by their dimension and have room for them."""
        query, rows, levels = self._query, self._result["rows"], self._result["levels"]
        if len(levels) != 1 or levels[0]["granularity"] or query.get("having"):
            return []
        dimension, shown = levels[0]["field"], {row["keys"][0] for row in rows}
        ids = sorted({it.res_id for it in self._targets if it.dimension == dimension} - shown)
        held = (
            self._held(None, self._selection.narrowed(dimension, [it]), self._period) for it in ids
        )
        wanted = [it for it, own in zip(ids, held, strict=True) if own["target"] is not None]
        return wanted[: query["limit"] - len(rows)] if query.get("limit") else wanted

    def total(self) -> Json:
        held = self._held(self._result["value"], self._selection, self._period)
        note = self._note(held)
        return {**held, "target_note": note} if note else held

    def _note(self, held: Json) -> str | None:
        """Why a figure is held against no target, though its indicator has some for these days."""
        env, days = self._viewer.env, self._period
        drawn = {OWN_DATE, COMPANY, *(it.dimension for it in self._targets)}
        if any(level.get("dimension") not in drawn for level in self._result["levels"]):
            return None  # such rows would show no target anyway
        if held.get("is_target_partial"):
            return env._("Some of these days or companies have no target.")
        has_some = days and any(it.days.meets(days) for it in self._targets)
        if held["target"] is None and has_some and self._selection.ids:
            return env._("No target matches this filter.")
        return None

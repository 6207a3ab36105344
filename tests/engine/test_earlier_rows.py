"""Which days of the earlier period each bucket is held against."""

from unittest.mock import patch

from odoo.tests import freeze_time, tagged

from ...engine.bind import earlier
from .engine_case import SalesEngineCase, revenue


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
@freeze_time("2026-03-15 12:00:00")
class TestEarlierRows(SalesEngineCase):
    def rows(self, step, period="this_month", compare="previous_period", **keys):
        query = revenue(date_field="date_order", period=period, compare=compare, **keys)
        return self.figure({**query, "groupby": [f"date_order:{step}"]})["rows"]

    def spans(self, *args, **keys):
        days = [row.get("previous_days") for row in self.rows(*args, **keys)]
        return [it and f"{it['from'][5:]} {it['to'][5:]}" for it in days]

    def test_days_that_the_earlier_month_lacks_have_nothing(self):
        self.order(5, at="2026-02-28 12:00:00")
        self.assertEqual(
            [row["previous"] for row in self.rows("day")[26:]], [0, 5, None, None, None]
        )

    def test_weeks_are_held_against_as_many_days(self):
        january = {"from": "2026-01-01", "to": "2026-01-31"}
        self.assertEqual(self.spans("week", january)[:2], ["12-01 12-03", "12-04 12-10"])
        self.assertEqual(self.spans("week", "last_7_days"), ["03-02 03-07", "03-08 03-08"])

    def test_the_running_month_is_held_against_as_much_of_its_like(self):
        spans = self.spans("month", "this_year", "same_span")
        self.assertEqual(spans[:4], ["01-01 01-31", "02-01 02-28", "03-01 03-15", None])

    def test_hours_stop_at_the_present_one(self):
        self.order(5, at="2026-03-14 09:30:00")
        previous = [row["previous"] for row in self.rows("hour", "today", "same_span")]
        self.assertEqual(previous[8:14], [0, 5, 0, 0, 0, None])

    def test_a_balance_is_held_against_the_balance_then(self):
        for amount, day in ((1, "2024-06-01"), (2, "2025-02-10"), (4, "2026-01-05")):
            self.order(amount, at=f"{day} 12:00:00")
        rows = self.rows("month", "this_year", "same_span", balance=True)
        self.assertEqual([(it["value"], it["previous"]) for it in rows], [(7, 1), (7, 3), (7, 3)])

    def test_records_ahead_are_held_against_the_whole_earlier_month(self):
        self.order(5, at="2026-03-28 12:00:00")
        self.order(7, at="2026-02-28 12:00:00")
        row = self.rows("day", compare="same_span")[27]
        self.assertEqual((row["value"], row["previous"]), (5, 7))

    def test_a_leader_that_was_small_before_is_looked_up(self):
        small, *large = self.env["res.partner"].create([{"name": name} for name in "ABC"])
        self.order(900, partner_id=small.id)
        for partner, amount in zip((small, *large), (1, 50, 60), strict=True):
            self.order(amount, at="2026-02-10 12:00:00", partner_id=partner.id)
        dates = {"date_field": "date_order", "period": "this_month", "compare": "same_span"}
        with patch.object(earlier, "_GROUPS_AT_FIRST", 2):
            result = self.figure(revenue(groupby=["partner_id"], limit=1, **dates))
        self.assertEqual((result["rows"][0]["previous"], result["others_previous"]), (1, 110))

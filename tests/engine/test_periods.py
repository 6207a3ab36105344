from datetime import date

from odoo.tests import BaseCase, tagged
from odoo.tools.date_utils import get_fiscal_year

from ...engine.spec.errors import QueryError
from ...engine.spec.periods import Calendar, Days, resolve_period


def resolve(period, today="2026-03-10", first_weekday=0):
    calendar = Calendar(
        date.fromisoformat(today), first_weekday, lambda day: Days(*get_fiscal_year(day, 30, 6))
    )
    found = resolve_period(period, calendar)
    return [
        f"{days.first} {days.last}"
        for days in (found.days, found.previous_period, found.previous_year)
    ]


@tagged("post_install", "-at_install")
class TestPeriods(BaseCase):
    def test_named_periods_and_the_ones_before(self):
        expected = {
            "today": ["2026-03-10 2026-03-10", "2026-03-09 2026-03-09"],
            "yesterday": ["2026-03-09 2026-03-09", "2026-03-08 2026-03-08"],
            "this_week": ["2026-03-09 2026-03-15", "2026-03-02 2026-03-08"],
            "last_week": ["2026-03-02 2026-03-08", "2026-02-23 2026-03-01"],
            "this_month": ["2026-03-01 2026-03-31", "2026-02-01 2026-02-28"],
            "last_month": ["2026-02-01 2026-02-28", "2026-01-01 2026-01-31"],
            "this_quarter": ["2026-01-01 2026-03-31", "2025-10-01 2025-12-31"],
            "last_quarter": ["2025-10-01 2025-12-31", "2025-07-01 2025-09-30"],
            "this_year": ["2026-01-01 2026-12-31", "2025-01-01 2025-12-31"],
            "last_year": ["2025-01-01 2025-12-31", "2024-01-01 2024-12-31"],
            "this_fiscal_year": ["2025-07-01 2026-06-30", "2024-07-01 2025-06-30"],
            "last_fiscal_year": ["2024-07-01 2025-06-30", "2023-07-01 2024-06-30"],
            "week_to_date": ["2026-03-09 2026-03-10", "2026-03-02 2026-03-03"],
            "month_to_date": ["2026-03-01 2026-03-10", "2026-02-01 2026-02-10"],
            "quarter_to_date": ["2026-01-01 2026-03-10", "2025-10-01 2025-12-08"],
            "year_to_date": ["2026-01-01 2026-03-10", "2025-01-01 2025-03-10"],
            "fiscal_year_to_date": ["2025-07-01 2026-03-10", "2024-07-01 2025-03-10"],
            "this_fiscal_quarter": ["2026-01-01 2026-03-31", "2025-10-01 2025-12-31"],
            "last_7_days": ["2026-03-04 2026-03-10", "2026-02-25 2026-03-03"],
        }
        self.assertEqual({name: resolve(name)[:2] for name in expected}, expected)

    def test_week_starts_on_the_first_weekday(self):
        self.assertEqual(resolve("this_week", first_weekday=6)[0], "2026-03-08 2026-03-14")

    def test_elapsed_span_stops_at_the_end_of_a_shorter_month(self):
        self.assertEqual(resolve("month_to_date", "2026-03-31")[1], "2026-02-01 2026-02-28")

    def test_leap_day(self):
        self.assertEqual(resolve("this_month", "2025-02-10")[2], "2024-02-01 2024-02-29")
        self.assertEqual(resolve("today", "2025-02-28")[2], "2024-02-28 2024-02-28")
        self.assertEqual(resolve("today", "2024-02-29")[2], "2023-02-28 2023-02-28")
        self.assertEqual(resolve("year_to_date", "2024-03-01")[1], "2023-01-01 2023-03-01")

    def test_custom_period_follows_as_many_days_or_whole_months(self):
        self.assertEqual(
            resolve({"from": "2026-03-05", "to": "2026-03-14"}),
            ["2026-03-05 2026-03-14", "2026-02-23 2026-03-04", "2025-03-05 2025-03-14"],
        )
        self.assertEqual(
            resolve({"from": "2026-03-01", "to": "2026-03-31"})[1], "2026-02-01 2026-02-28"
        )

    def test_days_like_a_named_period_compare_as_it_does(self):
        days = {"from": "2025-11-01", "to": "2025-11-10"}
        self.assertEqual(resolve({**days, "like": "month_to_date"})[1], "2025-10-01 2025-10-10")
        self.assertEqual(resolve({**days, "like": "this_year"}), resolve(days))
        month = {"from": "2025-11-01", "to": "2025-11-30"}
        for like in ("last_30_days", "next_30_days"):
            self.assertEqual(resolve({**month, "like": like})[1], "2025-10-02 2025-10-31")
        early = {"from": "1000-01-01", "to": "1000-12-31"}
        self.assertEqual(resolve({**early, "like": "last_999_years"})[0], "1000-01-01 1000-12-31")

    def test_widest_period_stays_inside_the_calendar(self):
        self.assertEqual(
            resolve({"from": "1000-01-01", "to": "8999-12-31"})[1], "0002-01-01 0999-12-31"
        )

    def test_nonsense_is_invalid(self):
        for period in (
            "next_3_months",
            "last_0_months",
            "last_0_days",
            "last_9999999_days",
            7,
            {"from": "2026-03-01"},
            {"from": "2026-03-01", "to": "2026-03-01", "like": "never"},
            {"from": "2026-03-02", "to": "2026-03-01"},
            {"from": "01/03/2026", "to": "2026-03-01"},
            {"from": "0001-01-01", "to": "2026-03-01"},
        ):
            with self.subTest(period), self.assertRaises(QueryError) as caught:
                resolve(period)
            self.assertEqual(caught.exception.code, "invalid")

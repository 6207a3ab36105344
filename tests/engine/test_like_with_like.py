from datetime import date, timedelta

from odoo.tests import tagged

from .engine_case import SalesEngineCase, revenue


def dated(period, **keys):
    return revenue(date_field="date_order", period=period, **keys)


def days(first, last):
    return {"from": first, "to": last}


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestLikeWithLike(SalesEngineCase):
    def sell_daily(self, amount, first, last):
        first, last = date.fromisoformat(first), date.fromisoformat(last)
        self.env["sale.order"].create(
            [
                self.order_values(amount, at=f"{first + timedelta(days=day)} 09:00:00")
                for day in range((last - first).days + 1)
            ]
        )

    def at(self, moment, query, user=None):
        with self.clock_at(moment):
            return self.figure(query, user)

    def test_steady_sales_do_not_change_in_the_middle_of_a_month(self):
        self.sell_daily(10, "2026-11-01", "2026-12-21")
        tile = {"kind": "kpi", "query": revenue(date_field="date_order"), "options": {}}
        for asked in ({}, {"compare": "previous_period"}):
            query = {"tile": {**tile, "query": tile["query"] | asked}}
            result = self.at("2026-12-21 12:00:00", query | {"scope": {"period": "this_month"}})
            self.assertEqual((result["value"], result["previous"]), (210, 210))
            self.assertEqual(result["previous_period"], days("2026-11-01", "2026-11-21"))
        whole = self.at("2026-12-21 12:00:00", dated("this_month", compare="previous_period"))
        self.assertEqual(whole["previous"], 300)

    def test_spans(self):
        for moment, period, compare, expected in [
            ("2026-03-31", "this_month", "same_span", ("2026-02-01", "2026-02-28")),
            ("2026-03-11", "this_week", "same_span", ("2026-03-01", "2026-03-04")),
            ("2028-03-01", "this_year", "same_span", ("2027-01-01", "2027-03-01")),
            ("2026-03-11", "last_month", "same_span", ("2026-01-01", "2026-01-31")),
            ("2026-03-11", "this_quarter", "same_span_last_year", ("2025-01-01", "2025-03-11")),
            ("2026-03-11", "last_12_months", "same_span", ("2024-04-01", "2025-03-11")),
        ]:
            with self.subTest(period=period, compare=compare):
                result = self.at(f"{moment} 12:00:00", dated(period, compare=compare))
                self.assertEqual(result["previous_period"], days(*expected))

    def test_today_is_held_against_yesterday_at_the_same_hour(self):
        tokyo = self.make_user("tokyo", "sales_team.group_sale_manager", tz="Asia/Tokyo")
        morning = self.order(5, at="2026-03-10 00:30:00")
        self.order(70, at="2026-03-10 05:00:00")
        result = self.at("2026-03-11 02:00:00", dated("today", compare="same_span"), tokyo)
        self.assertEqual((result["previous"], result["previous_until"]), (5, "2026-03-10 02:01:00"))
        self.assertFinds(result["previous_domain"], morning)

    def test_records_ahead_compare_whole_with_whole_in_all_parts_of_a_formula(self):
        self.order(100, at="2026-02-25 12:00:00")
        self.order(40, at="2026-03-25 12:00:00", origin="ahead")
        every = dated("this_month", compare="same_span")
        result = self.at("2026-03-11 12:00:00", every)
        self.assertEqual((result["previous"], result["compare"]), (100, "previous_period"))
        parts = {"a": {**every, "domain": [("origin", "=", False)]}, "b": every}
        share = self.at("2026-03-11 12:00:00", {"formula": "a / b", "queries": parts})
        self.assertEqual(share["previous"], 1)

    def test_cut_and_unfinished_buckets_say_so(self):
        self.order(300, at="2025-12-05 12:00:00")
        self.order(10, at="2025-12-28 12:00:00")
        by_month = {"groupby": ["date_order:month"]}
        rows = self.at("2026-12-21 12:00:00", dated("last_365_days", **by_month))["rows"]
        self.assertEqual([row["partial"] for row in rows], [True, *[False] * 11, True])
        self.assertEqual(
            (rows[0]["value"], rows[0]["days"]), (10, days("2025-12-22", "2025-12-31"))
        )
        self.assertEqual([bool(row.get("so_far")) for row in (rows[0], rows[-1])], [False, True])
        rows = self.at("2026-12-21 12:00:00", dated("last_13_months", **by_month))["rows"]
        self.assertEqual((rows[0]["value"], rows[0]["partial"], len(rows)), (310, False, 13))

    def test_this_week_is_unfinished_without_a_period_too(self):
        self.sell_daily(10, "2026-03-01", "2026-03-09")
        rows = self.at("2026-03-09 12:00:00", revenue(groupby=["date_order:week"]))["rows"]
        self.assertEqual(
            [(row["value"], row["partial"]) for row in rows], [(70, False), (20, True)]
        )

    def test_a_bucket_among_records_that_lie_ahead_does_not_stop_today(self):
        self.order(1, at="2026-03-20 12:00:00")
        self.order(1, at="2026-04-20 12:00:00")
        rows = self.at("2026-03-09 12:00:00", revenue(groupby=["date_order:month"]))["rows"]
        self.assertEqual([(it["partial"], "days" in it) for it in rows], [(True, False)] * 2)

    def test_periods_that_have_ended(self):
        for moment, period, ended, expected in [
            ("2026-03-11", "today", "days", ("2026-03-10", "2026-03-10")),
            ("2026-03-11", "this_month", "days", ("2026-03-01", "2026-03-10")),
            ("2026-03-01", "month_to_date", "days", ("2026-02-01", "2026-02-28")),
            ("2026-03-11", "yesterday", "days", ("2026-03-10", "2026-03-10")),
            ("2026-03-11", "next_7_days", "days", ("2026-03-11", "2026-03-17")),
            ("2026-03-11", "last_7_days", "period", ("2026-03-04", "2026-03-10")),
            ("2026-03-11", "month_to_date", "period", ("2026-02-01", "2026-02-28")),
            ("2026-03-11", "last_2_months", "period", ("2026-01-01", "2026-02-28")),
            ("2026-03-11", "last_month", "period", ("2026-02-01", "2026-02-28")),
        ]:
            with self.subTest(period=period, ended=ended):
                result = self.at(f"{moment} 12:00:00", dated(period, ended=ended))
                self.assertEqual(result["period"], days(*expected))
        query = dated("this_month", ended="days", compare="same_span")
        result = self.at("2026-03-11 12:00:00", query)
        self.assertEqual(result["previous_period"], days("2026-02-01", "2026-02-10"))

    def test_zones_whose_names_postgresql_takes_for_abbreviations(self):
        order = self.order(5, at="2026-06-30 22:30:00")
        result = self.figure(revenue(groupby=["date_order:month"]), tz="CET")
        self.assertRows(result, [("July 2026", 5)])
        self.assertFinds(result["rows"][0]["domain"], order)

    def test_sunday_is_not_taken_for_no_date(self):
        self.order(100, validity_date="2026-03-08")
        self.order(7, validity_date=False)
        query = revenue(groupby=["validity_date:day_of_week"], also=["amount_untaxed:sum"])
        self.assertEqual(self.figure(query)["also"][0]["values"], [100, 7])

from odoo.tests import freeze_time, tagged

from .engine_case import SalesEngineCase, revenue


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestDates(SalesEngineCase):
    def test_days_are_the_viewers_also_in_a_sql_report(self):
        early = self.order(10, at="2026-03-10 05:30:00")
        self.order(20, at="2026-03-10 06:30:00")
        self.user.tz = "America/Denver"
        by_day = revenue(groupby=["date_order:day"])
        report = {"model": "sale.report", "measure": "price_total:sum", "groupby": ["date:day"]}
        for query in (by_day, report):
            self.assertRows(self.figure(query), [("9 Mar 2026", 10), ("10 Mar 2026", 20)])
        first_row = self.figure(by_day)["rows"][0]
        self.assertEqual(first_row["keys"], ["2026-03-09"])
        self.assertFinds(first_row["domain"], early)

    def test_context_zone_comes_before_the_users(self):
        self.order(10, at="2026-03-10 05:30:00")
        self.user.tz = "America/Denver"
        result = self.figure(revenue(groupby=["date_order:day"]), tz="Asia/Tokyo")
        self.assertRows(result, [("10 Mar 2026", 10)])

    def test_weeks_start_on_the_languages_first_day(self):
        self.env["res.lang"]._activate_lang("en_GB")
        self.order(10, at="2026-03-08 12:00:00")
        self.order(20, at="2026-03-09 12:00:00")
        query = revenue(groupby=["date_order:week"])
        self.assertRows(self.figure(query), [("W11 2026", 30)])
        self.assertRows(self.figure(query, lang="en_GB"), [("W10 2026", 10), ("W11 2026", 20)])

    def test_local_midnight_of_new_year_is_week_one(self):
        self.env["res.lang"]._activate_lang("en_GB")
        self.order(10, at="2023-12-31 23:00:00")
        query = revenue(groupby=["date_order:week"])
        self.assertRows(self.figure(query, lang="en_GB", tz="Europe/Brussels"), [("W1 2024", 10)])

    def test_today_in_a_saved_domain_moves_on(self):
        first, second = self.order(10), self.order(20, at="2026-03-11 12:00:00")
        for domain in (
            [("date_order", ">=", "today"), ("date_order", "<", "today +1d")],
            "[('date_order', '>=', 'today'), ('date_order', '<=', 'today')]",
            "[('date_order', '>=', context_today().strftime('%Y-%m-%d')), ('date_order', '<', "
            "datetime.datetime.combine(context_today() + relativedelta(days=1), "
            "datetime.time(0, 0, 0)).to_utc().strftime('%Y-%m-%d %H:%M:%S'))]",
        ):
            with freeze_time("2026-03-10 20:00:00"):
                before = self.figure(revenue(domain=domain))
            with freeze_time("2026-03-11 08:00:00"):
                after = self.figure(revenue(domain=domain))
                self.assertEqual((before["value"], after["value"]), (10, 20))
                self.assertFinds(before["domain"], first)
                self.assertFinds(after["domain"], second)

    def test_two_date_bounds_both_hold(self):
        for day, amount in (("01", 1), ("10", 10), ("20", 100)):
            self.order(amount, at=f"2026-03-{day} 12:00:00")
        domain = "[('date_order', '>=', '2026-03-05'), ('date_order', '<=', '2026-03-10')]"
        self.assertEqual(self.figure(revenue(domain=domain))["value"], 10)

    @freeze_time("2026-03-10 15:00:00")
    def test_to_date_meets_the_same_elapsed_span(self):
        self.order(5)
        in_span = self.order(7, at="2026-02-10 23:00:00")
        self.order(100, at="2026-02-11 00:00:00")
        self.order(3, at="2025-03-02 00:00:00")
        query = revenue(date_field="date_order", period="month_to_date")
        month, year = self.evaluate(
            [{**query, "compare": "previous_period"}, {**query, "compare": "previous_year"}]
        )
        self.assertEqual((month["value"], month["previous"], year["previous"]), (5, 7, 3))
        self.assertEqual(month["previous_period"], {"from": "2026-02-01", "to": "2026-02-10"})
        self.assertFinds(month["previous_domain"], in_span)

    @freeze_time("2026-03-10 15:00:00")
    def test_empty_previous_period_is_zero_for_a_sum_and_none_for_an_average(self):
        self.order(5)
        query = revenue(date_field="date_order", period="today", compare="previous_period")
        total, mean = self.evaluate([query, {**query, "measure": "amount_total:avg"}])
        self.assertEqual((total["value"], total["previous"]), (5, 0))
        self.assertEqual((mean["value"], mean["previous"]), (5, None))

    @freeze_time("2026-03-10 15:00:00")
    def test_fiscal_year_is_the_companys(self):
        self.company.write({"fiscalyear_last_month": "6", "fiscalyear_last_day": 30})
        self.order(10, at="2025-07-01 00:00:00")
        self.order(1, at="2025-06-30 23:59:59")
        query = revenue(date_field="date_order", period="this_fiscal_year")
        result = self.figure({**query, "compare": "previous_period"})
        self.assertEqual((result["value"], result["previous"]), (10, 1))

    def test_gaps_are_filled_between_records_or_over_the_period(self):
        self.order(10, at="2026-02-10 12:00:00")
        self.order(30, at="2026-04-10 12:00:00")
        query = revenue(groupby=["date_order:month"], date_field="date_order")
        period = {"from": "2026-01-15", "to": "2026-05-01"}
        between, over, means = self.evaluate(
            [query, {**query, "period": period}, {**query, "measure": "amount_total:avg"}]
        )
        self.assertRows(between, [("February 2026", 10), ("March 2026", 0), ("April 2026", 30)])
        self.assertEqual([row["value"] for row in over["rows"]], [0, 10, 0, 30, 0])
        self.assertEqual([row["value"] for row in means["rows"]], [10, None, 30])

    def test_each_series_is_filled(self):
        self.order(10, at="2026-02-10 12:00:00")
        self.order(30, at="2026-03-10 12:00:00", state="sent")
        self.assertRows(
            self.figure(revenue(groupby=["state", "date_order:month"])),
            [
                ("Quotation", "February 2026", 10),
                ("Quotation Sent", "February 2026", 0),
                ("Quotation Sent", "March 2026", 30),
                ("Quotation", "March 2026", 0),
            ],
        )

    def test_latest_months_count_the_empty_ones(self):
        old = self.order(10, at="2026-01-10 12:00:00")
        self.order(30, at="2026-04-10 12:00:00")
        result = self.figure(
            revenue(groupby=["date_order:month"], order="date_order:month desc", limit=2)
        )
        self.assertRows(result, [("April 2026", 30), ("March 2026", 0)])
        self.assertEqual(result["others"], 10)
        self.assertFinds(result["others_domain"], old)

    def test_days_of_a_clock_change_have_23_and_25_hours(self):
        self.user.tz = "Europe/Brussels"
        repeated = self.order(1, at="2026-10-25 00:30:00") | self.order(2, at="2026-10-25 01:30:00")
        spring, autumn = self.evaluate(
            [
                revenue(
                    groupby=["date_order:hour"],
                    date_field="date_order",
                    period={"from": day, "to": day},
                )
                for day in ("2026-03-29", "2026-10-25")
            ]
        )
        self.assertEqual(len(spring["rows"]), 23)
        two_o_clock = autumn["rows"][2]
        self.assertEqual((two_o_clock["keys"], two_o_clock["value"]), (["2026-10-25 02:00:00"], 3))
        self.assertFinds(two_o_clock["domain"], repeated)

    def test_day_that_has_no_midnight(self):
        self.user.tz = "America/Santiago"
        self.order(1, at="2026-09-06 03:59:59")
        self.order(2, at="2026-09-06 04:00:00")
        period = {"from": "2026-09-06", "to": "2026-09-06"}
        self.assertEqual(self.figure(revenue(date_field="date_order", period=period))["value"], 2)

    def test_weekdays_come_in_the_languages_order(self):
        self.env["res.lang"]._activate_lang("en_GB")
        sunday = self.order(10, at="2026-03-08 12:00:00")
        self.order(20, at="2026-03-09 12:00:00")
        query = revenue(groupby=["date_order:day_of_week"])
        self.assertRows(self.figure(query, lang="en_GB"), [("Monday", 20), ("Sunday", 10)])
        result = self.figure(query)
        self.assertRows(result, [("Sunday", 10), ("Monday", 20)])
        self.assertFinds(result["rows"][0]["domain"], sunday)

    def test_period_on_a_related_date(self):
        self.order(10, 20)
        self.order(5, at="2026-03-09 12:00:00")
        result = self.figure(
            {
                "model": "sale.order.line",
                "measure": "price_subtotal:sum",
                "date_field": "order_id.date_order",
                "period": {"from": "2026-03-10", "to": "2026-03-10"},
                "compare": "previous_period",
            }
        )
        self.assertEqual((result["value"], result["previous"]), (30, 5))

    def test_latest_date_as_a_figure(self):
        self.order(10)
        result = self.figure(revenue(measure="date_order:max"))
        self.assertEqual(result["value"], "2026-03-10 12:00:00")
        self.assertEqual(result["measure"]["type"], "datetime")

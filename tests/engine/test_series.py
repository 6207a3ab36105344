from odoo.tests import tagged

from .engine_case import SalesEngineCase, revenue

BY_MONTH = ["date_order:month", "partner_id"]
QUARTER = {"date_field": "date_order", "period": {"from": "2026-01-01", "to": "2026-03-31"}}
MONTHS = ("January 2026", "February 2026", "March 2026")


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestSeries(SalesEngineCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        for name, amount in (("Large", 100), ("Middle", 20), ("Small", 3), ("Tiny", 1)):
            partner = cls.env["res.partner"].create({"name": name})
            for month in (1, 2, 3):
                cls.order(amount, at=f"2026-0{month}-10 12:00:00", partner_id=partner.id)

    def assertDomainsHold(self, result):
        for row in result["rows"]:
            orders = self.viewer()["sale.order"].search(row["domain"])
            self.assertEqual(sum(orders.mapped("amount_total")), row["value"], row["labels"])
            self.assertEqual(len(orders), row["count"])

    def test_a_limited_chart_has_its_series_and_the_others_in_every_month(self):
        series = (("Large", 100), ("Middle", 20), ("Others", 4))
        for groupby in (BY_MONTH, BY_MONTH[::-1]):
            query = revenue(groupby=groupby, limit=2, **QUARTER)
            result = self.figure({"tile": {"kind": "stacked_bar", "query": query, "options": {}}})
            self.assertRows(result, [(month, *it) for month in MONTHS for it in series])
            self.assertEqual([row.get("others") for row in result["rows"][:3]], [None, None, True])
            self.assertDomainsHold(result)

    def test_without_dates_the_limit_counts_whole_bars(self):
        query = revenue(groupby=["partner_id", "state"], limit=2)
        result = self.figure({"tile": {"kind": "bar", "query": query, "options": {}}})
        self.assertRows(result, [("Large", "Quotation", 300), ("Middle", "Quotation", 60)])
        self.assertEqual(result["others"], 12)

    def test_the_others_of_an_average_are_computed(self):
        result = self.figure(revenue(measure="amount_total:avg", groupby=BY_MONTH, series_limit=1))
        self.assertEqual([row["value"] for row in result["rows"]], [100, 8] * 3)

    def test_no_others_where_all_are_shown_and_series_follow_their_order(self):
        order = "date_order:month, partner_id desc"
        rows = self.figure(revenue(groupby=BY_MONTH, series_limit=4, order=order))["rows"]
        self.assertEqual([it["labels"][1] for it in rows], ["Tiny", "Small", "Middle", "Large"] * 3)

    def test_running_from_the_periods_start_and_from_the_first_record(self):
        self.order(1000, at="2025-11-10 12:00:00")
        for running, start in (("period", 0), ("all", 1000)):
            result = self.figure(revenue(groupby=BY_MONTH[:1], running=running, **QUARTER))
            self.assertRows(result, [(it, start + 124 * at) for at, it in enumerate(MONTHS, 1)])
            self.assertDomainsHold(result)

    def test_each_series_runs_by_itself(self):
        result = self.figure(revenue(groupby=BY_MONTH, running="period", series_limit=1, **QUARTER))
        self.assertEqual([row["value"] for row in result["rows"]], [100, 24, 200, 48, 300, 72])
        self.assertDomainsHold(result)

    def test_refusals(self):
        over_time = {"groupby": BY_MONTH[:1], "running": "all"}
        for keys, cause in [
            ({"groupby": ["state"], "series_limit": 2}, "two groupings"),
            ({"groupby": BY_MONTH, "series_limit": 0}, "above 0"),
            ({"groupby": BY_MONTH, "series_limit": 2, "also": ["__count"]}, "also"),
            ({"groupby": ["state"], "running": "all"}, "grouping by date"),
            ({**over_time, "measure": "amount_total:avg"}, "a sum or a count"),
            ({**over_time, "running": "yes"}, "period, all"),
        ]:
            self.assertRefused(revenue(**keys), "invalid", cause)

from odoo.tests import freeze_time, tagged

from .engine_case import SalesEngineCase, revenue

SIZES = "amount_total:bands(100,1000)"


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
@freeze_time("2026-03-31 12:00:00")
class TestBands(SalesEngineCase):
    def assertBands(self, query, expected, **context):
        result = self.figure(query, **context)
        self.assertRows(result, expected)
        model = self.viewer(**context)[query["model"]]
        for row in result["rows"]:
            self.assertEqual(model.search_count(row["domain"]), row["count"], row["labels"])

    def test_every_band_has_a_row_and_a_bound_opens_its_band(self):
        for amount in (-5, 0, 99.99, 1000):
            self.order(amount)
        rows = [
            ("Under 100\xa0€", 94.99),
            ("100\xa0€ \u2013 1,000\xa0€", 0),
            ("1,000\xa0€ or more", 1000),
        ]
        self.assertBands(revenue(groupby=[SIZES]), rows)
        self.assertBands(revenue(groupby=[SIZES], order=f"{SIZES} desc, value"), rows[::-1])

    def test_money_is_converted_before_it_is_put_in_a_band(self):
        rate = self.add_rate(self.usd, 1.1)
        orders = [self.order(amount, currency=self.usd) for amount in (109.99, 110)]
        query = {"model": "sale.order", "groupby": [SIZES]}
        self.assertFinds(self.figure(query)["rows"][1]["domain"], orders[1])
        rate.rate = 0.1
        self.assertEqual([row["value"] for row in self.figure(query)["rows"]], [0, 0, 2])

    def test_bands_through_a_relation(self):
        self.add_rate(self.usd, 2)
        self.order(100, 50, currency=self.usd)
        self.order(100, 50)
        query = {"model": "sale.order.line", "groupby": ["order_id.amount_total:bands(100)"]}
        self.assertBands(query, [("Under 100\xa0€", 2), ("100\xa0€ or more", 2)])

    def test_age_counts_the_viewers_days(self):
        for amount, at in enumerate(("03-31 01", "03-30 12", "03-01 01", "02-28 12", "01-29 12")):
            self.order(10**amount, at=f"2026-{at}:00:00")
        query = revenue(groupby=["date_order:age(30, 60)"])
        labels = ("Today or later", "1\u201330 days", "31\u201360 days", "Over 60 days")
        for zone, values in (
            ("UTC", (1, 110, 1000, 10000)),
            ("America/New_York", (0, 11, 1100, 10000)),
        ):
            self.assertBands(query, list(zip(labels, values, strict=True)), tz=zone)

    def test_a_formula_keeps_the_order_of_the_bands(self):
        for amount in (10, 30, 5000):
            self.order(amount)
        parts = {"sold": revenue(), "orders": {"model": "sale.order"}}
        result = self.figure({"formula": "sold / orders", "queries": parts, "groupby": [SIZES]})
        self.assertEqual([row["value"] for row in result["rows"]], [20, None, 5000])

    def test_a_model_that_aggregates_in_its_own_way(self):
        events = self.viewer()["calendar.event"]
        for day, hours in (("03-30", 1), ("03-29", 2), ("01-05", 4)):
            start = f"2026-{day} 08:00:00"
            events.create(
                {"name": "Owl", "start": start, "stop": f"2026-{day} {8 + hours:02}:00:00"}
            )
        query = {"model": events._name, "measure": "duration:sum", "domain": [("name", "=", "Owl")]}
        self.assertBands(
            {**query, "groupby": ["start:age(30)"]},
            [("Today or later", 0), ("1\u201330 days", 3), ("Over 30 days", 4)],
        )

    def test_bands_share_a_pass_with_other_figures(self):
        self.order(5)
        queries = [revenue(), revenue(groupby=[SIZES]), revenue(groupby=["date_order:age(30)"])]
        self.assertEqual(sum(it.startswith("WITH cells") for it in self.statements_of(queries)), 1)

    def test_bad_bands_name_their_fault(self):
        many = ",".join(map(str, range(13)))
        for listed in ("", "5,5", "9,1", "1e9", "nan", "1;2", many):
            self.assertRefused(
                revenue(groupby=[f"amount_total:bands({listed})"]), "invalid", "rising"
            )
        for spec, naming in {
            "date_order:age(0)": "whole days",
            "date_order:age(1.5)": "whole days",
            "date_order:month(1)": "must be bands()",
            "date_order:bands(1)": "is not a number",
            "amount_total:age(1)": "is not a date",
            "amount_paid:bands(1)": "cannot be grouped",
        }.items():
            self.assertRefused(revenue(groupby=[spec]), "invalid", naming)

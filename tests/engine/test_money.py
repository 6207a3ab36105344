import random

from odoo.addons.web_owlboard.engine import Viewer
from odoo.tests import freeze_time, tagged

from .engine_case import SalesEngineCase, revenue


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestMoney(SalesEngineCase):
    def test_euros_are_not_added_to_dollars(self):
        self.add_rate(self.usd, 2)
        self.order(100)
        self.order(100, currency=self.usd)
        results = self.evaluate(
            [revenue(measure=f"amount_total:{name}") for name in ("sum", "avg", "max", "min")]
        )
        self.assertEqual([result["value"] for result in results], [150, 75, 100, 50])
        for result in results:
            self.assertEqual((result["currency_id"], result["warnings"]), (self.eur.id, []))

    def test_missing_rate_warns_only_the_figures_that_need_it(self):
        self.order(100)
        self.order(100, currency=self.usd)
        both, euros, count = self.evaluate(
            [
                revenue(),
                revenue(domain=[("currency_id", "=", self.eur.id)]),
                revenue(measure="__count"),
            ]
        )
        [warning] = both["warnings"]
        self.assertEqual(warning["code"], "missing_rate")
        self.assertIn("USD", warning["message"])
        self.assertEqual((euros["warnings"], count["warnings"]), ([], []))
        self.assertFalse(count["currency_id"])

    def test_another_companys_rate_is_no_rate(self):
        self.add_rate(self.usd, 2, company=self.other_company)
        self.order(100, currency=self.usd)
        self.assertEqual(self.figure(revenue())["warnings"][0]["code"], "missing_rate")

    def test_company_currency_may_have_a_rate_of_its_own(self):
        self.add_rate(self.eur, 0.8)
        self.add_rate(self.usd, 2)
        self.order(100, currency=self.usd)
        self.assertEqual(self.figure(revenue())["value"], 40)

    @freeze_time("2026-03-20 12:00:00")
    def test_rate_of_today_or_of_each_records_local_day(self):
        self.user.tz = "America/Denver"
        for day, rate in (("2026-03-01", 2), ("2026-03-10", 4), ("2026-03-21", 100)):
            self.add_rate(self.usd, rate, day)
        self.order(100, currency=self.usd, at="2026-01-01 12:00:00")  # before the first rate
        self.order(100, currency=self.usd, at="2026-03-10 05:30:00")  # still the 9th
        self.order(100, currency=self.usd, at="2026-03-10 06:30:00")
        today, dated = self.evaluate([revenue(), revenue(date_field="date_order", rate="date")])
        self.assertEqual((today["value"], dated["value"]), (75, 125))

    def test_rounded_once(self):
        self.add_rate(self.usd, 3)
        for _order in range(3):
            self.order(1, currency=self.usd)
        result = self.figure(revenue(groupby=["id"]))
        self.assertEqual([row["value"] for row in result["rows"]], [0.33] * 3)
        self.assertEqual(result["value"], 1)

    def test_ranked_after_conversion(self):
        self.add_rate(self.usd, 2)
        self.order(100)
        self.order(150, currency=self.usd)
        result = self.figure(revenue(groupby=["currency_id"], limit=1))
        self.assertRows(result, [("EUR", 100)])
        self.assertEqual(result["others"], 75)

    def test_converted_to_the_current_company(self):
        dollar_company = self.env["res.company"].create({"name": "US", "currency_id": self.usd.id})
        self.user.company_ids |= dollar_company
        self.add_rate(self.eur, 0.5, company=dollar_company)
        self.order(100)
        result = self.figure(revenue(), allowed_company_ids=[dollar_company.id, self.company.id])
        self.assertEqual((result["value"], result["currency_id"]), (200, self.usd.id))

    def test_currency_that_is_computed_from_the_company(self):
        dollar_company = self.env["res.company"].create({"name": "US", "currency_id": self.usd.id})
        self.user.company_ids |= dollar_company
        self.add_rate(self.usd, 2)
        companies = self.company | dollar_company
        leads = self.env["crm.lead"].create(
            [
                {
                    "name": "Lead",
                    "expected_revenue": 100,
                    "company_id": company.id,
                    "user_id": False,
                }
                for company in companies
            ]
        )
        query = {"model": "crm.lead", "measure": "expected_revenue:sum"}
        self.assertEqual(self.figure({**query, "domain": [("id", "in", leads.ids)]})["value"], 150)

        model = self.env["ir.model"]._get("res.partner")
        self.env["ir.model.fields"].create(
            {
                "model_id": model.id,
                "name": "x_due",
                "ttype": "monetary",
                "currency_field": "currency_id",
            }
        )
        self.addCleanup(self.registry.reset_changes)
        partners = self.env["res.partner"].create(
            [{"name": "Debtor", "x_due": 100, "company_id": company.id} for company in companies]
        )
        query = {"model": "res.partner", "measure": "x_due:sum"}
        self.assertEqual(
            self.figure({**query, "domain": [("id", "in", partners.ids)]})["value"], 150
        )

    def test_rounding_is_odoos_own(self):
        dice = random.Random(7)
        ties = [(2 * dice.randrange(10**9) + 1) / 200 for _turn in range(2000)]
        others = [dice.uniform(0, 10 ** dice.randrange(17)) for _turn in range(2000)]
        amounts = [sign * it for it in (0, 2.675, 1.005, *ties, *others) for sign in (1, -1)]
        for rounding in (0.01, 0.05, 0.001, 0.5, 1, 5):
            currency = self.env["res.currency"].new({"rounding": rounding})
            viewer = Viewer(self.env)
            viewer.currency = currency
            self.assertEqual(
                list(map(viewer.round_money, amounts)), list(map(currency.round, amounts))
            )

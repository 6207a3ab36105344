from urllib.parse import quote

from odoo import fields
from odoo.fields import Command
from odoo.tests import HttpCase, tagged

from ..engine.engine_case import SalesEngineCase

GROUPS = "sales_team.group_sale_manager,account.group_account_invoice,web_owlboard.group_manager"


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestTourIndicators(SalesEngineCase, HttpCase):
    def setUp(self):
        super().setUp()
        self.user = self.make_user("seller", GROUPS, tz="Asia/Tokyo")
        self.customer.country_id = self.env.ref("base.be")
        self.order(700, state="sale", at=fields.Datetime.now())
        self.order(9000, state="cancel", at=fields.Datetime.now())
        self.board = self.viewer()["owlboard.board"].create({"name": "Mine"})

    def ask(self, questions):
        env = self.env(context={"allowed_company_ids": self.company.ids})
        env["account.chart.template"].try_loading("generic_coa", self.company, install_demo=False)
        line = Command.create({"name": "Desk", "price_unit": 420, "tax_ids": False})
        invoice = {"move_type": "out_invoice", "partner_id": self.customer.id}
        env["account.move"].create({**invoice, "invoice_line_ids": [line]}).action_post()
        deal = {"name": "Deal", "type": "opportunity", "user_id": self.user.id}
        deals = env["crm.lead"].create([{**deal, "company_id": self.company.id}] * 4)
        deals[:3].action_set_won()
        deals[3].action_set_lost()
        self.start_tour(
            f"/odoo/owlboard/{self.board.id}",
            "owlboard_questions",
            login=self.user.login,
            cookies={"owlboard_questions": quote("|".join(questions))},
        )
        self.assertEqual(
            [
                (it.query["indicator"], *it.query["groupby"])
                for it in self.board.tile_ids.sorted("id")
            ],
            [
                ("sale.revenue", "country_id"),
                ("crm.win_rate", "user_id"),
                ("account.receivable", "customer_id"),
            ],
        )

    def test_three_questions_in_english(self):
        self.ask(["revenue by country this year", "win rate by salesperson", "who owes us most"])

    def test_three_questions_in_french(self):
        self.env["res.lang"]._activate_lang("fr_FR")
        self.user.lang = "fr_FR"
        self.ask(
            ["ventes par pays cette année", "taux de réussite par vendeur", "qui nous doit le plus"]
        )
        self.assertIn(
            "Taux de réussite par Vendeur",
            self.board.tile_ids.with_context(lang="fr_FR").mapped("name"),
        )

    def test_a_manager_defines_two_and_uses_them_by_clicks_alone(self):
        self.start_tour(
            "/odoo/owlboard-indicators", "owlboard_own_indicator", login=self.user.login
        )
        query = {"indicator": "custom.kept", "groupby": ["country_id"], "period": "this_year"}
        self.assertRecordValues(
            self.board.tile_ids,
            [{"name": "Kept by Country", "kind": "leaderboard", "query": query}],
        )

from unittest.mock import patch

from odoo.tests import tagged

from ...engine.plan.sizes import Sizes
from .engine_case import SalesEngineCase, revenue

YEAR = {"date_field": "date_order", "period": {"from": "2026-01-01", "to": "2026-12-31"}}
MEASURES = ("__count", "amount_total:sum", "amount_total:avg", "partner_id:count_distinct")
GROUPINGS = ("date_order:month", "user_id", "team_id", "partner_id", "state", "partner_id.city")
BOARD = [
    *(revenue(measure=measure, compare="previous_year", **YEAR) for measure in MEASURES),
    *(revenue(domain=[("state", "=", state)], **YEAR) for state in ("draft", "sale")),
    *(revenue(groupby=[grouping], **YEAR) for grouping in GROUPINGS),
    revenue(groupby=["partner_id"], limit=3, rate="date", **YEAR),
]


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestCost(SalesEngineCase):
    def test_board_on_one_model_is_one_scan(self):
        self.order(10)
        seen = self.statements_of(BOARD)
        self.assertEqual(sum(statement.count('FROM "sale_order"') for statement in seen), 1)

    def scans_of_a_million(self, queries):
        """With the statistics that a large table would have."""

        def measure(sizes, model, _dimensions):
            sizes._model, sizes.rows = model, 1_000_000
            sizes._distinct = {
                ("sale_order", "partner_id"): 5000,
                ("sale_order", "user_id"): 100,
                ("res_partner", "country_id"): 200,
            }

        with patch.object(Sizes, "__init__", measure):
            return sum(it.startswith("WITH cells") for it in self.statements_of(queries))

    def test_many_groups_get_a_pass_that_their_count_shares(self):
        by_seller, by_customer = (
            revenue(groupby=[name], rate="date", **YEAR) for name in ("user_id", "partner_id")
        )
        count = {**by_customer, "measure": "__count"}
        self.assertEqual(self.scans_of_a_million([by_seller, by_customer]), 2)
        self.assertEqual(self.scans_of_a_million([by_seller, by_customer, count]), 2)

    def test_what_follows_from_a_grouping_needs_no_further_pass(self):
        board = [revenue(groupby=[name]) for name in ("partner_id", "partner_id.country_id")]
        self.assertEqual(self.scans_of_a_million(board), 1)

    def test_broken_query_does_not_split_the_scan(self):
        broken = [revenue(groupby=["gone"]), revenue(domain=[("amount_total", ">", "much")])]
        with self.statements() as seen:
            self.evaluate(BOARD + broken)
        self.assertEqual(sum('FROM "sale_order"' in statement for statement in seen), 1)

    def test_statements_do_not_grow_with_the_rows(self):
        self.add_rate(self.usd, 2)
        self.order(10, currency=self.usd)
        few = len(self.statements_of(BOARD))
        partners = self.env["res.partner"].create([{"name": f"P{index}"} for index in range(60)])
        self.env["sale.order"].create(
            [
                self.order_values(
                    index, partner_id=partner.id, at=f"2026-{index % 12 + 1:02}-{index % 28 + 1:02}"
                )
                for index, partner in enumerate(partners)
            ]
        )
        self.assertLessEqual(len(self.statements_of(BOARD)), few)

    def test_top_ten_of_ten_thousand_invoices_over_eight_thousand_partners(self):
        accountant = self.make_user("accountant", "account.group_account_invoice")
        journal = self.env["account.journal"].create(
            {"name": "Sales", "code": "OWL", "type": "sale", "company_id": self.company.id}
        )
        query = {
            "model": "account.move",
            "measure": "amount_total:sum",
            "groupby": ["partner_id"],
            "limit": 10,
        }
        self.add_invoices(journal, invoices=20, partners=15)
        few = len(self.statements_of([query], accountant))
        self.add_invoices(journal, invoices=9980, partners=7985)
        self.assertLessEqual(len(self.statements_of([query], accountant)), few)
        result = self.figure(query, accountant)
        self.assertEqual((len(result["rows"]), result["count"]), (10, 10_000))
        shown = sum(row["value"] for row in result["rows"])
        self.assertEqual(shown + result["others"], result["value"])

    def add_invoices(self, journal, invoices, partners):
        self.env.flush_all()
        self.cr.execute(
            """
            WITH partner AS (
                INSERT INTO res_partner (name, complete_name, active, autopost_bills,
                                         group_rfq, group_on)
                SELECT 'P' || n, 'P' || n, TRUE, 'ask', 'default', 'default'
                FROM generate_series(1, %(partners)s) AS n RETURNING id
            )
            INSERT INTO account_move (partner_id, amount_total, journal_id, company_id, currency_id,
                                      date, state, move_type, auto_post)
            SELECT (SELECT min(id) FROM partner) + n %% %(partners)s, n, %(journal)s, %(company)s,
                   %(currency)s, '2026-03-10', 'draft', 'out_invoice', 'no'
            FROM generate_series(1, %(invoices)s) AS n
            """,
            {
                "partners": partners,
                "invoices": invoices,
                "journal": journal.id,
                "company": self.company.id,
                "currency": self.eur.id,
            },
        )

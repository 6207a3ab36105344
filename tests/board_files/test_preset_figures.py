from odoo.tests import TransactionCase, new_test_user, tagged

from ..sales_case import SalesCase
from .preset_case import evaluate_tiles


@tagged("post_install", "-at_install")
class TestActivitiesPreset(TransactionCase):
    def test_plain_user_gets_every_figure(self) -> None:
        user = new_test_user(self.env, "preset_user")
        contact = user.partner_id
        contact.activity_schedule("mail.mail_activity_data_todo", "2020-01-01", user_id=user.id)
        contact.activity_schedule("mail.mail_activity_data_todo", user_id=user.id).action_done()
        results = evaluate_tiles(self.env.ref("web_owlboard.board_activities"), user)
        self.assertEqual([name for name in results if "error" in results[name]], [])
        self.assertEqual(results["My overdue activities"]["value"], 1)
        self.assertTrue(results["Done"]["value"])


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestPresetsWithoutApps(TransactionCase):
    def test_only_those_that_need_no_app_are_there(self) -> None:
        names = self.env["owlboard.preset"].search([]).mapped("name")
        self.assertCountEqual(names, ["activities", "my_work", "owlboard_library.library"])

    def test_the_example_brings_a_board_of_its_own_indicators(self) -> None:
        reader = new_test_user(self.env, "preset_user")
        book = self.env["library.book"].create({"name": "Owls"})
        loan = {"book_id": book.id, "partner_id": reader.partner_id.id, "fee": 2}
        self.env["library.loan"].create([loan, {**loan, "state": "lost"}])
        results = evaluate_tiles(
            self.env.ref("owlboard_library.board_library"), self.env.ref("base.user_admin")
        )
        self.assertEqual(
            [results[it]["value"] for it in ("Loans", "Loan fees", "Loss rate")], [2, 4, 0.5]
        )


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestSalesPreset(SalesCase):
    def test_revenue_agrees_with_sales_analysis_in_two_currencies(self) -> None:
        seller = self.seller("preset_seller", self.abroad)
        franc = self.env.ref("base.CHF")
        franc.active = True
        first = self.sell(seller, 100)
        rate = {"currency_id": franc.id, "company_id": self.abroad.id}
        self.env["res.currency.rate"].create(
            [
                {**rate, "name": "2001-01-01", "rate": 2},
                {**rate, "name": first.date_order.date(), "rate": 4},
            ]
        )
        pricelist = self.env["product.pricelist"].create({**rate, "name": "Francs"})
        self.sell(seller, 100, days_ago=5, pricelist_id=pricelist.id)
        self.env.flush_all()
        [[analysis]] = (
            self.env["sale.report"]
            .with_user(seller)
            ._read_group([("state", "=", "sale")], [], ["price_subtotal:sum"])
        )
        results = evaluate_tiles(self.board, seller)
        self.assertEqual([name for name in results if "error" in results[name]], [])
        self.assertEqual(analysis, 150)
        for name in ("Revenue (untaxed)", "Revenue by month", "Top products", "Top customers"):
            self.assertEqual(results[name]["value"], analysis, name)

    def test_sharing_the_board_shares_no_data(self) -> None:
        self.board.group_ids |= self.env.ref("base.group_user")
        results = evaluate_tiles(self.board, new_test_user(self.env, "preset_user"))
        self.assertEqual(results["Revenue (untaxed)"]["error"]["code"], "access")  # type: ignore[index]

    def test_settings_set_the_target_of_the_current_company(self) -> None:
        settings = self.env["res.config.settings"].with_company(self.abroad)
        settings.create({"owlboard_daily_revenue_target": 75})
        companies = self.home | self.abroad
        self.assertEqual(companies.mapped("owlboard_daily_revenue_target"), [1000, 75])

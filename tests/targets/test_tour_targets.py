from odoo.tests import HttpCase, freeze_time, tagged

from ..engine.engine_case import SalesEngineCase


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
@freeze_time("2026-04-15 12:00:00")
class TestTourTargets(SalesEngineCase, HttpCase):
    def test_pasted_targets_give_each_their_pace(self):
        self.user.group_ids += self.env.ref("web_owlboard.group_manager")
        ann, bob, _cy = (
            self.make_user(it, "sales_team.group_sale_salesman") for it in ("ann", "bob", "cy")
        )
        self.company.owlboard_daily_revenue_target = 500
        for seller, amount in ((ann, 1200), (bob, 300)):
            self.order(amount, at="2026-04-05 12:00:00", user_id=seller.id, state="sale")
        grid = "/odoo/owlboard-targets?indicator=sale.revenue&year=2026"
        self.start_tour(grid, "owlboard_set_targets", login=self.user.login)
        self.assertEqual(
            self.env["owlboard.target"].search_count([("company_id", "=", self.company.id)]), 36
        )
        self.start_tour("/odoo/owlboard-targets", "owlboard_find_targets", login=self.user.login)
        board = self.env["owlboard.preset"].search([("name", "=", "sales")]).board_id
        for user, tour in ((self.user, "owlboard_managers_pace"), (ann, "owlboard_sellers_pace")):
            self.start_tour(f"/odoo/owlboard/{board.id}?period=this_month", tour, login=user.login)

import json
from datetime import datetime, timezone

from odoo.models import BaseModel
from odoo.tests import HttpCase, tagged

from ..sales_case import SALESPERSON, SalesCase


def zone_at(hour: int) -> str:
    """A time zone in which it is now that hour, so that no midnight falls within a tour."""
    offset = (hour - datetime.now(timezone.utc).hour + 11) % 24 - 11  # noon is on the date of UTC
    return f"Etc/GMT{-offset:+d}"


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestTourSales(SalesCase, HttpCase):
    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        manager = "sales_team.group_sale_manager,web_owlboard.group_manager"
        cls.manager = cls.seller("tour_manager", cls.home, manager, tz=zone_at(12))
        cls.ann = cls.seller("tour_ann", cls.home, SALESPERSON, tz=zone_at(12))
        cls.bob = cls.seller("tour_bob", cls.home, SALESPERSON, tz=zone_at(12))
        cls.eve = cls.seller("tour_eve", cls.abroad, SALESPERSON, tz=zone_at(3))
        for user, amount in ((cls.ann, 100), (cls.bob, 200), (cls.eve, 40)):
            cls.sell(user, amount)
            cls.sell(user, amount * 2, days_ago=3)
            cls.sell(user, amount * 4, days_ago=20)
            cls.sell(user, amount * 8, state="draft")
        # At 3 in Eve's morning, this one is yesterday's.
        cls.sell(cls.eve, 7, days_ago=0.25)

    def sold_since(self, user: BaseModel, start: str) -> dict[str, float]:
        domain = [("state", "=", "sale"), ("date_order", ">=", start)]
        env = self.env(user=user, context={"tz": user.tz})
        orders = env["sale.order"].search([*domain, ("date_order", "<", "today +1d")])
        return {
            "revenue": sum(order.amount_untaxed / order.currency_rate for order in orders),
            "orders": len(orders),
            "sellers": len({order.user_id for order in orders}),
        }

    def run_tour(self, user: BaseModel) -> dict[str, dict[str, float]]:
        expected = {
            "today": self.sold_since(user, "today"),
            "week": self.sold_since(user, "today -6d"),
            "month": self.sold_since(user, "today -29d"),
        }
        handed = {**expected, "target": user.company_id.owlboard_daily_revenue_target}
        # Tours take no arguments, and the router would drop one from the URL.
        cookies = {"owlboard_expected": json.dumps(handed).encode().hex()}
        self.start_tour("/odoo/owlboard", "owlboard_sales", login=user.login, cookies=cookies)
        return expected

    def test_manager_sees_the_whole_company(self) -> None:
        self.assertGreaterEqual(self.run_tour(self.manager)["today"]["revenue"], 300)

    def test_salesperson_sees_own_orders(self) -> None:
        today = self.run_tour(self.ann)["today"]
        self.assertEqual(today, {"revenue": 100, "orders": 1, "sellers": 1})

    def test_second_company_and_time_zone(self) -> None:
        expected = self.run_tour(self.eve)
        self.assertEqual([expected[span]["revenue"] for span in ("today", "week")], [40, 127])

from datetime import timedelta

from odoo import fields
from odoo.fields import Command
from odoo.models import BaseModel
from odoo.tests import TransactionCase, new_test_user

SALESPERSON = "sales_team.group_sale_salesman"


class SalesCase(TransactionCase):
    """Orders of its own in two companies, so that the age of the demo data does not matter."""

    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        cls.board = cls.env.ref("web_owlboard.board_sales")
        cls.home = cls.env.ref("base.main_company")
        cls.abroad = cls.env["res.company"].create(
            {"name": "Abroad", "currency_id": cls.env.ref("base.EUR").id}
        )
        cls.home.owlboard_daily_revenue_target = 1000
        cls.abroad.owlboard_daily_revenue_target = 50
        cls.customer = cls.env["res.partner"].create({"name": "<img src=x onerror=alert(1)>"})
        cls.product = cls.env["product.product"].create({"name": "Owl", "type": "service"})

    @classmethod
    def seller(
        cls, login: str, company: BaseModel, groups: str = SALESPERSON, **values: object
    ) -> BaseModel:
        return new_test_user(cls.env, login, groups, company_id=company.id, **values)

    @classmethod
    def sell(
        cls, user: BaseModel, amount: float, days_ago: float = 0, **values: object
    ) -> BaseModel:
        line = Command.create({"product_id": cls.product.id, "price_unit": amount})
        return cls.env["sale.order"].create(
            {
                "partner_id": cls.customer.id,
                "user_id": user.id,
                "company_id": user.company_id.id,
                "team_id": False,
                "state": "sale",
                "date_order": fields.Datetime.now() - timedelta(days=days_ago),
                "order_line": [line],
                **values,
            }
        )

from lxml import etree
from lxml.builder import E

from odoo.fields import Command
from odoo.tests import HttpCase, tagged

from ..sales_case import SalesCase
from .installed_views import installed_view

LINES = """
    <field name="child_ids" mode="kanban">
        <kanban>
            <templates>
                <t t-name="card">
                    <field name="name"/><field name="color" widget="owlboard_color"/>
                </t>
            </templates>
        </kanban>
        <form><field name="name"/><widget name="owlboard_favorite"/></form>
    </field>
"""
REVENUE = """
    <widget name="owlboard_tile" options="{'kind': 'bar', 'indicator': 'sale.revenue', 'link': 'partner_id', 'groupby': 'date_order:month'}"/>
"""  # noqa: E501
BOARD = """
    <notebook>
        <page string="First"/>
        <page string="Sales" name="board">
            <widget name="owlboard_board" options="{'board': 'web_owlboard.board_sales'}"/>
        </page>
    </notebook>
"""
ORDERS = {"model": "sale.order", "link": "partner_id"}


def figure(name: str, widget: str = "owlboard_kpi", **options: object) -> str:
    node = E.div({"class": name}, E.widget(name=widget, options=repr(options)))
    return etree.tostring(node, encoding="unicode")


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestTourWidgets(SalesCase, HttpCase):
    """Widgets on the form of a contact who has one address and two orders."""

    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        groups = "sales_team.group_sale_salesman,base.group_partner_manager"
        cls.user = cls.seller("tour_widgets", cls.home, groups)
        cls.customer.write({"user_id": cls.user.id, "child_ids": [Command.create({"name": "A"})]})
        cls.sell(cls.user, 100)
        cls.sell(cls.user, 200)

    def run_on_form(self, tour: str, *nodes: str) -> None:
        view = installed_view(
            self.env,
            {"model": "res.partner", "arch": f"<form>{''.join(nodes)}</form>", "priority": 99},
        )
        action = self.env["ir.actions.act_window"].create(
            {"name": "Contact", "res_model": "res.partner", "view_mode": "form", "view_id": view.id}
        )
        self.start_tour(f"/odoo/action-{action.id}/{self.customer.id}", tour, login=self.user.login)

    def test_discarded_lines_save_nothing(self) -> None:
        self.run_on_form("owlboard_star_on_a_line", LINES)
        self.assertEqual(self.env["res.partner"].search_count([("name", "=", "Never saved")]), 0)
        self.assertRecordValues(self.customer.child_ids, [{"name": "A", "color": 0}])

    def test_tile_figure_and_board_agree_on_a_contact(self) -> None:
        self.sell(self.user, 400, partner_id=self.customer.child_ids.id)
        self.sell(self.user, 9000, partner_id=self.user.partner_id.id)
        kpi = figure("kpi", indicator="sale.revenue", link="partner_id")
        self.run_on_form("owlboard_revenue_of_a_contact", REVENUE, kpi, BOARD)

    def test_links_that_lead_to_the_record(self) -> None:
        contact = self.customer
        self.sell(self.user, 300, partner_id=self.user.partner_id.id)
        self.env["calendar.event"].create(
            {"name": "Visit", "user_id": self.user.id, "partner_ids": [Command.set(contact.ids)]}
        )
        self.env["res.partner.category"].create({"name": "Numbered", "color": contact.id})
        # The second is about another model's record that happens to have the contact's id.
        for model in ("res.partner", "crm.lead"):
            self.env["mail.followers"].create(
                {"res_model": model, "res_id": contact.id, "partner_id": contact.child_ids.id}
            )
        followers = {"model": "mail.followers", "link": "res_id"}
        address = ("partner_id", "=", contact.child_ids.id)
        self.run_on_form(
            "owlboard_right_links",
            figure("many2one", **ORDERS),
            figure("path", model="sale.order.line", link="order_id.partner_id"),
            figure("id", model="res.partner", link="id"),
            figure("many2many", model="calendar.event", link="partner_ids"),
            figure("integer", model="res.partner.category", link="color"),
            figure("of", model="sale.order", link="user_id", of="user_id"),
            figure("reference", **followers, domain=[address]),
            figure(
                "narrowed_reference",
                **followers,
                domain=[address, ("res_model", "=", "res.partner")],
            ),
        )

    def test_links_that_lead_elsewhere_are_named(self) -> None:
        sellers = {**ORDERS, "link": "user_id"}
        self.run_on_form(
            "owlboard_wrong_links",
            figure("kpi", **sellers),
            figure("sparkline", "owlboard_sparkline", **sellers, date_field="date_order"),
            figure("id", model="sale.order", link="id"),
            figure("of", **ORDERS, of="user_id"),
            figure("amount", model="sale.order", link="amount_total"),
        )

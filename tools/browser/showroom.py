"""What the screens need beside Odoo's demo data, most of which is dated on one day."""

import random
from datetime import timedelta

from odoo import fields
from odoo.api import Environment
from odoo.fields import Command

ORDERS = 140
DAYS = 360


def _add_orders(env: Environment, draw: random.Random) -> None:
    partners = env["res.partner"].search(
        [("is_company", "=", True), ("ref_company_ids", "=", False)], limit=12
    )
    products = env["sale.order.line"].search([("price_unit", ">", 100)]).product_id
    sellers = env.ref("base.user_admin") | env.ref("base.user_demo")
    orders = env["sale.order"].create(
        [
            {
                "partner_id": draw.choice(partners).id,
                "user_id": draw.choice(sellers).id,
                "order_line": [
                    Command.create(
                        {"product_id": product.id, "product_uom_qty": draw.randint(2, 14)}
                    )
                    for product in draw.sample(list(products), 3)
                ],
            }
            for _order in range(ORDERS)
        ]
    )
    orders.action_confirm()
    for order in env["sale.order"].search([("state", "=", "sale")]):
        order.date_order = fields.Datetime.now() - timedelta(days=DAYS * draw.random() ** 1.8)
    orders[:5].date_order = fields.Datetime.now()


def prepare(env: Environment) -> dict[str, int]:
    """Commits, and gives the ids of the presets' boards."""
    admin = env.ref("base.user_admin")
    admin.write({"odoobot_state": "disabled", "tour_enabled": False})
    _add_orders(env(context={"tracking_disable": True}), random.Random(19))
    leads = env["crm.lead"].search([("user_id", "=", admin.id), ("type", "=", "opportunity")])
    for at, lead in enumerate(leads):
        lead.date_deadline = fields.Date.today() + timedelta(days=(-3, 1, 12, 20)[at % 4])
    for name in ("sale.order", "crm.lead", "project.task"):
        for record in env[name].with_user(admin).search([], limit=2):
            env["owlboard.favorite"].with_user(admin).set_favorite(name, record.id, True)
    env.cr.commit()  # pylint: disable=invalid-commit
    return {
        preset.name: preset.board_id.id
        for preset in env["owlboard.preset"].search([("name", "!=", False)])
    }

"""The users and records that the browser and the load need. Each function commits."""

from datetime import date, timedelta
from typing import Any

from odoo.api import Environment
from odoo.fields import Command

from . import live

CARDS = 200


def _users(env: Environment, logins: list[str]) -> Any:
    group = env.ref("sales_team.group_sale_manager")
    values = [{"name": it, "login": it, "password": it, "group_ids": group.ids} for it in logins]
    return env["res.users"].with_context(no_reset_password=True).create(values)


def for_kanban(env: Environment) -> int:
    """Gives an action that lists the cards. The user `plain` has switched cues off."""
    cued, plain = _users(env, ["cued", "plain"])
    env["res.users.settings"]._find_or_create_for_user(plain).owlboard_hide_cues = True
    stages = env["crm.stage"].create([{"name": f"Stage {at}"} for at in range(5)])
    partners = env["res.partner"].search([("is_company", "=", True)], limit=5)
    leads = env["crm.lead"].create(
        [
            {
                "name": f"Card {at}",
                "type": "opportunity",
                "stage_id": stages[at % 5].id,
                "partner_id": partners[at % len(partners)].id,
                "user_id": (cued | plain)[at % 2].id,
                "expected_revenue": 100 * at,
                "date_deadline": date.today() + timedelta(days=at % 17 - 4),
            }
            for at in range(CARDS)
        ]
    )
    for lead in leads[::2]:
        lead.activity_schedule("mail.mail_activity_data_todo", lead.date_deadline)
    action = env["ir.actions.act_window"].create(
        {
            "name": "Cards",
            "res_model": "crm.lead",
            "view_mode": "kanban",
            "view_id": env.ref("crm.crm_case_kanban_view_leads").id,
            "domain": [("id", "in", leads.ids)],
            "cache": False,
        }
    )
    env.cr.commit()  # pylint: disable=invalid-commit
    return int(action.id)


def for_load(env: Environment, logins: list[str]) -> dict[str, object]:
    """Gives a board that counts all orders, and that figure with those of the Sales preset.

    After the first three, the users are in turn managers, managers abroad, and the seeded
    salespeople, who see their own orders.
    """
    sellers = env["res.users"].search([("login", "=like", "bench%")], order="id")
    for login, seller in zip(logins[5::3], sellers, strict=False):
        seller.write({"login": login, "password": login})
    users = _users(env, [login for login in logins if login not in logins[5::3]])
    users.filtered(lambda it: it.login in logins[4::3]).tz = "Asia/Tokyo"
    count = {"model": "sale.order"}
    queries = [count, *live.figures_of(env, live.SALES)]
    board = env["owlboard.board"].create(
        {
            "name": "Load",
            "group_ids": env.ref("base.group_user").ids,
            "tile_ids": [Command.create({"name": "Orders", "query": count})],
        }
    )
    env["ir.cron"].search([("active", "=", True)]).active = False
    order = {
        "partner_id": users[0].partner_id.id,
        "order_line": [
            (
                0,
                0,
                {
                    "product_id": env["sale.order.line"]
                    .search([], order="id desc", limit=1)
                    .product_id.id
                },
            )
        ],
    }
    # Odoo would look for a bundle on the replica just after writing it.
    env["ir.qweb"]._pregenerate_assets_bundles()
    env.cr.commit()  # pylint: disable=invalid-commit
    upkeep = env.ref("web_owlboard.cron_parts").id
    return {"board": board.id, "queries": queries, "order": order, "upkeep": upkeep}

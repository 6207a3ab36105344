"""What the screens need beside the demo company."""

from odoo.api import Environment

from ..demo.company import seed


def prepare(env: Environment) -> dict[str, int]:
    """Commits, and gives the ids of the presets' boards, and of the best customer."""
    seed(env)
    admin = env.ref("base.user_admin")
    admin.write({"odoobot_state": "disabled", "tour_enabled": False})
    for name in ("sale.order", "crm.lead", "project.task"):
        for record in env[name].with_user(admin).search([], limit=2):
            env["owlboard.favorite"].with_user(admin).set_favorite(name, record.id, True)
    _place_boards(env)
    env.cr.commit()  # pylint: disable=invalid-commit
    [(customer,)] = env["account.move"]._read_group(
        [("move_type", "=", "out_invoice")],
        ["commercial_partner_id"],
        order="__count desc",
        limit=1,
    )
    return {"customer": customer.id} | {
        preset.name: preset.board_id.id
        for preset in env["owlboard.preset"].search([("name", "!=", False)])
    }


def _place_boards(env: Environment) -> None:
    board = env.ref("web_owlboard.board_sales").with_user(env.ref("base.user_admin"))
    for offer in board.read_places()["offers"]:
        if offer["label"] in ("Sales / Reporting", "Sales / Orders / Quotations"):
            board.add_place(offer["key"], offer["kind"] == "menu" and "Overview")
    env["res.config.settings"].create({"owlboard_contact_page": True}).set_values()

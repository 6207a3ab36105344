"""What the screens need beside the demo company."""

from odoo.api import Environment

from ..demo.company import seed


def prepare(env: Environment) -> dict[str, int]:
    """Commits, and gives the ids of the presets' boards."""
    seed(env)
    admin = env.ref("base.user_admin")
    admin.write({"odoobot_state": "disabled", "tour_enabled": False})
    for name in ("sale.order", "crm.lead", "project.task"):
        for record in env[name].with_user(admin).search([], limit=2):
            env["owlboard.favorite"].with_user(admin).set_favorite(name, record.id, True)
    env.cr.commit()  # pylint: disable=invalid-commit
    return {
        preset.name: preset.board_id.id
        for preset in env["owlboard.preset"].search([("name", "!=", False)])
    }

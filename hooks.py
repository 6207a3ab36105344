from odoo.api import Environment

from .models.views.ir_ui_view import VIEW_TYPES

_TYPES = [name for name, _label in VIEW_TYPES]


def uninstall_hook(env: Environment) -> None:
    """Disarms what users and administrators made by hand, which Odoo does not remove."""
    mentions = "owlboard\\_"
    views = env["ir.ui.view"].with_context(active_test=False)
    views.search([("inherit_id", "!=", False), ("arch_db", "like", mentions)]).active = False
    env["ir.filters"].search([("domain", "like", mentions)]).active = False
    actions = env["ir.actions.act_window"]
    for name in _TYPES:
        for action in actions.search([("view_mode", "like", name)]):
            modes = [mode for mode in action.view_mode.split(",") if mode.strip() not in _TYPES]
            action.view_mode = ",".join(modes) or "list,form"
        actions.search([("mobile_view_mode", "=", name)]).mobile_view_mode = "kanban"
    env["ir.actions.act_window.view"].search([("view_mode", "in", _TYPES)]).unlink()
    views.search([("type", "in", _TYPES)]).with_context(_force_unlink=True).unlink()
    _forget_mixin_fields(env)
    env["ir.config_parameter"].search([("key", "=like", "web\\_owlboard.%")]).unlink()


def _forget_mixin_fields(env: Environment) -> None:
    """Odoo files them under the app of each model, if that was installed after this addon."""
    env.flush_all()
    env.cr.execute(
        """WITH gone AS (
            DELETE FROM ir_model_fields
            WHERE name IN ('owlboard_cue', 'owlboard_cues', 'owlboard_starred') RETURNING id)
        DELETE FROM ir_model_data
        WHERE model = 'ir.model.fields' AND res_id IN (SELECT id FROM gone)"""
    )
    env.invalidate_all()

from typing import Any

from lxml import etree

from odoo.api import Environment

from .models.views.ir_ui_view import VIEW_TYPES

_TYPES = [name for name, _label in VIEW_TYPES]
_MENTION = "owlboard\\_"
_OUR_NODES = "//*[self::field or self::widget][starts-with(@name, 'owlboard_')][not(@position)]"


def uninstall_hook(env: Environment) -> None:
    """Disarms what users and administrators made by hand, which Odoo does not remove."""
    env["ir.filters"].search([("domain", "like", _MENTION)]).active = False
    actions = env["ir.actions.act_window"]
    for name in _TYPES:
        for action in actions.search([("view_mode", "like", name)]):
            modes = [mode for mode in action.view_mode.split(",") if mode.strip() not in _TYPES]
            action.view_mode = ",".join(modes) or "list,form"
        actions.search([("mobile_view_mode", "=", name)]).mobile_view_mode = "kanban"
    env["ir.actions.act_window.view"].search([("view_mode", "in", _TYPES)]).unlink()
    views = env["ir.ui.view"].with_context(active_test=False, lang=None)
    views.search([("type", "in", _TYPES)]).with_context(_force_unlink=True).unlink()
    _take_out_of_views(views)
    _forget_mixin_fields(env)
    env["ir.config_parameter"].search([("key", "=like", "web\\_owlboard.%")]).unlink()


def _take_out_of_views(views: Any) -> None:
    """The rest of each view stays, since others may rest on it."""
    leaving = views.env["ir.module.module"].search([("state", "=", "to remove")]).mapped("name")
    found = views.search([("arch_db", "like", _MENTION), ("type", "!=", "qweb")], order="id desc")
    for view in found.filtered(lambda view: view.model_data_id.module not in leaving):
        arch = etree.fromstring(view.arch_db)
        for node in arch.xpath(_OUR_NODES):
            node.getparent().remove(node)
        for node in arch.xpath("//*[starts-with(@widget, 'owlboard_')]"):
            del node.attrib["widget"]
            node.attrib.pop("options", None)
        text = etree.tostring(arch, encoding="unicode")
        if "owlboard_" in text and view.inherit_id:
            view.active = False
        else:
            view.arch_db = text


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

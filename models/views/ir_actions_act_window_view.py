from odoo import fields, models

from .ir_ui_view import VIEW_TYPES


class IrActionsActWindowView(models.Model):
    _inherit = "ir.actions.act_window.view"

    view_mode = fields.Selection(
        selection_add=VIEW_TYPES, ondelete={name: "cascade" for name, _label in VIEW_TYPES}
    )

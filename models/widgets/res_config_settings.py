from odoo import fields, models

from .base import HIDE_SUMMARY


class ResConfigSettings(models.TransientModel):
    _inherit = "res.config.settings"

    # The parameter says the opposite, since Odoo cannot store one that is false.
    owlboard_order_summary = fields.Boolean(
        "Summary of Orders",
        default=lambda self: not self.env["ir.config_parameter"].sudo().get_param(HIDE_SUMMARY),
    )

    def set_values(self) -> None:
        parameters = self.env["ir.config_parameter"]
        if bool(parameters.get_param(HIDE_SUMMARY)) == self.owlboard_order_summary:
            parameters.set_param(HIDE_SUMMARY, not self.owlboard_order_summary)
        return super().set_values()

from odoo import fields, models


class ResConfigSettings(models.TransientModel):
    _inherit = "res.config.settings"

    owlboard_currency_id = fields.Many2one(
        related="company_id.currency_id", string="Currency of Targets"
    )
    owlboard_daily_revenue_target = fields.Monetary(
        related="company_id.owlboard_daily_revenue_target",
        currency_field="owlboard_currency_id",
        readonly=False,
    )

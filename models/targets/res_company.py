from odoo import fields, models


class ResCompany(models.Model):
    _inherit = "res.company"

    owlboard_daily_revenue_target = fields.Monetary(
        "Daily Revenue Target",
        # Portal users can read their company.
        groups="base.group_user",
    )

    _owlboard_daily_revenue_target_positive = models.Constraint(
        "CHECK (owlboard_daily_revenue_target >= 0)",
        "The daily revenue target cannot be negative.",
    )

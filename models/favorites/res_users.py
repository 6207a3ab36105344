from odoo import fields, models


class ResUsers(models.Model):
    _inherit = "res.users"

    # What a user inherits from its partner does not keep `exportable`.
    owlboard_starred = fields.Boolean(
        related="partner_id.owlboard_starred", related_sudo=False, exportable=False
    )

from odoo import fields, models


class ResUsers(models.Model):
    _inherit = "res.users"

    # What a user inherits from its partner does not keep `exportable`.
    owlboard_cues = fields.Json(
        related="partner_id.owlboard_cues", related_sudo=False, exportable=False
    )
    owlboard_cue = fields.Char(
        related="partner_id.owlboard_cue", related_sudo=False, exportable=False
    )

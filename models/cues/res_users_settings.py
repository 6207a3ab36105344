from odoo import fields, models


class ResUsersSettings(models.Model):
    _inherit = "res.users.settings"

    owlboard_hide_cues = fields.Boolean("Hide Kanban Cues")

from odoo import api, models
from odoo.api import Self, ValuesType


class MailMessage(models.Model):
    _inherit = "mail.message"

    @api.model_create_multi
    def create(self, vals_list: list[ValuesType]) -> Self:
        self.env["owlboard.cues"]._note_changes(
            vals.get("model")
            for vals in vals_list
            if vals.get("message_type", "comment") in ("email", "comment")
        )
        return super().create(vals_list)

from odoo import api, models
from odoo.api import Self, ValuesType

from .answers import AUTOMATIC


def _may_ask_or_answer(vals: ValuesType) -> bool:
    kind = vals.get("message_type")
    return bool(vals.get("partner_ids")) if kind == "notification" else kind not in AUTOMATIC


class MailMessage(models.Model):
    _inherit = "mail.message"

    @api.model_create_multi
    def create(self, vals_list: list[ValuesType]) -> Self:
        self.env["owlboard.cues"]._note_changes(
            vals.get("model") for vals in vals_list if _may_ask_or_answer(vals)
        )
        return super().create(vals_list)

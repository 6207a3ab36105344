from odoo import api, models
from odoo.api import Self, ValuesType

from .signals import note_sent


class BusBus(models.Model):
    _inherit = "bus.bus"

    @api.model_create_multi
    def create(self, vals_list: list[ValuesType]) -> Self:
        messages: Self = super().create(vals_list)
        channels = (vals.get("channel") or "" for vals in vals_list)
        note_sent(self.env, zip(messages.ids, channels, strict=True))
        return messages

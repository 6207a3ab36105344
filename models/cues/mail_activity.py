from typing import Literal

from odoo import api, models
from odoo.api import Self, ValuesType


class MailActivity(models.Model):
    _inherit = "mail.activity"

    @api.model_create_multi
    def create(self, vals_list: list[ValuesType]) -> Self:
        activities = super().create(vals_list)
        activities._signal_cues()
        return activities

    def write(self, vals: ValuesType) -> Literal[True]:
        self._signal_cues()
        return super().write(vals)

    def unlink(self) -> Literal[True]:
        self.exists()._signal_cues()
        return super().unlink()

    def _signal_cues(self) -> None:
        # Only the name of the model, which must not make a permitted write fail.
        self.env["owlboard.cues"]._note_changes(self.sudo().mapped("res_model"))

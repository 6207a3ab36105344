from contextlib import suppress
from typing import Literal

from odoo import api, models
from odoo.api import Self, ValuesType
from odoo.exceptions import MissingError


class MailActivity(models.Model):
    _inherit = "mail.activity"

    @api.model_create_multi
    def create(self, vals_list: list[ValuesType]) -> Self:
        activities = super().create(vals_list)
        activities._signal_cues()
        return activities

    def write(self, vals: ValuesType) -> Literal[True]:
        self._signal_cues()
        result = super().write(vals)
        if self and vals.keys() & {"res_model", "res_model_id"}:
            self._signal_cues()
        return result

    def unlink(self) -> Literal[True]:
        self._signal_cues()
        return super().unlink()

    def _signal_cues(self) -> None:
        # Only the name of the model, which must not make a permitted write fail.
        names = set()
        for activity in self.sudo():
            with suppress(MissingError):
                names.add(activity.res_model)
        self.env["owlboard.cues"]._note_changes(names)

from typing import Literal

from odoo import api, models
from odoo.api import Self, ValuesType


class OwlboardTile(models.Model):
    _inherit = "owlboard.tile"

    @api.model_create_multi
    def create(self, vals_list: list[ValuesType]) -> Self:
        with self.env["owlboard.live"]._changing_watched_models():
            return super().create(vals_list)

    def write(self, vals: ValuesType) -> Literal[True]:
        if not vals.keys() & {"query", "options"}:
            return super().write(vals)
        with self.env["owlboard.live"]._changing_watched_models():
            return super().write(vals)

    def unlink(self) -> Literal[True]:
        with self.env["owlboard.live"]._changing_watched_models():
            return super().unlink()

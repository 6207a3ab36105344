from typing import Literal

from odoo import models
from odoo.api import ValuesType


class OwlboardBoard(models.Model):
    _inherit = "owlboard.board"

    def write(self, vals: ValuesType) -> Literal[True]:
        matters = bool(self and vals.keys() & {"active", "user_id", "group_ids"})
        with self.env["owlboard.live"]._changing_watched_models(matters):
            return super().write(vals)

    def unlink(self) -> Literal[True]:
        # PostgreSQL deletes the tiles, unknown to their model.
        with self.env["owlboard.live"]._changing_watched_models(bool(self)):
            return super().unlink()

from typing import Literal

from odoo import models


class OwlboardBoard(models.Model):
    _inherit = "owlboard.board"

    def unlink(self) -> Literal[True]:
        # PostgreSQL deletes the tiles, unknown to their model.
        with self.env["owlboard.live"]._changing_watched_models():
            return super().unlink()

from typing import Any

from odoo import fields, models

from .figures import TileFigure


class OwlboardTile(models.Model):
    _inherit = "owlboard.tile"

    fault_reported = fields.Boolean(copy=False, groups=fields.NO_ACCESS)

    def _note_outcome(self, figure: TileFigure, told: Any) -> None:
        """Tells the board's owner, once, of a fault in the tile's definition."""
        fault = figure.error if figure.error and figure.error["code"] == "invalid" else None
        if bool(fault) == self.fault_reported or (figure.error and not fault):
            return
        self.fault_reported = bool(fault)
        owner = self.board_id.user_id
        if fault and owner.active and owner != told:
            tile = self.with_context(lang=owner.lang)
            subject = tile.env._("“%s” cannot be computed", tile.name)
            # The cause is in another's language, and comes from another's view of the data.
            text = tile.env._("Alerts or digests use this tile. The board shows what is wrong.")
            self.env["owlboard.errand"]._notify_fault(owner, subject, text, self.board_id)

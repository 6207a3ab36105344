import hashlib
import json
from typing import Any

from odoo import fields, models
from odoo.api import ValuesType

from ..indicators.library import keys_in, parts_of
from .figures import TileFigure


class OwlboardTile(models.Model):
    _inherit = "owlboard.tile"

    fault_reported = fields.Boolean(copy=False, groups=fields.NO_ACCESS)

    def _signature(self) -> str:
        """It is stored, so a change to how an unchanged tile is read would hide its snapshots."""
        total, library = self._total(), self._library()
        meanings = [
            [library.indicator(key).formula, part.sources[0].query]
            for key in keys_in(total)
            for part in parts_of(library, key)
        ]
        text = json.dumps([total, meanings] if meanings else total, sort_keys=True)
        return hashlib.sha256(text.encode()).hexdigest()[:16]

    def _rewrite(self, values: ValuesType) -> None:  # pylint: disable=missing-return
        own = [("history_id.tile_id", "=", self.id), ("signature", "=", self._signature())]
        snapshots = self.env["owlboard.snapshot"].search(own)
        super()._rewrite(values)
        snapshots.signature = self._signature()

    def _saved_scopes(self) -> list[models.BaseModel]:
        alerts = self.env["owlboard.alert"].search([("tile_id", "=", self.id)])
        digests = self.env["owlboard.digest"].search([("board_id", "=", self.board_id.id)])
        return [*super()._saved_scopes(), *alerts, *digests]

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

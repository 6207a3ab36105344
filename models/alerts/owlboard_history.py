from datetime import datetime, timedelta
from typing import Any

from odoo import api, fields, models
from odoo.api import Environment
from odoo.exceptions import UserError

from ...engine import Viewer
from ..tiles.tile import plain_queries
from .figures import TileFigure

DAYS_KEPT = 730


def _has_date(tile: Any) -> bool:
    """At the start of a day, a figure for that day would always be 0."""
    return any(part.get("date_field") for part in plain_queries(tile._total()))


class OwlboardHistory(models.Model):
    """One user's wish for daily snapshots of a tile, in one selection of companies."""

    _name = "owlboard.history"
    _inherit = ["owlboard.errand"]
    _description = "Owlboard History"
    _rec_name = "tile_id"

    tile_id = fields.Many2one("owlboard.tile", required=True, ondelete="cascade", index=True)
    board_id = fields.Many2one(related="tile_id.board_id")

    _once = models.UniqueIndex("(user_id, tile_id, companies)", "This history is already kept.")

    @api.model
    def set_kept(self, tile_id: int, value: bool) -> None:
        """Starts the current user's history of a tile, or ends and deletes it."""
        tile = self._readable("owlboard.tile", tile_id)
        history = self._own(tile_id=tile.id, companies=self._selected_companies())
        if not value:
            history.unlink()
        elif not history:
            if _has_date(tile):
                raise UserError(self.env._("A figure with a date needs no history."))
            figure = self._number_of(tile)
            # The figure was computed as the user. Only storing it takes more than their rights.
            history._save(tile_id=tile.id).sudo()._keep(figure)

    def _following_run(self, viewer: Viewer) -> datetime:
        tomorrow: datetime = self._at(viewer, viewer.calendar.today + timedelta(days=1), 0)
        return tomorrow

    def _run(self, env: Environment) -> None:
        # With a company withdrawn, it would be another figure.
        is_same = self.with_env(env)._selected_companies() == self.companies
        if (
            is_same
            and not _has_date(self.tile_id)
            and (figure := self._figure_of(env, self.tile_id))
        ):
            self._keep(figure)

    def _keep(self, figure: TileFigure) -> None:
        snapshots = self.env["owlboard.snapshot"]
        today = Viewer(figure.tile.env).calendar.today
        is_kept = snapshots.search_count([("history_id", "=", self.id), ("date", "=", today)])
        if figure.number is not None and not is_kept:
            values = {"date": today, "value": figure.number, "signature": self.tile_id._signature()}
            snapshots.create({"history_id": self.id, **values})

    def _points(self) -> dict[int, list[tuple[str, float]]]:
        """By tile. Snapshots from before a change to its query are of another figure."""
        points: dict[int, list[tuple[str, float]]] = {item.tile_id.id: [] for item in self}
        signatures = {item: item.tile_id._signature() for item in self}
        for item in self.env["owlboard.snapshot"].search_fetch([("history_id", "in", self.ids)]):
            if item.signature == signatures[item.history_id]:
                points[item.history_id.tile_id.id].append((str(item.date), item.value))
        return points


class OwlboardSnapshot(models.Model):
    _name = "owlboard.snapshot"
    _description = "Owlboard Snapshot"
    _order = "date, id"
    _log_access = False

    history_id = fields.Many2one("owlboard.history", required=True, ondelete="cascade")
    date = fields.Date(required=True)
    value = fields.Float(required=True)
    signature = fields.Char(required=True)

    _once = models.UniqueIndex("(history_id, date)", "A history has one snapshot a day.")

    @api.autovacuum
    def _gc_old(self) -> None:
        self.search([("date", "<", fields.Date.today() - timedelta(days=DAYS_KEPT))]).unlink()

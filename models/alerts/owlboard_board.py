from typing import Any
from urllib.parse import quote, urlencode

from odoo import api, models

from ..tiles.saved_scope import as_address


class OwlboardBoard(models.Model):
    _inherit = "owlboard.board"

    def _url(self, scope: dict[str, Any] | None = None) -> str:
        query = urlencode(as_address(scope), quote_via=quote)
        return f"{self.get_base_url()}/odoo/owlboard/{self.id}{query and '?'}{query}"

    @api.model
    @api.readonly
    def read_dashboard(self, board_id: int | None = None) -> dict[str, Any]:
        """With the current user's digest, alerts and histories."""
        answer: dict[str, Any] = super().read_dashboard(board_id)
        if board := answer["board"]:
            own = [("user_id", "=", self.env.uid), ("tile_id.board_id", "=", board["id"])]
            alerts = self.env["owlboard.alert"].search_fetch(own).grouped("tile_id")
            histories = self.env["owlboard.history"]
            companies = [("companies", "=", histories._selected_companies())]
            points = histories.search_fetch(own + companies)._points()
            digest = self.env["owlboard.digest"]._own(board_id=board["id"])
            board["digest"] = digest.frequency
            if digest:
                board["digest_settings"] = _settings(digest)
            for tile in board["tiles"]:
                if alert := alerts.get(self.env["owlboard.tile"].browse(tile["id"])):
                    tile["alert"] = {name: alert[name] for name in ("condition", "threshold")}
                    tile["alert"] |= _settings(alert)
                    if alert.tile_id._is_ratio():
                        tile["alert"]["is_ratio"] = True
                if tile["id"] in points:
                    tile["history"] = points[tile["id"]]
        return answer


def _settings(subscription: Any) -> dict[str, Any]:
    return {
        name: subscription[name] for name in ("scope", "include_unfinished") if subscription[name]
    }

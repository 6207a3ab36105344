from typing import Any

from odoo import api, models


class OwlboardBoard(models.Model):
    _inherit = "owlboard.board"

    def _url(self) -> str:
        return f"{self.get_base_url()}/odoo/owlboard/{self.id}"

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
            board["digest"] = self.env["owlboard.digest"]._own(board_id=board["id"]).frequency
            for tile in board["tiles"]:
                if alert := alerts.get(self.env["owlboard.tile"].browse(tile["id"])):
                    tile["alert"] = {name: alert[name] for name in ("condition", "threshold")}
                    if alert.tile_id._is_ratio():
                        tile["alert"]["is_ratio"] = True
                if tile["id"] in points:
                    tile["history"] = points[tile["id"]]
        return answer

import base64
from typing import Any
from urllib.parse import quote, urlencode

from odoo import api, models

from ..tiles.saved_scope import as_address, checked_scope
from .digest.contents import read_board
from .digest.sheets import board_workbook


class OwlboardBoard(models.Model):
    _inherit = "owlboard.board"

    def _url(self, scope: dict[str, Any] | None = None) -> str:
        query = urlencode(as_address(scope), quote_via=quote)
        return f"{self.get_base_url()}/odoo/owlboard/{self.id}{query and '?'}{query}"

    @api.readonly
    def export_workbook(self, scope: object = None) -> str:
        """All its tiles as an XLSX file in base64, as the current user sees them."""
        board = self.env["owlboard.digest"]._readable(self._name, self[:1].id)
        contents = read_board(board, checked_scope(self.env, scope), None)
        shown = [it for it in contents if not (it.figure and it.figure.is_forbidden)]
        return base64.b64encode(board_workbook(board, shown)).decode()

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
            if self.env.user.has_group("web_owlboard.group_manager"):
                given = digest._given(board["id"])
                board["colleagues"] = {
                    "user_ids": given.user_id.ids,
                    "frequency": given[:1].frequency,
                }
                if given and not digest:
                    board["digest_settings"] = _settings(given[0])
            for tile in board["tiles"]:
                if alert := alerts.get(self.env["owlboard.tile"].browse(tile["id"])):
                    tile["alert"] = {name: alert[name] for name in ("condition", "threshold")}
                    tile["alert"] |= _settings(alert)
                    tile["alert"] |= {"watch": alert.watch} if alert.watch != "figure" else {}
                    tile["alert"] |= {"each_group": True} if alert.each_group else {}
                    if alert.tile_id._is_ratio():
                        tile["alert"]["is_ratio"] = True
                if tile["id"] in points:
                    tile["history"] = points[tile["id"]]
        return answer


def _settings(subscription: Any) -> dict[str, Any]:
    return {
        name: subscription[name] for name in ("scope", "include_unfinished") if subscription[name]
    }

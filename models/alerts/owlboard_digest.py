from datetime import date, datetime, timedelta
from typing import Any

from odoo import api, fields, models
from odoo.api import Environment
from odoo.exceptions import UserError
from odoo.tools.misc import format_date

from ...engine import Viewer
from ..tiles.saved_scope import checked_scope
from .figures import TileFigure, read_for_digest
from .wording import days_text

HOUR = 7


class OwlboardDigest(models.Model):
    _name = "owlboard.digest"
    _inherit = ["owlboard.scoped"]
    _description = "Owlboard Digest"
    _rec_name = "board_id"

    board_id = fields.Many2one("owlboard.board", required=True, ondelete="cascade", index=True)
    frequency = fields.Selection([("daily", "Daily"), ("weekly", "Weekly")], required=True)

    _once = models.UniqueIndex("(user_id, board_id)", "You already get this board by mail.")

    @api.model
    def subscribe(
        self,
        board_id: int,
        frequency: str | bool,
        scope: object = None,
        include_unfinished: bool = False,
    ) -> None:
        """Sets how often the current user gets a board by mail. No frequency ends it."""
        board = self._readable("owlboard.board", board_id)
        digest = self._own(board_id=board.id)
        if not frequency:
            digest.unlink()
            return
        if frequency not in ("daily", "weekly"):
            raise UserError(self.env._("A digest is daily or weekly."))
        if not self.env.user.email:
            raise UserError(self.env._("Add an email address to your preferences first."))
        if not _key_figures(board):
            raise UserError(self.env._("This board has no key figures to send."))
        values = {
            "scope": checked_scope(self.env, scope),
            "include_unfinished": bool(include_unfinished),
        }
        # The date is the server's to set, like the owner.
        digest = digest._save(board_id=board.id, frequency=frequency, **values).sudo()
        viewer = Viewer(self.env)
        first = viewer.calendar.today + timedelta(days=viewer.now.hour >= HOUR)
        digest.next_run = digest._morning_from(viewer, first)

    def _following_run(self, viewer: Viewer) -> datetime:
        """After a run. One that was late and came before the hour still counts for its day."""
        return self._morning_from(viewer, viewer.calendar.today + timedelta(days=1))

    def _morning_from(self, viewer: Viewer, day: date) -> datetime:
        if self.frequency == "weekly":
            day += timedelta(days=(viewer.calendar.first_weekday - day.weekday()) % 7)
        morning: datetime = self._at(viewer, day, HOUR)
        return morning

    def _run(self, env: Environment) -> None:
        if not self._visible(env, self.board_id):
            return
        board = self.board_id.with_env(env)
        ended = None if self.include_unfinished else "days"
        figures = read_for_digest(_key_figures(board), self.scope, ended)
        for figure in figures:
            figure.tile.with_env(self.env)._note_outcome(figure, told=self.user_id)
        self.problem = False
        if shown := [figure for figure in figures if not figure.is_forbidden]:
            self._send(board, shown)

    def _send(self, board: Any, figures: list[TileFigure]) -> None:
        env = board.env
        today = format_date(env, Viewer(env).calendar.today)
        values = {
            "title": board.name,
            "url": board._url(self.scope),
            "companies": ", ".join(env.companies.mapped("name")),
            "lines": [_line(figure) for figure in figures],
        }
        body = self.env["ir.qweb"].with_context(lang=env.lang)
        self.env["mail.mail"].create(
            {
                "subject": " ".join(f"{board.name}, {today}".split()),
                "body_html": body._render("web_owlboard.digest_mail", values),
                "email_from": env.company.email_formatted or env.user.email_formatted,
                "recipient_ids": self.user_id.partner_id.ids,
                "auto_delete": True,
            }
        )
        self._send_queued_mails()


def _key_figures(board: Any) -> Any:
    return board.tile_ids.filtered(lambda tile: tile._can("digest"))


def _line(figure: TileFigure) -> dict[str, object]:
    env, result = figure.tile.env, figure.result
    notes = [figure.error["message"]] if figure.error else figure.scope_notes + figure.warnings
    beside = figure.verdict
    if not beside and result.get("previous_period") and result["previous"] is not None:
        days, value = days_text(env, result["previous_period"]), figure.format(result["previous"])
        beside = env._("vs %(days)s: %(value)s", days=days, value=value)
    return {
        "name": figure.tile.name,
        "value": figure.text,
        "beside": beside,
        "notes": " · ".join(notes),
    }

from datetime import date, datetime, timedelta
from typing import Any

from dateutil.relativedelta import relativedelta

from odoo import api, fields, models
from odoo.api import Environment, Self
from odoo.exceptions import AccessError, UserError
from odoo.tools.misc import consteq, format_date, hmac

from ...engine import Viewer
from ..tiles.saved_scope import checked_scope
from ..workbook import XLSX
from .digest.contents import Content, has_content, read_board
from .digest.sections import sections_of, shared_notes
from .digest.sheets import board_workbook

HOUR = 7
_MOST_COLLEAGUES = 200


class OwlboardDigest(models.Model):
    _name = "owlboard.digest"
    _inherit = ["owlboard.scoped"]
    _description = "Owlboard Digest"
    _rec_name = "board_id"

    board_id = fields.Many2one("owlboard.board", required=True, ondelete="cascade", index=True)
    frequency = fields.Selection(
        [("daily", "Daily"), ("weekly", "Weekly"), ("monthly", "Monthly")], required=True
    )
    subscriber_id = fields.Many2one(
        "res.users", "Subscribed By", help="The manager who set it up for this user."
    )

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
        if not self.env.user.email:
            raise UserError(self.env._("Add an email address to your preferences first."))
        digest._start(board, frequency, scope, include_unfinished)

    def _start(
        self,
        board: Any,
        frequency: object,
        scope: object,
        unfinished: object,
        by: int | None = None,
    ) -> None:
        """For the current user."""
        if frequency not in ("daily", "weekly", "monthly"):
            raise UserError(self.env._("A digest is daily, weekly or monthly."))
        if not any(map(has_content, board.tile_ids)):
            raise UserError(self.env._("This board has no figures to send."))
        values = {"scope": checked_scope(self.env, scope), "include_unfinished": bool(unfinished)}
        # The date is the server's to set, like the owner.
        digest = self._save(
            board_id=board.id, frequency=frequency, subscriber_id=by, **values
        ).sudo()
        viewer = Viewer(self.env)
        first = viewer.calendar.today + timedelta(days=viewer.now.hour >= HOUR)
        digest.next_run = digest._morning_from(viewer, first)

    @api.model
    def subscribe_colleagues(
        self,
        board_id: int,
        user_ids: object,
        frequency: str | bool = False,
        scope: object = None,
        include_unfinished: bool = False,
    ) -> None:
        """Sets whom the current manager sends a board to. Their own digests stay as they are."""
        board = self._readable("owlboard.board", board_id)
        if not self.env.user.has_group("web_owlboard.group_manager"):
            raise AccessError(self.env._("Only Owlboard managers can subscribe colleagues."))
        if not (
            isinstance(user_ids, list)
            and len(user_ids) <= _MOST_COLLEAGUES
            and all(type(it) is int and 0 < it < 2**31 for it in user_ids)
        ):
            raise UserError(self.env._("Choose at most %s colleagues.", _MOST_COLLEAGUES))
        users = self.env["res.users"].search([("id", "in", user_ids), ("id", "!=", self.env.uid)])
        given = self._given(board.id)
        given.filtered(lambda digest: digest.user_id not in users).unlink()
        for user in users:
            theirs = self._as_colleague(user, board)._own(board_id=board.id)
            if not theirs or theirs in given:
                own_board = board.with_env(theirs.env)
                theirs._start(own_board, frequency, scope, include_unfinished, by=self.env.uid)

    def _given(self, board_id: int) -> Self:
        # Configuration: a manager may know whom they have subscribed themselves.
        return self.sudo().search(
            [("board_id", "=", board_id), ("subscriber_id", "=", self.env.uid)]
        )

    def _as_colleague(self, user: Any, board: Any) -> Self:
        """In those of the selected companies that are theirs too, or else in their own."""
        # Configuration: their companies and their zone.
        own = user.sudo()
        shared = [
            it
            for it in map(int, self._selected_companies().split(","))
            if it in own.company_ids.ids
        ]
        context = {
            "lang": self.env.lang,
            "tz": own.tz,
            "allowed_company_ids": shared or own.company_id.ids,
        }
        env = self.env(user=user, context=context, su=False)
        if not (own._is_internal() and self._visible(env, board)):
            raise UserError(self.env._("This board is not shared with %s.", user.name))
        if not own.email:
            raise UserError(self.env._("%s has no email address.", user.name))
        return self.with_env(env)

    def _token(self) -> str:
        # Configuration: the key with which Odoo signs its links.
        return str(hmac(self.sudo().env, "owlboard.digest", (self.id, self.user_id.id)))

    @api.model
    def _signed(self, digest_id: int, token: str) -> Self:
        """For whoever has the link of its mail, logged in or not."""
        digest = self.sudo().browse(digest_id if digest_id < 2**31 else ()).exists()
        return (
            digest
            if digest and consteq(token.encode(), digest._token().encode())
            else digest.browse()
        )

    def _following_run(self, viewer: Viewer) -> datetime:
        """After a run. One that was late and came before the hour still counts for its day."""
        return self._morning_from(viewer, viewer.calendar.today + timedelta(days=1))

    def _morning_from(self, viewer: Viewer, day: date) -> datetime:
        if self.frequency == "weekly":
            day += timedelta(days=(viewer.calendar.first_weekday - day.weekday()) % 7)
        if self.frequency == "monthly" and day.day > 1:
            day += relativedelta(months=1, day=1)
        morning: datetime = self._at(viewer, day, HOUR)
        return morning

    def _run(self, env: Environment) -> None:
        if not self._visible(env, self.board_id):
            return
        board = self.board_id.with_env(env)
        ended = None if self.include_unfinished else "days"
        contents = read_board(board, self.scope, ended)
        for figure in filter(None, (content.figure for content in contents)):
            figure.tile.with_env(self.env)._note_outcome(figure, told=self.user_id)
        self.problem = False
        shown = [it for it in contents if not (it.figure and it.figure.is_forbidden)]
        if any(content.figure for content in shown):
            self._send(board, shown)

    def _send(self, board: Any, contents: list[Content]) -> None:
        env = board.env
        today = Viewer(env).calendar.today
        stop_url = (
            f"{board.get_base_url()}/web_owlboard/digest/{self.id}/stop?token={self._token()}"
        )
        by = self.subscriber_id.name
        values = {
            "title": board.name,
            "url": board._url(self.scope),
            "companies": " · ".join(
                [", ".join(env.companies.mapped("name")), *shared_notes(contents)]
            ),
            "sections": sections_of(contents),
            "reason": env._("%s subscribed you. The figures are those that you may see.", by)
            if by
            else "",
            "stop_url": stop_url,
        }
        body = self.env["ir.qweb"].with_context(lang=env.lang)
        workbook = {
            "name": " ".join(f"{board.name} {today}.xlsx".replace("/", " ").split()),
            "raw": board_workbook(board, contents),
            "mimetype": XLSX,
            "res_model": "mail.message",  # so that it is deleted with the mail
        }
        headers = {
            "List-Unsubscribe": f"<{stop_url}>",
            "List-Unsubscribe-Post": "List-Unsubscribe=One-Click",
        }
        self.env["mail.mail"].create(
            {
                "subject": " ".join(f"{board.name}, {format_date(env, today)}".split()),
                "body_html": body._render("web_owlboard.digest_mail", values),
                "email_from": env.company.email_formatted or env.user.email_formatted,
                "recipient_ids": self.user_id.partner_id.ids,
                "attachment_ids": self.env["ir.attachment"].create(workbook).ids,
                "headers": repr(headers),
                "auto_delete": True,
            }
        )
        self._send_queued_mails()

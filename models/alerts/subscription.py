import logging
from collections import deque
from datetime import date, datetime, time, timedelta
from time import monotonic
from typing import Any

import psycopg2
from markupsafe import Markup

from odoo import api, fields, models
from odoo.api import Environment, Self
from odoo.exceptions import AccessError, UserError

from ...engine import Viewer
from .figures import Json, TileFigure, read_figure

_logger = logging.getLogger(__name__)

BATCH = 20
# Of each kind. One cron serves everybody.
MOST_FOR_A_USER = 100
_BATCH_SECONDS = 5


class Subscription(models.AbstractModel):
    """What a cron does for one user, with that user's rights.

    Users only read and delete these. Each model's public method makes them, and sets the owner.
    """

    _name = "owlboard.errand"  # as it was released
    _description = "Owlboard Subscription"

    user_id = fields.Many2one("res.users", required=True, ondelete="cascade", index=True)
    companies = fields.Char(required=True, help="The ids of the companies that were selected.")
    next_run = fields.Datetime(required=True, default=lambda _self: fields.Datetime.now())
    problem = fields.Char(help="Why the last run failed.")

    board_id: Any  # a field of each kind

    def _run(self, env: Environment) -> None:
        """`env` is the owner's. Having no access is no fault: nothing is done then."""
        raise NotImplementedError

    def _following_run(self, viewer: Viewer) -> datetime:
        raise NotImplementedError

    @api.model
    def _selected_companies(self) -> str:
        """The current one first, since figures are in its currency."""
        ids = [self.env.company.id, *sorted((self.env.companies - self.env.company).ids)]
        return ",".join(map(str, ids))

    @api.model
    def _readable(self, model: str, record_id: object) -> Any:
        if not self.env.user._is_internal():
            raise AccessError(self.env._("Only internal users can see figures."))
        is_id = type(record_id) is int and 0 < record_id < 2**31
        record = is_id and self.env[model].search([("id", "=", record_id)])
        if not record:
            raise UserError(self.env._("That board no longer exists, or is not shared with you."))
        return record

    @api.model
    def _number_of(self, tile: Any, query: Json | None = None) -> TileFigure:
        figure = read_figure(tile, query)
        if figure.error:
            raise UserError(figure.error["message"])
        if isinstance(figure.result["value"], str):
            raise UserError(self.env._("This tile shows a date, not a number."))
        return figure

    @api.model
    def _own(self, **keys: object) -> Self:
        keys["user_id"] = self.env.uid
        return self.search([(name, "=", value) for name, value in keys.items()])

    def _save(self, **values: object) -> Self:
        # Configuration, with sudo so that nobody needs the right to write another owner.
        values |= {"user_id": self.env.uid, "companies": self._selected_companies()}
        if self:
            self.sudo().write({**values, "problem": False})
        elif len(self._own()) >= MOST_FOR_A_USER:
            raise UserError(
                self.env._("You can have %s of these. Remove one first.", MOST_FOR_A_USER)
            )
        return self or self.sudo().create(values).sudo(False)

    def _owner_env(self) -> Environment | None:
        user = self.user_id
        allowed = user._get_company_ids()
        current, *others = map(int, str(self.companies).split(","))
        if not (user.active and user._is_internal() and current in allowed):
            return None
        companies = [current, *(company for company in others if company in allowed)]
        context = {"lang": user.lang, "tz": user.tz, "allowed_company_ids": companies}
        return self.env(user=user, context=context, su=False)

    def _visible(self, env: Environment, board: Any) -> bool:
        return bool(board.active and board.with_env(env).has_access("read"))

    def _at(self, viewer: Viewer, day: date, hour: int) -> datetime:
        return viewer.to_utc(datetime.combine(day, time(hour)))

    @api.model
    def _run_due(self) -> None:
        """For the cron. What a run sends is committed with its next date, or not at all."""
        due = self.search([("next_run", "<=", fields.Datetime.now())], order="next_run, id")
        cron = self.env["ir.cron"]
        cron._commit_progress(remaining=len(due))
        left = deque(due)
        while left:
            # Slow tiles end a batch early, before Odoo would kill the worker and undo it.
            done, deadline = 0, monotonic() + _BATCH_SECONDS
            while left and done < BATCH and (not done or monotonic() < deadline):
                if subscription := left.popleft().exists():
                    subscription._run_apart()
                done += 1
            if not cron._commit_progress(done):
                break

    def _run_apart(self) -> None:
        self.env.invalidate_all()  # what the user before has read
        env = self._owner_env()
        if env is None:
            self.next_run = fields.Datetime.now() + timedelta(hours=1)
            return
        try:
            with self.env.cr.savepoint():
                self._run(env)
        except psycopg2.OperationalError:
            raise  # a conflict or a lost connection: the batch is done again
        except Exception:
            _logger.warning("%r failed", self, exc_info=True)
            self._report(env, env._("An error occurred. The server's log has the details."))
        self.next_run = self._following_run(Viewer(env))

    def _figure_of(
        self, env: Environment, tile: Any, query: Json | None = None
    ) -> TileFigure | None:
        """None where there is no figure. The owner is told once why."""
        if not self._visible(env, tile.board_id):
            return None
        figure = read_figure(tile.with_env(env), query)
        tile._note_outcome(figure, told=self.user_id)
        if figure.is_forbidden:
            return None
        self._report(env, figure.error["message"] if figure.error else "")
        return None if figure.error else figure

    def _report(self, env: Environment, problem: str) -> None:
        if problem and not self.problem:
            subject = env._("“%s” cannot be computed", self.with_env(env).sudo().display_name)
            self._notify_fault(self.user_id, subject, problem, self.board_id)
        self.problem = problem or False

    @api.model
    def _notify_fault(self, user: Any, subject: str, text: str, board: Any) -> None:
        """Once, however many of the user's subscriptions meet it that day."""
        same = [
            ("partner_ids", "in", user.partner_id.ids),
            ("subject", "=", " ".join(subject.split())),
            ("date", ">", fields.Datetime.now() - timedelta(days=1)),
        ]
        if not self.env["mail.message"].search_count(same, limit=1):
            self._notify(user, subject, text, board._url())

    @api.model
    def _notify(self, user: Any, subject: str, text: str, url: str) -> None:
        """In Odoo or by mail, as the user prefers. Mails wait in the queue for the commit."""
        thread = self.env["mail.thread"].with_context(lang=user.lang).with_company(user.company_id)
        body = Markup('<p>%s</p><p><a href="%s">%s</a></p>') % (
            text,
            url,
            thread.env._("Open the board"),
        )
        thread.message_notify(
            partner_ids=user.partner_id.ids,
            subject=" ".join(subject.split()),
            body=body,
            email_add_signature=False,
            force_send=False,
        )
        self._send_queued_mails()

    def _send_queued_mails(self) -> None:
        if cron := self.env.ref("mail.ir_cron_mail_scheduler_action", raise_if_not_found=False):
            cron._trigger()

import json
import logging
import time
from collections.abc import Sequence
from contextlib import suppress
from datetime import timedelta
from typing import Any

import psycopg2

from odoo import api, fields, models
from odoo.tools import SQL

from ...engine import Progress, limits, upkeep
from . import notes
from .shelf import DatabaseShelf

_logger = logging.getLogger(__name__)

RENEWAL_PARAMETER, RENEWAL_MINUTES = "web_owlboard.parts_renewal_minutes", 60
SIZE_PARAMETER, MEGABYTES = "web_owlboard.parts_megabytes", 1000
FORGOTTEN_AFTER = timedelta(days=7)
# Where room is short.
_CROWDED_OUT_AFTER = timedelta(days=1)
_VISITED_EVERY = timedelta(minutes=9)
_MOST_ROUNDS = 30
# Runs that readers ask for may keep a core busy for a third of the time.
_REST_FACTOR = 2
_LONGEST_REST = timedelta(minutes=10)


class OwlboardQuestion(models.Model):
    """A slow call of the engine. A scheduled action asks it again as its user, to keep its parts.

    Readers write these rows too, so all writes are raw SQL that can give way.
    """

    _name = "owlboard.question"
    _description = "Owlboard Slow Question"
    _log_access = False

    key = fields.Char()
    uid = fields.Integer("User ID")  # no foreign key, which would lock the user's row
    text = fields.Text(help="Its context and its queries, as JSON.")
    is_repeated = fields.Boolean()
    is_due = fields.Boolean(help="A reader has found its parts missing or far behind.")
    asked_at = fields.Datetime()
    visited_at = fields.Datetime()
    rests_until = fields.Datetime()
    model_names = fields.Json()
    kept_ids = fields.Json()

    _key_unique = models.Constraint("UNIQUE (key)", "A question is noted only once.")

    @api.model
    def _note(self, queries: Sequence[object], shelf: DatabaseShelf) -> None:
        notes.note(self.env, queries, shelf)

    @api.model
    def _keep_parts(self) -> None:
        """For the scheduled action. Each round is committed, so a run that is cut short goes on."""
        cron, started = self.env["ir.cron"], time.monotonic()
        self._tidy()
        questions = self._to_visit()
        cron._commit_progress(remaining=len(questions))
        renewal = timedelta(minutes=self._parameter(RENEWAL_PARAMETER, RENEWAL_MINUTES))
        progress = Progress(min(renewal, timedelta(days=limits.KEPT_DAYS) / 2), has_room=True)
        for question in questions:
            self._visit(question, progress)
            rest = min(
                timedelta(seconds=_REST_FACTOR * (time.monotonic() - started)), _LONGEST_REST
            )
            now = fields.Datetime.now()
            self._update(
                question, SQL("is_due = FALSE, visited_at = %s, rests_until = %s", now, now + rest)
            )
            if not cron._commit_progress(1):
                return
        self._tidy()

    def _to_visit(self) -> list[dict[str, Any]]:
        """A run that readers have asked for takes their questions, and those long unvisited."""
        self.env.cr.execute(
            SQL(
                """SELECT * FROM owlboard_question WHERE is_repeated AND (
                    is_due OR visited_at IS NULL OR visited_at < %s
                    OR NOT EXISTS (SELECT FROM owlboard_question WHERE is_repeated AND is_due))
                ORDER BY is_due DESC, visited_at NULLS FIRST, id""",
                fields.Datetime.now() - _VISITED_EVERY,
            )
        )
        return list(self.env.cr.dictfetchall())

    def _visit(self, question: dict[str, Any], progress: Progress) -> None:
        for _turn in range(_MOST_ROUNDS):
            try:
                with self.env.cr.savepoint():
                    is_finished = self._round(question, progress)
            except psycopg2.OperationalError as error:  # too slow, or a reader has written its row
                _logger.info("The parts of question %s wait: %s", question["id"], error)
                progress.done.clear()
                is_finished = not isinstance(error, psycopg2.errors.SerializationFailure)
            self.env["ir.cron"]._commit_progress()
            if is_finished:
                return

    def _round(self, question: dict[str, Any], progress: Progress) -> bool:
        if not notes.claim(self.env.cr, question["key"]):
            return True
        if not self.env["res.users"].search_count([("id", "=", question["uid"])]):
            self.env.cr.execute(SQL("DELETE FROM owlboard_question WHERE id = %s", question["id"]))
            return True
        context, queries = json.loads(question["text"])
        env = self.env(user=question["uid"], context=context, su=False)
        progress.has_room = self._has_room()
        library, metrics = env["owlboard.indicator"]._library(), env["owlboard.metrics"]
        shelf = env["owlboard.kept"]._shelf()
        with upkeep(env, queries, metrics._cache_backing, library, shelf, progress) as needs:
            is_finished, known = needs.is_finished, set(question["model_names"] or ())
            # Writers must log a model from before the snapshot in which its parts are computed.
            is_tracked = needs.models <= known & shelf.tracked
            if is_tracked:
                needs.work()
        if not is_tracked:
            with self.env["owlboard.live"]._changing_watched_models():
                self._store(question, "model_names", known | needs.models)
            return False
        earlier = set() if is_finished else set(question["kept_ids"] or ())
        self._store(question, "kept_ids", earlier | needs.used)
        return is_finished

    def _store(self, question: dict[str, Any], name: str, values: set[Any]) -> None:
        if sorted(values) != question[name]:
            column, text = SQL.identifier(name), json.dumps(sorted(values))
            self.env.cr.execute(
                SQL(
                    "UPDATE owlboard_question SET %s = %s WHERE id = %s",
                    column,
                    text,
                    question["id"],
                ),
                log_exceptions=False,
            )
            question[name] = sorted(values)

    def _update(self, question: dict[str, Any], assignments: SQL) -> None:
        if notes.claim(self.env.cr, question["key"]):
            self._giving_way(
                SQL("UPDATE owlboard_question SET %s WHERE id = %s", assignments, question["id"])
            )

    def _giving_way(self, statement: SQL) -> None:
        with suppress(psycopg2.errors.SerializationFailure), self.env.cr.savepoint(flush=False):
            self.env.cr.execute(statement, log_exceptions=False)

    def _tidy(self) -> None:
        live = self.env["owlboard.live"]
        unasked = FORGOTTEN_AFTER if self._has_room() else _CROWDED_OUT_AFTER
        since = fields.Datetime.now() - unasked
        self._giving_way(
            SQL(
                """DELETE FROM owlboard_question WHERE id IN (
                SELECT id FROM owlboard_question WHERE asked_at < %s FOR UPDATE SKIP LOCKED)""",
                since,
            )
        )
        self.env["owlboard.kept"]._sweep()
        with live._changing_watched_models(live._current_list().tracked != live._tracked_models()):
            pass

    def _has_room(self) -> bool:
        most = self._parameter(SIZE_PARAMETER, MEGABYTES)
        return bool(self.env["owlboard.kept"]._kilobytes() < 1024 * most)

    def _parameter(self, name: str, default: int) -> int:
        text = str(self.env["ir.config_parameter"].get_param(name))
        return int(text) if text.isdecimal() and len(text) < 9 else default

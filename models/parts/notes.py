"""What a call tells the scheduled action. A reader may be on a replica, and never fails by it."""

import hashlib
import json
import logging
import time
from collections.abc import Callable, Sequence

import psycopg2
from psycopg2.pool import PoolError

from odoo import fields
from odoo.api import SUPERUSER_ID, Environment
from odoo.fields import Domain
from odoo.sql_db import BaseCursor
from odoo.tools import SQL

from ...engine import Touch, limits
from .shelf import DatabaseShelf

_logger = logging.getLogger(__name__)

MOST_QUESTIONS = 500
MOST_QUESTIONS_OF_A_USER = 25
_MOST_CHARACTERS = 500_000
_SECONDS_BETWEEN = {"slow": 10, "behind": 3, "served": 3600}
_MOST_REMEMBERED = 5000

# This worker's notes, by database and subject: how many, and when the last was.
_noted: dict[tuple[object, ...], tuple[int, float]] = {}


def note(env: Environment, queries: Sequence[object], shelf: DatabaseShelf) -> None:
    if shelf.doubted:
        touches = [Touch(0, name, "deleted", (), None) for name in sorted(shelf.doubted)]
        _apart(
            env, lambda own: own["owlboard.change"]._record(shelf.doubted, env.uid, touches=touches)
        )
    if env.context.get("owlboard_fresh"):
        return
    finding = "slow" if shelf.was_slow else "behind" if shelf.behind else "served"
    if finding == "served" and not shelf.used:
        return
    context = {"lang": env.lang, "tz": str(env.tz), "allowed_company_ids": env.companies.ids}
    text = json.dumps([context, queries[: limits.QUERIES_PER_CALL]], default=_as_json)
    key = hashlib.blake2b(f"{env.uid} {text}".encode(), digest_size=16).hexdigest()
    # One viewer is enough to tell of parts that many share.
    subject = min(shelf.behind) if finding == "behind" else key
    if len(text) <= _MOST_CHARACTERS and _is_news((env.cr.dbname, subject), finding):
        _apart(env, lambda own: _ask(own, key, env.uid, text, finding))


def _as_json(value: object) -> object:
    return list(value) if isinstance(value, (Domain, set, frozenset)) else str(value)


def _is_news(subject: tuple[object, ...], finding: str) -> bool:
    """A slow question gets parts once it is asked again, however soon."""
    key = (*subject, finding)
    count, last = _noted.get(key, (0, 0.0))
    if (
        count >= (2 if finding == "slow" else 1)
        and time.monotonic() - last < _SECONDS_BETWEEN[finding]
    ):
        return False
    if len(_noted) >= _MOST_REMEMBERED:
        _noted.clear()
    _noted[key] = count + 1, time.monotonic()
    return True


def _apart(env: Environment, write: Callable[[Environment], None]) -> None:
    """In a transaction of its own, unless the caller's has written what its question may need."""
    env.cr.execute("SELECT pg_current_xact_id_if_assigned() IS NOT NULL")
    [(has_written,)] = env.cr.fetchall()
    # Bookkeeping that no user may touch. It reads no business data.
    try:
        if has_written:
            with env.cr.savepoint(flush=False):
                write(env(user=SUPERUSER_ID, context={}))
            return
        with env.registry.cursor() as cr:
            cr.execute("SET LOCAL lock_timeout = '100ms'")
            write(env(cr=cr, user=SUPERUSER_ID, context={}))
    except (psycopg2.Error, PoolError):
        _logger.debug("A slow question was not noted", exc_info=True)


def claim(cr: BaseCursor, key: str) -> bool:
    """Whoever writes a question's row claims it first, and gives way rather than wait."""
    cr.execute(SQL("SELECT pg_try_advisory_xact_lock(hashtextextended(%s, 0))", f"owlboard {key}"))
    return bool(cr.fetchall()[0][0])


def _ask(env: Environment, key: str, uid: int, text: str, finding: str) -> None:
    if not claim(env.cr, key):
        return
    is_due, is_repeated = finding != "served", finding != "slow"
    env.cr.execute(
        SQL(
            """WITH crowd AS (
                SELECT id, uid, rank() OVER (ORDER BY asked_at DESC, id DESC) AS of_all,
                    rank() OVER (PARTITION BY uid ORDER BY asked_at DESC, id DESC) AS of_user
                FROM owlboard_question WHERE key != %(key)s),
            forgotten AS (
                DELETE FROM owlboard_question WHERE id IN (
                    SELECT id FROM owlboard_question JOIN crowd USING (id, uid)
                    WHERE (of_all >= %(most)s OR (uid = %(uid)s AND of_user >= %(most_own)s))
                    FOR UPDATE OF owlboard_question SKIP LOCKED))
            INSERT INTO owlboard_question AS own (key, uid, text, is_repeated, is_due, asked_at)
            VALUES (%(key)s, %(uid)s, %(text)s, %(is_repeated)s, %(is_due)s, %(now)s)
            ON CONFLICT (key) DO UPDATE SET is_repeated = TRUE, asked_at = EXCLUDED.asked_at,
                is_due = own.is_due OR EXCLUDED.is_due
            RETURNING is_repeated AND is_due, (SELECT MAX(rests_until) FROM owlboard_question)""",
            key=key,
            uid=uid,
            text=text,
            is_due=is_due,
            is_repeated=is_repeated,
            now=fields.Datetime.now(),
            most=MOST_QUESTIONS,
            most_own=MOST_QUESTIONS_OF_A_USER,
        ),
        log_exceptions=False,
    )
    [(is_wanted, rests_until)] = env.cr.fetchall()
    if is_wanted and (cron := env.ref("web_owlboard.cron_parts", raise_if_not_found=False)):
        cron._trigger(max(fields.Datetime.now(), rests_until or fields.Datetime.now()))

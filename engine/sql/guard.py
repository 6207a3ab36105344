"""Runs each piece of work under a time limit, so that its failure harms no other."""

import logging
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from typing import TypeVar

import psycopg2
from psycopg2 import errors as pg_errors
from psycopg2.extensions import TRANSACTION_STATUS_INERROR

from odoo.api import Environment
from odoo.exceptions import AccessError, UserError
from odoo.sql_db import Savepoint
from odoo.tools import SQL
from odoo.tools.translate import LazyTranslate

from ..spec import limits
from ..spec.errors import QueryError, invalid, over_limit, quoted

_logger = logging.getLogger(__name__)
_lt = LazyTranslate(__name__)

T = TypeVar("T")

_STATEMENTS_PER_CALL = 6  # time for the whole call, in full-length statements
_SHORTEST_MS = 100
_INSUFFICIENT_RESOURCES = "53"
_PROGRAM_LIMIT_EXCEEDED = "54"
# What the ORM raises for a domain or a field that makes no sense.
_REFUSALS = (UserError, ValueError, TypeError, NotImplementedError, OverflowError, psycopg2.Error)
# The last is for a report that makes a temporary table, which a replica cannot.
_RETRIED = (psycopg2.OperationalError, psycopg2.InterfaceError, pg_errors.ReadOnlySqlTransaction)


class Guard:
    def __init__(self, env: Environment, savepoint: Savepoint) -> None:
        self._env = env
        self._savepoint = savepoint
        self._statement_ms = _statement_ms(env)
        self._deadline = time.monotonic() + _STATEMENTS_PER_CALL * self._statement_ms / 1000
        self._allowed_ms = 0
        self._work_mem_kb = limits.WORK_MEM_KB

    def allowance_ms(self, shares: int = 2) -> int:
        """A share of the time left: by default half, so that work after a slow one still runs."""
        share_ms = int((self._deadline - time.monotonic()) * 1000 / shares)
        return min(self._statement_ms, max(share_ms, _SHORTEST_MS))

    def run(self, work: Callable[[], T], allowed_ms: int | None = None) -> T | QueryError:
        self._limit_time(allowed_ms or self.allowance_ms())
        try:
            return work()
        except Exception as error:
            failure = self._explain(error)
            if failure is None:
                raise
            if self._env.cr.connection.info.transaction_status == TRANSACTION_STATUS_INERROR:
                self._savepoint.rollback()
                self._allowed_ms = 0
            if self._work_mem_kb and _code_of(error).startswith(_INSUFFICIENT_RESOURCES):
                # As in a container with little shared memory: the server's own setting may do.
                self._work_mem_kb = 0
                return self.run(work, allowed_ms)
            return failure

    def _limit_time(self, allowed_ms: int) -> None:
        if allowed_ms != self._allowed_ms:
            # Compiling a scan's many expressions takes PostgreSQL longer than it saves.
            # Parallel hash joins stay on: a view such as `sale.report` is slower without them.
            self._env.cr.execute(
                SQL(
                    """SELECT set_config('statement_timeout', %s, true),
                        set_config('jit', 'off', true),
                        set_config('work_mem', GREATEST(%s,
                            pg_size_bytes(current_setting('work_mem')) / 1024)::text, true)""",
                    str(allowed_ms),
                    self._work_mem_kb,
                )
            )
            self._allowed_ms = allowed_ms

    def _explain(self, error: Exception) -> QueryError | None:
        """None for a lost connection or a conflict, which Odoo answers by retrying the request."""
        if isinstance(error, QueryError):
            return error
        if isinstance(error, AccessError):
            return QueryError("access", str(error))
        if isinstance(error, pg_errors.QueryCanceled):
            if self._allowed_ms < self._statement_ms:
                return QueryError(
                    "timeout", _lt("Together with the others, this figure took too long.")
                )
            return QueryError(
                "timeout",
                _lt(
                    "The figure took more than %s seconds. Narrow its filter or its period.",
                    f"{self._allowed_ms / 1000:g}",
                ),
            )
        code = _code_of(error)
        if isinstance(error, RecursionError) or code.startswith(_PROGRAM_LIMIT_EXCEEDED):
            return over_limit(_lt("The query is too complex."))
        if code.startswith(_INSUFFICIENT_RESOURCES):
            return over_limit(_lt("The database lacks the memory or the disk for this figure."))
        if isinstance(error, _RETRIED):
            return None
        if not isinstance(error, _REFUSALS):
            _logger.warning("A query failed unexpectedly", exc_info=error)
        # PostgreSQL's further lines quote the statement, with the record rules in it.
        cause = str(error).partition("\n")[0] or type(error).__name__
        return invalid(_lt("The figure cannot be computed: %s", quoted(cause, 300)))


def _code_of(error: Exception) -> str:
    return getattr(error, "pgcode", None) or ""


@contextmanager
def guarded(env: Environment) -> Iterator[Guard]:
    """Always rolls back, which restores the caller's time limit."""
    with closing(env.cr.savepoint(flush=False)) as savepoint:
        yield Guard(env, savepoint)


def _statement_ms(env: Environment) -> int:
    # Configuration that only administrators may read.
    text = str(env["ir.config_parameter"].sudo().get_param(limits.STATEMENT_MS_PARAMETER))
    return int(text) if text.isdecimal() and 0 < int(text) < 2**31 else limits.STATEMENT_MS

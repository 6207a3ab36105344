"""The engine's shelf of parts, in PostgreSQL. One serves one call, and gathers what that finds."""

import json
import re
import time
from collections import defaultdict
from collections.abc import Collection, Sequence
from functools import cached_property
from typing import Any

from odoo import fields
from odoo.api import Environment
from odoo.models import BaseModel
from odoo.tools import SQL

from ...engine import Kept, Subject, Tables, Touch, Window, limits
from ..live import touch_log
from ..live.signals import pending_touches
from ..live.watch_list import WatchList

_WHOLE = -1  # in place of a range. Below it are the parts that are set aside
_COLUMNS = ("key0", "key1", "currency", "records", "amount", "amounts")
_CELL = SQL(", ".join(_COLUMNS))
_ARRAYS = SQL(", ").join(SQL("array_agg(%s)", SQL.identifier(name)) for name in _COLUMNS)
_UNNESTED = SQL(
    "owlboard_part AS part, unnest(%s) AS cell (%s)",
    SQL(", ").join(SQL.identifier("part", name) for name in _COLUMNS),
    _CELL,
)
_TYPE = r"[a-z]+( [a-z]+)*"
_SIZE_SECONDS = 600

# By database and table: how many ids it spanned, and when.
_spans: dict[tuple[str, str], tuple[int, float]] = {}


class DatabaseShelf:
    def __init__(self, env: Environment) -> None:
        self._env, self._cr = env, env.cr
        self._touches: dict[touch_log.Base, list[Touch]] = {}
        self._sizes: dict[str, int] = {}
        self.used: set[int] = set()
        self.behind: set[int] = set()
        self.doubted: set[str] = set()
        self._seconds: dict[str, float] = defaultdict(float)

    @cached_property
    def _watch_list(self) -> WatchList:
        """The call has looked up the list's version by now, so this costs no query."""
        found: WatchList = self._env["owlboard.live"]._watch_list()
        return found

    @property
    def tracked(self) -> frozenset[str]:
        return self._watch_list.tracked

    @property
    def tables(self) -> Tables:
        found: Tables = self._env["owlboard.metrics"]._tables()
        return found

    def is_large(self, model: BaseModel) -> bool:
        return self._span(model._table) > limits.KEPT_FROM_IDS

    def may_be_slow(self, model: BaseModel) -> bool:
        return not model._auto or self._known_span(model._table) > limits.KEPT_FROM_IDS

    def _span(self, table: str) -> int:
        if table not in self._sizes:
            self._cr.execute(SQL("SELECT MAX(id) - MIN(id) FROM %s", SQL.identifier(table)))
            self._sizes[table] = self._cr.fetchall()[0][0] or 0
        return self._sizes[table]

    def find(self, signatures: Collection[str]) -> list[Kept]:
        self._cr.execute(
            SQL(
                """SELECT *, EXISTS (SELECT FROM owlboard_part
                        WHERE kept_id = kept.id AND id_range = %s) AND epoch = %s AS has_whole
                    FROM owlboard_kept AS kept WHERE signature = ANY(%s) ORDER BY id""",
                *(_WHOLE, touch_log.EPOCH, list(signatures)),
            )
        )
        rows = [(row, _base_of(row)) for row in self._cr.dictfetchall()]
        if unread := {base for _row, base in rows} - self._touches.keys():
            own = pending_touches(self._cr).of(self.tracked, self._watch_list.foreign_keys)
            logged = touch_log.since(self._cr, unread)
            self._touches |= {base: [*touches, *own] for base, touches in logged.items()}
        return [_kept(row, self._touches[base]) for row, base in rows]

    def cells(self, kept: Kept, ranges: Collection[int] | None = None) -> SQL:
        return SQL(
            "SELECT cell.* FROM %s WHERE kept_id = %s AND id_range = ANY(%s)",
            *(_UNNESTED, kept.id, [_WHOLE] if ranges is None else sorted(ranges)),
        )

    def report_use(self, kept: Kept, is_behind: bool) -> None:
        (self.behind if is_behind else self.used).add(kept.id)

    def report_scan(self, model: str, seconds: float) -> None:
        self._seconds[model] += seconds

    def doubt(self, model: str) -> None:
        self.doubted.add(model)

    @property
    def was_slow(self) -> bool:
        """Parts would not help a small table on a busy machine."""
        slow = (name for name, seconds in self._seconds.items() if seconds >= limits.SLOW_SECONDS)
        return any(self.may_be_slow(self._env[name]) for name in slow)

    def _known_span(self, table: str) -> int:
        span, moment = _spans.get((self._cr.dbname, table), (0, None))
        if moment is None or (
            span <= limits.KEPT_FROM_IDS and time.monotonic() - moment > _SIZE_SECONDS
        ):
            span = self._span(table)
            _spans[self._cr.dbname, table] = span, time.monotonic()
        return span

    def emptied(self, subject: Subject, kept: Kept | None) -> int:
        window = subject.window
        if kept:
            self._cr.execute(SQL("DELETE FROM owlboard_kept WHERE id = %s", kept.id))
        self._cr.execute(
            SQL(
                """INSERT INTO owlboard_kept
                        (signature, low, high, model_names, ranges, computed_at, revision)
                    VALUES (%s, %s, %s, %s, %s, %s, 0) RETURNING id""",
                *(subject.signature, window and window.low, window and window.high),
                json.dumps(sorted(subject.reads.tables)),
                (self._span(subject.reads.root) >> limits.RANGE_BITS) + 1,
                fields.Datetime.now(),
            )
        )
        return int(self._cr.fetchall()[0][0])

    def set_aside(self, ids: Collection[int], ranges: Collection[int]) -> None:
        self._cr.execute(
            SQL(
                """UPDATE owlboard_part SET id_range = %s
                    WHERE kept_id = ANY(%s) AND id_range = ANY(%s)""",
                *(_WHOLE - 1, list(ids), list(ranges)),
            )
        )

    def insertion(self, kept_id: int, cells: SQL) -> SQL:
        return SQL(
            """INSERT INTO owlboard_part (kept_id, id_range, %s)
                SELECT %s, id_range, %s FROM (%s) AS cell GROUP BY id_range""",
            *(_CELL, kept_id, _ARRAYS, cells),
        )

    def merge(self, kept_id: int, ranges: Collection[int] | None, key_types: Sequence[str]) -> None:
        # What is not finite could never be taken away again.
        self._cr.execute(
            SQL(
                """WITH gone AS (DELETE FROM owlboard_part WHERE kept_id = %(id)s AND id_range < 0),
                net AS (
                    SELECT cell.key0, cell.key1, cell.currency,
                        SUM(sign * cell.records)::bigint AS records,
                        SUM(sign * cell.amount) AS amount,
                        SUM(sign * cell.amounts)::bigint AS amounts
                    FROM %(cells)s, LATERAL (
                        SELECT CASE WHEN id_range < %(whole)s THEN -1 ELSE 1 END) AS own (sign)
                    WHERE kept_id = %(id)s
                        AND (%(all)s OR id_range < 0 OR id_range = ANY(%(ranges)s))
                    GROUP BY 1, 2, 3 HAVING SUM(sign * cell.records) > 0),
                whole AS (
                    INSERT INTO owlboard_part (kept_id, id_range, %(names)s)
                    SELECT %(id)s, %(whole)s, %(arrays)s FROM net
                    HAVING COUNT(*) <= %(most)s AND bool_and(amount - amount = 0) IS NOT FALSE
                    RETURNING id),
                declined AS (
                    DELETE FROM owlboard_part
                    WHERE kept_id = %(id)s AND id_range >= 0 AND NOT EXISTS (SELECT FROM whole))
                UPDATE owlboard_kept SET revision = revision + 1, key_types = %(types)s,
                    is_declined = NOT EXISTS (SELECT FROM whole),
                    kilobytes = COALESCE(kilobytes, (
                        SELECT SUM(pg_column_size(part.*)) / 1024 + 1 FROM owlboard_part AS part
                        WHERE kept_id = %(id)s AND EXISTS (SELECT FROM whole)), 1)
                WHERE id = %(id)s""",
                id=kept_id,
                cells=_UNNESTED,
                whole=_WHOLE,
                all=ranges is None,
                ranges=list(ranges or ()),
                names=_CELL,
                arrays=_ARRAYS,
                most=limits.KEPT_GROUPS,
                types=json.dumps(list(key_types)),
            )
        )

    def advance(self, ids: Collection[int]) -> None:
        touch_log.mark(self._cr)
        self._cr.execute(
            SQL(
                """UPDATE owlboard_kept SET (epoch, snapshot, author, last_id) = (%s, %s)
                    WHERE id = ANY(%s)""",
                *(touch_log.EPOCH, touch_log.NOW, list(ids)),
            )
        )


def _base_of(row: dict[str, Any]) -> touch_log.Base:
    return touch_log.Base(row["snapshot"], row["author"], row["last_id"])


def _kept(row: dict[str, Any], touches: list[Touch]) -> Kept:
    return Kept(
        id=row["id"],
        revision=row["revision"],
        signature=row["signature"],
        window=Window(row["low"], row["high"]) if row["high"] else None,
        key_types=row["key_types"],
        ranges=row["ranges"],
        age=fields.Datetime.now() - row["computed_at"],
        has_whole=bool(row["has_whole"])
        and all(re.fullmatch(_TYPE, it) for it in row["key_types"]),
        is_declined=row["is_declined"],
        touches=touches,
    )

"""The statements on the log of touches. Writers only insert, so none waits for another.

A row has its transaction's id, and a kept figure has the snapshot that it was computed in. What
that snapshot could not see is new to the figure, in whatever order transactions have committed.
"""

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from odoo.sql_db import BaseCursor
from odoo.tools import SQL

from ...engine import Touch, limits

_OWN_ID = SQL("pg_current_xact_id()::text::bigint")
# A row of no model marks the log. If the log is emptied the mark goes, and if it is restored
# elsewhere, where its transactions' ids mean nothing, the mark's `xmin` changes.
_IS_MARK = SQL("model = ''")
EPOCH = SQL("(SELECT MIN(xmin::text || ':' || xid) FROM owlboard_touch WHERE %s)", _IS_MARK)
# As the fields of a `Base`.
NOW = SQL(
    "pg_current_snapshot()::text, %s, (SELECT COALESCE(MAX(id), 0) FROM owlboard_touch)", _OWN_ID
)


@dataclass(frozen=True)
class Base:
    snapshot: str
    author: int  # the transaction that had it, of which a snapshot tells nothing
    last_id: int  # of the rows that it could see

    def bounds(self) -> tuple[int, set[int]]:
        """The first transaction that had not begun, and those that had not ended."""
        _oldest, following, running = self.snapshot.split(":")
        return int(following), {int(it) for it in running.split(",") if it}


def prepare(cr: BaseCursor) -> None:
    cr.execute(
        """ALTER TABLE owlboard_touch ALTER id TYPE bigint,
            ADD IF NOT EXISTS xid bigint, ADD IF NOT EXISTS names text[],
            ADD IF NOT EXISTS ids int[];
        ALTER SEQUENCE owlboard_touch_id_seq AS bigint;
        CREATE INDEX IF NOT EXISTS owlboard_touch_xid_index ON owlboard_touch (xid);
        CREATE INDEX IF NOT EXISTS owlboard_touch_mark_index ON owlboard_touch (id)
            WHERE model = ''"""
    )


def insertion(touches: Iterable[Touch]) -> SQL:
    rows = (
        SQL(
            "(%s, %s, %s::text[], %s::int[], %s, clock_timestamp() AT TIME ZONE 'UTC')",
            *(it.model, it.kind, sorted(it.fields), it.ids and sorted(it.ids), _OWN_ID),
        )
        for it in touches
    )
    columns = SQL("model, kind, names, ids, xid, logged_at")
    return SQL("INSERT INTO owlboard_touch (%s) VALUES %s", columns, SQL(", ").join(rows))


def mark(cr: BaseCursor) -> None:
    cr.execute(
        SQL(
            "INSERT INTO owlboard_touch (model, xid) SELECT '', %s WHERE %s IS NULL", _OWN_ID, EPOCH
        )
    )


def since(cr: BaseCursor, bases: Collection[Base]) -> dict[Base, list[Touch]]:
    bounds = {base: base.bounds() for base in bases}
    cr.execute(
        SQL(
            """SELECT xid, id, model, kind, names, ids FROM owlboard_touch
                WHERE (xid >= %s OR xid = ANY(%s)) AND NOT %s ORDER BY id""",
            min(following for following, _running in bounds.values()),
            [
                it
                for base, (_following, running) in bounds.items()
                for it in (base.author, *running)
            ],
            _IS_MARK,
        )
    )
    rows = [(xid, Touch(*values)) for xid, *values in cr.fetchall()]
    return {
        base: [
            touch
            for xid, touch in rows
            if (
                touch.serial > base.last_id
                if xid == base.author
                else xid >= following or xid in running
            )
        ]
        for base, (following, running) in bounds.items()
    }


def forget_before(cr: BaseCursor, oldest: SQL) -> None:
    """Takes the oldest transaction that some kept figure may not have seen, or NULL."""
    cr.execute(_deletion(SQL("COALESCE(xid < %s, TRUE)", oldest), None))


def lapsing() -> SQL:
    """For writers, so that the log stays bounded where no scheduled action runs."""
    is_old = SQL(
        "logged_at < now() AT TIME ZONE 'UTC' - %s * interval '1 day'", limits.KEPT_DAYS + 1
    )
    return _deletion(is_old, 5000)


def _deletion(condition: SQL, most: int | None) -> SQL:
    return SQL(
        """DO $forget$ BEGIN
            DELETE FROM owlboard_touch WHERE id IN (
                SELECT id FROM owlboard_touch WHERE %s AND NOT %s LIMIT %s FOR UPDATE SKIP LOCKED);
        EXCEPTION WHEN serialization_failure THEN NULL;
        END $forget$""",
        *(condition, _IS_MARK, most),
    )

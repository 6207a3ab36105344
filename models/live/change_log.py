"""The statements on the log of changes, which has a row for each transaction and watched model.

Each row has a digest, and a model's version is the sum of its rows' digests. That sum tells which
commits a snapshot sees, in whatever order they came, and stays the same when rows are folded
into one. Writers only insert, so none waits for another.
"""

from collections import defaultdict

from odoo.sql_db import BaseCursor
from odoo.tools import SQL

from .watch_list import THE_LIST, WatchList

# A user must see their own change at once, so folding keeps the latest authors apart.
MOST_AUTHORS = 100
_MODULUS = 2**31
_DIGEST = SQL("COALESCE(digest, hashint8(id) & %s)", _MODULUS - 1)
_SUM = SQL("MOD(SUM(%s), %s)", _DIGEST, _MODULUS)
_LIST_VERSION = SQL("SELECT COALESCE(%s, 0) FROM owlboard_change WHERE model = %s", _SUM, THE_LIST)

Digests = dict[tuple[str, int | None], int]


def insertion(names: list[str], uid: int | None) -> SQL:
    return SQL("INSERT INTO owlboard_change (model, uid) SELECT unnest(%s), %s", names, uid)


def folding(watch_list: WatchList | None) -> SQL:
    """It also drops the rows of models that have left the list, if that is still current.

    It runs in other people's transactions, so it passes over rows that another is folding, and
    gives up where another has been faster.
    """
    is_needed = SQL("TRUE")
    if watch_list and watch_list.version is not None:
        is_needed = SQL(
            "model = ANY(%s) OR (%s) != %s",
            [THE_LIST, *watch_list.recorded],
            _LIST_VERSION,
            watch_list.version,
        )
    return SQL(
        """DO $fold$ BEGIN
            WITH gone AS (
                DELETE FROM owlboard_change
                WHERE id IN (SELECT id FROM owlboard_change FOR UPDATE SKIP LOCKED)
                RETURNING *),
            authors AS (
                SELECT model, uid FROM gone
                WHERE EXISTS (SELECT FROM res_users WHERE id = uid AND share IS NOT TRUE)
                GROUP BY model, uid ORDER BY MAX(id) DESC LIMIT %s)
            INSERT INTO owlboard_change (id, model, uid, digest)
            SELECT MAX(id), model, authors.uid, %s
            FROM gone LEFT JOIN authors USING (model, uid)
            WHERE %s GROUP BY model, authors.uid;
        EXCEPTION WHEN serialization_failure THEN NULL;
        END $fold$""",
        MOST_AUTHORS,
        _SUM,
        is_needed,
    )


def list_version(cr: BaseCursor) -> int:
    cr.execute(_LIST_VERSION)
    return int(cr.fetchall()[0][0])


def read(cr: BaseCursor) -> tuple[str | None, bool, Digests]:
    """The transaction's id if it has written, whether it is on a replica, and what it sees."""
    cr.execute(
        SQL(
            """SELECT pg_current_xact_id_if_assigned()::text, pg_is_in_recovery(), ARRAY(
                SELECT json_build_array(model, uid, %s)
                FROM owlboard_change GROUP BY model, uid)""",
            _SUM,
        )
    )
    [(transaction, is_replica, rows)] = cr.fetchall()
    digests: Digests = defaultdict(int)
    for model, uid, digest in rows:
        for key in {(model, None), (model, uid)}:
            digests[key] = (digests[key] + digest) % _MODULUS
    return transaction, is_replica, dict(digests)


def widen_ids(cr: BaseCursor) -> None:
    """A busy database would use up Odoo's 32 bits, and could then commit nothing."""
    cr.execute("ALTER TABLE owlboard_change ALTER id TYPE bigint")
    cr.execute("ALTER SEQUENCE owlboard_change_id_seq AS bigint")

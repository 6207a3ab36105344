from collections.abc import Iterable
from dataclasses import dataclass

from odoo import api, fields, models
from odoo.sql_db import BaseCursor
from odoo.tools import SQL, ormcache

from ...engine.cache import Store, Version
from .signals import pending_changes


@dataclass(frozen=True)
class Changes:
    """As one transaction sees them."""

    version: Version
    recorded: frozenset[str]
    # A transaction that has written sees rows that others never may. It shares no answer.
    private_to: str | None
    is_replica: bool

    def version_of(self, names: set[str]) -> Version | None:
        """None where a change could go unrecorded."""
        if not names <= self.recorded:
            return None
        return {key: digest for key, digest in self.version.items() if key[0] in names}


class OwlboardChange(models.Model):
    """A row for each transaction and watched model. Writers only insert, so none waits for another.

    The rows that a snapshot sees say which commits it sees, in whatever order those came.
    """

    _name = "owlboard.change"
    _description = "Owlboard Change"
    _log_access = False

    model = fields.Char(required=True)
    uid = fields.Integer("User ID")

    @ormcache()
    def _store(self) -> Store:
        """Odoo empties this cache in every worker when rights change."""
        return Store()

    @api.model
    def _record(self, names: Iterable[str], uid: int | None) -> None:
        self.env.cr.execute(
            SQL("INSERT INTO owlboard_change (model, uid) SELECT unnest(%s), %s", list(names), uid)
        )

    @api.model
    def _seen(self, cr: BaseCursor | None = None) -> Changes:
        watch_list = self.env["owlboard.live"]._watch_list()
        cr = cr or self.env.cr
        cr.execute(
            """SELECT pg_current_xact_id_if_assigned()::text, pg_is_in_recovery(), ARRAY(
                SELECT json_build_array(model, uid, COUNT(*), SUM(hashint4(id)))
                FROM owlboard_change GROUP BY model, uid)"""
        )
        [(transaction, is_replica, rows)] = cr.fetchall()
        version: dict[tuple[str, int | None], object] = {
            (model, uid): digest for model, uid, *digest in rows
        }
        for change, serial in pending_changes(cr).items():
            for name in watch_list.tables_changed_by([change]):
                key = (name, self.env.uid)
                version[key] = (version.get(key), serial)
        return Changes(version, watch_list.recorded, transaction, is_replica)

    @api.model
    def _compact(self) -> None:
        """For the cron. A new row takes the place of many, so that no old version comes back."""
        self.env.cr.execute(
            """WITH gone AS (
                DELETE FROM owlboard_change WHERE (model, COALESCE(uid, 0)) IN (
                    SELECT model, COALESCE(uid, 0) FROM owlboard_change
                    GROUP BY 1, 2 HAVING COUNT(*) > 10)
                RETURNING model, uid)
            INSERT INTO owlboard_change (model, uid) SELECT DISTINCT model, uid FROM gone"""
        )

from collections import Counter
from collections.abc import Iterable, Sequence

from odoo import api, fields, models
from odoo.tools import SQL, ormcache

from ...engine import Changes, Store, Touch
from . import change_log, touch_log
from .signals import pending_changes
from .watch_list import THE_LIST, WatchList

ROWS_BETWEEN_FOLDS = 200

# For each database. It starts at 0, so that processes which write little and end also fold.
_rows_until_fold: Counter[str] = Counter()


class OwlboardChange(models.Model):
    """The log of changes, which `change_log.py` explains."""

    _name = "owlboard.change"
    _description = "Owlboard Change"
    _log_access = False

    model = fields.Char(required=True, index=True)
    uid = fields.Integer("User ID")
    digest = fields.Integer(help="For a row that stands for several: the sum of their digests.")

    def init(self) -> None:
        change_log.widen_ids(self.env.cr)

    @ormcache()
    def _store(self) -> Store:
        """Odoo empties this cache in every worker when rights change."""
        return Store()

    @api.model
    def _record(
        self,
        names: Iterable[str],
        uid: int | None,
        watch_list: WatchList | None = None,
        touches: Sequence[Touch] = (),
    ) -> None:
        """Writers fold the log themselves, so that it stays small where no cron runs."""
        cr, names = self.env.cr, list(names)
        statements = [change_log.insertion(names, uid)] if names else []
        statements += [touch_log.insertion(touches)] if touches else []
        _rows_until_fold[cr.dbname] -= len(names)
        if _rows_until_fold[cr.dbname] <= 0:
            _rows_until_fold[cr.dbname] = ROWS_BETWEEN_FOLDS
            statements.append(change_log.folding(watch_list))
            statements += [touch_log.lapsing()] if watch_list and watch_list.tracked else []
        cr.execute(SQL("; ").join(statements))

    @api.model
    def _compact(self) -> None:
        self.env.cr.execute(change_log.folding(self.env["owlboard.live"]._current_list()))

    @api.model
    def _seen(self) -> Changes:
        transaction, is_replica, logged = change_log.read(self.env.cr)
        watch_list = self.env["owlboard.live"]._list_at(logged.get((THE_LIST, None), 0))
        version: dict[tuple[str, int | None], object] = dict(logged)
        for change, serial in pending_changes(self.env.cr).items():
            for name in watch_list.tables_changed_by([change]):
                for key in ((name, None), (name, self.env.uid)):
                    version[key] = (version.get(key), serial)
        return Changes(version, watch_list.recorded, transaction, is_replica)

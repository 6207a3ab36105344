from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

from odoo import api, models
from odoo.api import SUPERUSER_ID, Self
from odoo.tools import ormcache

from . import change_log
from .signals import note_change, pending_changes
from .tile_sources import tile_sources
from .watch_list import THE_LIST, Change, WatchList, alters_list, watch_list


@dataclass
class _Known:
    """A worker's copy of the list. It may be outdated: see `signals.py`."""

    watch_list: WatchList | None = None
    is_doubted: bool = False


# By database: the last list that this worker kept. It outlasts Odoo's caches, which any change
# to rights empties.
_last_lists: dict[str, WatchList] = {}


class OwlboardLive(models.AbstractModel):
    _name = "owlboard.live"
    _description = "Owlboard Change Signals"

    @api.model
    def _watched_models(self) -> set[str]:
        """The models whose changes are signalled. Override it to add some.

        It runs as the superuser and is cached: see `_changing_watched_models`.
        """
        # Walls and pins follow the boards themselves.
        own = ("owlboard.board", "owlboard.tile", "owlboard.todo")
        return {*own, *tile_sources(self.env).watched}

    @api.model
    def _tracked_models(self) -> set[str]:
        """Those whose changed records and fields are logged. It is cached as the above is."""
        return set()

    @contextmanager
    def _changing_watched_models(self, matters: bool = True) -> Iterator[None]:
        """Wrap it around a change to whatever `_watched_models` reads."""
        if not matters:
            yield
            return
        # Before, so that no list which is read meanwhile is kept; and after, in case of a flush.
        note_change(self)
        yield
        note_change(self)

    def _watch_list(self) -> WatchList:
        """For writers, who must not pay a query for it."""
        known = self._known()
        if known.watch_list is None or known.is_doubted:
            return self._current_list()
        return known.watch_list

    def _current_list(self) -> WatchList:
        return self._list_at(change_log.list_version(self.env.cr))

    def _list_at(self, version: int) -> WatchList:
        """Takes the list's version as this transaction sees it."""
        known = self._known()
        if alters_list(pending_changes(self.env.cr)):
            return self._read_list()
        if (found := known.watch_list) is None or found.version != version:
            found = self._read_list()
            if alters_list(pending_changes(self.env.cr)):  # reading has flushed them
                return found
            found = known.watch_list = replace(found, version=version)
            _last_lists[self.env.cr.dbname] = replace(found, version=None)
        known.is_doubted = False
        return found

    def _doubt_list(self) -> None:
        self._known().is_doubted = True

    def _list_after(self, changes: Collection[Change]) -> WatchList:
        """If they may alter the list, it gets a new version, and every worker reads it again."""
        if not alters_list(changes):
            return self._watch_list()
        log, before = self.env["owlboard.change"], self._known().watch_list
        log._record([THE_LIST], None)
        last = before or _last_lists.get(self.env.cr.dbname)
        if last and (THE_LIST, False) not in changes:
            self._doubt_list()  # Odoo's own work on rights need not wait for the reading
            return last
        found = self._current_list()
        recorded = before.recorded if before else frozenset()
        if gained := found.recorded - recorded:
            # Answers from when they were last watched have missed all changes since.
            log._record(sorted(gained), None)
        if recorded - found.recorded:
            log._compact()
        return found

    @ormcache(cache="stable")
    def _known(self) -> _Known:
        return _Known()

    def _read_list(self) -> WatchList:
        live = self._as_nobody()
        return watch_list(
            live.env,
            live._watched_models(),
            tile_sources(live.env).left_out,
            live._tracked_models(),
        )

    def _as_nobody(self) -> Self:
        # Configuration: the list covers everybody's tiles, and must not depend on who asks.
        return self.with_env(self.env(user=SUPERUSER_ID, context={}))

"""The answers of scans, kept by their exact SQL.

That text holds the viewer's rules, companies, zone and language, so no viewer can get an answer
that their own statement would not give. Labels are never kept.
"""

import hashlib
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from odoo.tools import SQL

from ..bind.viewer import Viewer
from ..spec import limits
from .changes import Changes, Version, part_of
from .store import Entry, Store
from .tables import Tables


@dataclass(frozen=True)
class CacheBacking:
    """What the engine's caller hands to the cache."""

    store: Store
    changes: Changes
    tables: Tables


class Cache:
    """One call's use of the store.

    An entry is valid for the version that it was computed under. Both are read in one snapshot of
    the database, so neither a racing commit nor a replica's lag can pair a new version with an old
    answer.
    """

    def __init__(self, viewer: Viewer, backing: CacheBacking) -> None:
        env = self._env = viewer.env
        self._store, self._changes, self._tables = backing.store, backing.changes, backing.tables
        # What a report's temporary table of rates depends on, which the SQL does not tell.
        self._salt = (env.company.id, env.companies.ids, viewer.calendar.today)
        self.is_fresh = bool(env.context.get("owlboard_fresh"))
        self._asks_again = bool(env.context.get("owlboard_live"))
        self._started = time.time()
        self._rest = 0.0
        self.seconds = 0.0  # that the answers so far took, now or when they were computed
        self._is_behind = False

    @property
    def freshness(self) -> dict[str, object]:
        """Of the oldest answer so far, for a client that keeps its figures current."""
        return {
            "age_ms": round((time.time() - self._started) * 1000),
            "rest_ms": round(self._rest * 1000),
            "is_behind": self._is_behind,
        }

    def answer(self, statement: SQL, run: Callable[[], Any]) -> Any:
        models = self._tables.models_in(statement.code)
        version = self._changes.version_of(models | {"res.currency.rate"})
        if version is None:
            started, answer = time.time(), run()
            self.seconds += time.time() - started
            return answer
        text = repr((statement.code, statement.params, self._salt, self._changes.private_to))
        key = hashlib.blake2b(text.encode(), digest_size=16).digest()
        with self._store.turn(key):
            entry = self._store.get(key)
            if entry is None or not self._serves(entry, version):
                started = time.time()
                answer = run()
                seconds = time.time() - started
                size = 1000 + len(repr((answer, version)))
                entry = Entry(answer, version, started, seconds, size, self._env.uid)
                self._store.put(key, entry)
        self.seconds += entry.seconds
        self._started = min(self._started, entry.started)
        self._rest = max(self._rest, entry.rest)
        self._is_behind |= not _agree(entry.version, version, None)
        return entry.answer

    def _serves(self, entry: Entry, version: Version) -> bool:
        age = time.time() - entry.started
        if self.is_fresh or not 0 <= age < limits.CACHE_SECONDS:
            return False
        # Under steady writing every viewer would else repeat a slow scan. An open board is told
        # that it is behind, and asks again.
        is_resting = self._asks_again and age < entry.seconds + entry.rest and entry.rest > 0
        return _agree(entry.version, version, None) or (
            is_resting and _agree(entry.version, version, self._env.uid)
        )


def _agree(one: Version, other: Version, uid: int | None) -> bool:
    return part_of(one, uid) == part_of(other, uid)

"""The answers of scans, kept by their exact SQL.

That text holds the viewer's rules, companies, zone and language, so no viewer can get an answer
that their own statement would not give. Labels are never kept.
"""

import hashlib
import threading
import time
from collections import Counter, OrderedDict
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from odoo.tools import SQL

from ..bind.viewer import Viewer
from ..spec import limits

# A digest of the changes that a transaction can see: for each model all of them, under None, and
# those of each recent author.
Version = Mapping[tuple[str, int | None], object]
# A scan may keep a worker busy for a fifth of the time.
_REST_FACTOR = 4
_SLOW_SECONDS = 0.1


@dataclass(frozen=True)
class Entry:
    answer: Any
    version: Version
    started: float
    seconds: float
    size: int
    uid: int | None = None  # who had it computed

    @property
    def rest(self) -> float:
        return _REST_FACTOR * self.seconds if self.seconds > _SLOW_SECONDS else 0


class Store:
    """One for each worker and database. What was used longest ago goes first."""

    def __init__(self) -> None:
        self._entries: OrderedDict[bytes, Entry] = OrderedDict()
        self._running: set[bytes] = set()
        self._changed = threading.Condition()
        self._sizes: Counter[int | None] = Counter()
        self.size = 0

    def get(self, key: bytes) -> Entry | None:
        with self._changed:
            if key in self._entries:
                self._entries.move_to_end(key)
            return self._entries.get(key)

    def put(self, key: bytes, entry: Entry) -> None:
        with self._changed:
            self._drop(key)
            self._entries[key] = entry
            self._sizes[entry.uid] += entry.size
            self.size += entry.size
            if entry.uid and entry.size > limits.CACHE_CHARACTERS_FOR_A_USER:
                self._drop(key)
            while entry.uid and self._sizes[entry.uid] > limits.CACHE_CHARACTERS_FOR_A_USER:
                self._drop(next(it for it, own in self._entries.items() if own.uid == entry.uid))
            while self._entries:
                first, oldest = next(iter(self._entries.items()))
                has_lapsed = entry.started - oldest.started > limits.CACHE_SECONDS
                if not has_lapsed and self.size <= limits.CACHE_CHARACTERS:
                    break
                self._drop(first)

    def _drop(self, key: bytes) -> None:
        if entry := self._entries.pop(key, None):
            self._sizes[entry.uid] -= entry.size
            self.size -= entry.size

    @contextmanager
    def turn(self, key: bytes) -> Iterator[None]:
        """Threads with the same scan wait for each other, and then find its answer."""
        with self._changed:
            self._changed.wait_for(lambda: key not in self._running, limits.STATEMENT_MS / 1000)
            self._running.add(key)
        try:
            yield
        finally:
            with self._changed:
                self._running.discard(key)
                self._changed.notify_all()


class Cache:
    """One call's use of the store.

    An entry is valid for the version that it was computed under. Both are read in one snapshot of
    the database, so neither a racing commit nor a replica's lag can pair a new version with an old
    answer.
    """

    def __init__(self, viewer: Viewer) -> None:
        env = self._env = viewer.env
        self._changes = env["owlboard.change"]._seen()
        self._store: Store = env["owlboard.change"]._store()
        # What a report's temporary table of rates depends on, which the SQL does not tell.
        self._salt = (env.company.id, env.companies.ids, viewer.calendar.today)
        self._is_fresh = bool(env.context.get("owlboard_fresh"))
        self._asks_again = bool(env.context.get("owlboard_live"))
        self._started = time.time()
        self._rest = 0.0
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
        models = self._env["owlboard.metrics"]._tables().models_in(statement.code)
        version = self._changes.version_of(models | {"res.currency.rate"})
        if version is None:
            return run()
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
        self._started = min(self._started, entry.started)
        self._rest = max(self._rest, entry.rest)
        self._is_behind |= not _agree(entry.version, version, None)
        return entry.answer

    def _serves(self, entry: Entry, version: Version) -> bool:
        age = time.time() - entry.started
        if self._is_fresh or not 0 <= age < limits.CACHE_SECONDS:
            return False
        # Under steady writing every viewer would else repeat a slow scan. An open board is told
        # that it is behind, and asks again.
        is_resting = self._asks_again and age < entry.seconds + entry.rest and entry.rest > 0
        return _agree(entry.version, version, None) or (
            is_resting and _agree(entry.version, version, self._env.uid)
        )


def part_of(version: Version, uid: int | None) -> Version:
    """One user's changes, or with None everybody's."""
    return {key: digest for key, digest in version.items() if key[1] == uid}


def _agree(one: Version, other: Version, uid: int | None) -> bool:
    return part_of(one, uid) == part_of(other, uid)

"""One worker's kept answers, within the limits of memory and age."""

import threading
from collections import Counter, OrderedDict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from ..spec import limits
from .changes import Version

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

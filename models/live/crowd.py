"""Paces open boards, so that many of them under steady writing leave room for other work."""

import os
import secrets
import threading
import time

from odoo.tools import config

# Well over a board's longest rest, since its requests go to any worker.
_REMEMBERED_SECONDS = 90
# A slower refresh has waited for something, or has a rest of its own.
_MOST_SECONDS = 1.0
_SHARE_OF_SERVER = 0.5
_JITTER = 0.25


def lanes() -> int:
    """How many requests this server works on at once. Threads share one interpreter."""
    return max(min(int(config["workers"] or 0), os.cpu_count() or 1), 1)


class Crowd:
    """One for each worker and database: what each user's latest refresh took."""

    def __init__(self) -> None:
        self._latest: dict[int | None, tuple[float, float]] = {}
        self._lock = threading.Lock()

    def note(self, uid: int | None, seconds: float) -> None:
        with self._lock:
            self._latest[uid] = time.monotonic(), min(seconds, _MOST_SECONDS)

    def rest_for(self, uid: int | None) -> float:
        """The seconds in which all the others have their turn. Uneven, so that they drift apart."""
        since = time.monotonic() - _REMEMBERED_SECONDS
        with self._lock:
            self._latest = {user: it for user, it in self._latest.items() if it[0] > since}
            work = sum(seconds for user, (_at, seconds) in self._latest.items() if user != uid)
        spread = secrets.SystemRandom().uniform(1 - _JITTER, 1 + _JITTER)
        return work / (lanes() * _SHARE_OF_SERVER) * spread

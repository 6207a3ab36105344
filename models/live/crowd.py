"""Paces open boards, so that many of them under steady writing leave room for other work."""

import os
import secrets
import threading
import time
from typing import NamedTuple

from odoo.tools import config

# Well over a board's longest rest, since its requests go to any worker.
_REMEMBERED_SECONDS = 90
# A slower refresh has waited for something, or has a rest of its own.
_MOST_SECONDS = 1.0
_SHARE_OF_SERVER = 0.5
_JITTER = 0.25


def workers() -> int:
    return max(int(config["workers"] or 0), 1)


def lanes() -> int:
    """How many requests this server works on at once. Threads share one interpreter."""
    return min(workers(), os.cpu_count() or 1)


class _Refresh(NamedTuple):
    at: float
    seconds: float
    is_first: bool  # of its user, on this worker


class Crowd:
    """One for each worker and database: what each user's latest refresh took."""

    def __init__(self) -> None:
        self._latest: dict[int | None, _Refresh] = {}
        self._lock = threading.Lock()

    def note(self, uid: int | None, seconds: float) -> None:
        with self._lock:
            is_first = uid not in self._latest
            self._latest[uid] = _Refresh(time.monotonic(), min(seconds, _MOST_SECONDS), is_first)

    def rest_for(self, uid: int | None) -> float:
        """The seconds in which all the others have their turn. Uneven, so that they drift apart."""
        since = time.monotonic() - _REMEMBERED_SECONDS
        with self._lock:
            self._latest = {user: it for user, it in self._latest.items() if it.at > since}
            others = [it for user, it in self._latest.items() if user != uid]
        # A newcomer stands for those too who have so far reached only other workers.
        work = sum(it.seconds * (workers() if it.is_first else 1) for it in others)
        spread = secrets.SystemRandom().uniform(1 - _JITTER, 1 + _JITTER)
        return work / (lanes() * _SHARE_OF_SERVER) * spread

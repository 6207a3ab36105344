import time
from collections.abc import Callable
from statistics import median
from typing import TypedDict


class Comparison(TypedDict):
    """Medians, in milliseconds."""

    ours: float
    theirs: float


def compare(ours: Callable[[], object], theirs: Callable[[], object], turns: int) -> Comparison:
    """In alternation, so that a busy moment of the machine weighs on both, after a warm-up."""
    times: tuple[list[float], list[float]] = ([], [])
    for _turn in range(turns + 1):
        for work, taken in zip((ours, theirs), times, strict=True):
            start = time.perf_counter()
            work()
            taken.append((time.perf_counter() - start) * 1000)
    return {"ours": median(times[0][1:]), "theirs": median(times[1][1:])}

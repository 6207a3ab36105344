"""Computes the figures of many queries together, and apart where that fails."""

from collections import defaultdict, deque
from collections.abc import Callable, Iterable, Mapping
from functools import partial

from .bind.figures import Figure, Tally
from .bind.viewer import Viewer
from .cache.answers import Cache
from .plan.scans import plan_scans
from .spec.errors import QueryError
from .sql.guard import Guard
from .sql.orm_reader import read_by_orm
from .sql.rollup import run_scan

_Work = Callable[[], dict[Figure, Tally]]
_Job = tuple[list[Figure], _Work]


class Runner:
    """Queries are known by their position in the call."""

    def __init__(self, viewer: Viewer, guard: Guard, cache: Cache) -> None:
        self._cache = cache
        self._viewer = viewer
        self._guard = guard
        self.tallies: dict[Figure, Tally] = {}
        self.failures: dict[int, QueryError] = {}

    def compute(self, owners: Mapping[Figure, int]) -> None:
        suspects: dict[int, list[Figure]] = defaultdict(list)
        for figures, work in self._jobs(owners):
            positions = {owners[figure] for figure in figures}
            if positions <= self.failures.keys():
                continue
            outcome = self._guard.run(work)
            if not isinstance(outcome, QueryError):
                self.tallies.update(outcome)
            elif len(positions) == 1:
                self.failures[positions.pop()] = outcome
            else:
                for figure in figures:
                    suspects[owners[figure]].append(figure)
        # A shared scan does not say whose fault its failure was.
        self._compute_apart(
            [(at, work) for at, figures in suspects.items() for _, work in self._jobs(figures)]
        )

    def _compute_apart(self, jobs: list[tuple[int, _Work]]) -> None:
        """Each gets an equal share of the time left, and another go if its share has grown."""
        queue = deque(jobs)
        timed_out: dict[_Work, tuple[int, QueryError]] = {}
        while queue:
            allowed_ms = self._guard.allowance_ms(shares=len(queue))
            at, work = queue.popleft()
            if work in timed_out and allowed_ms < 1.5 * timed_out[work][0]:
                self.failures[at] = timed_out[work][1]
                continue
            outcome = self._guard.run(work, allowed_ms)
            if not isinstance(outcome, QueryError):
                self.tallies.update(outcome)
            elif outcome.code == "timeout":
                timed_out[work] = allowed_ms, outcome
                queue.append((at, work))
            else:
                self.failures[at] = outcome

    def _jobs(self, figures: Iterable[Figure]) -> list[_Job]:
        scans = plan_scans(figure for figure in figures if not figure.by_orm)
        jobs: list[_Job] = [
            (
                [part.figure for part in scan.parts],
                partial(run_scan, self._viewer, self._cache, scan),
            )
            for scan in scans
        ]
        jobs += [([item], partial(self._read_by_orm, item)) for item in figures if item.by_orm]
        return jobs

    def _read_by_orm(self, figure: Figure) -> dict[Figure, Tally]:
        return {figure: read_by_orm(self._viewer, figure)}

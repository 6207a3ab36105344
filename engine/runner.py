"""Computes the figures of many queries together, and apart where that fails."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from functools import partial

from .errors import QueryError
from .figures import Figure, Tally
from .guard import Guard
from .orm_reader import read_by_orm
from .plan import plan_scans
from .rollup_sql import run_scan
from .viewer import Viewer

_Job = tuple[list[Figure], Callable[[], dict[Figure, Tally]]]


class Runner:
    """Queries are known by their position in the call."""

    def __init__(self, viewer: Viewer, guard: Guard) -> None:
        self._viewer = viewer
        self._guard = guard
        self.tallies: dict[Figure, Tally] = {}
        self.failures: dict[int, QueryError] = {}

    def compute(self, owners: Mapping[Figure, int]) -> None:
        to_retry: dict[int, list[Figure]] = defaultdict(list)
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
                    to_retry[owners[figure]].append(figure)
        # A shared scan does not say whose fault its failure was.
        for position, figures in to_retry.items():
            self.compute(dict.fromkeys(figures, position))

    def _jobs(self, figures: Iterable[Figure]) -> list[_Job]:
        scans = plan_scans(figure for figure in figures if not figure.by_orm)
        jobs: list[_Job] = [
            ([part.figure for part in scan.parts], partial(run_scan, self._viewer, scan))
            for scan in scans
        ]
        jobs += [([item], partial(self._read_by_orm, item)) for item in figures if item.by_orm]
        return jobs

    def _read_by_orm(self, figure: Figure) -> dict[Figure, Tally]:
        return {figure: read_by_orm(self._viewer, figure)}

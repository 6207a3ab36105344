"""Computes the figures of many queries together, and apart where that fails."""

import time
from collections import defaultdict, deque
from collections.abc import Callable, Collection, Mapping
from functools import partial

from psycopg2.errors import QueryCanceled

from .bind.figures import Figure, Tally
from .bind.viewer import Viewer
from .cache.answers import Cache
from .parts.reading import agree, read_kept
from .parts.recipes import Recipe, Recipes
from .plan.scans import Scan, plan_scans
from .spec import limits
from .spec.errors import QueryError, invalid
from .sql.guard import Guard
from .sql.orm_reader import read_by_orm
from .sql.rollup import run_scan

_Work = Callable[[], dict[Figure, Tally]]
_Job = tuple[list[Figure], _Work]


class Runner:
    """Queries are known by their position in the call."""

    def __init__(self, viewer: Viewer, guard: Guard, cache: Cache, recipes: Recipes) -> None:
        self._recipes = recipes
        self._haste_ms = limits.HASTE_MS if viewer.env.context.get("owlboard_hasty") else 0
        self._found: dict[Figure, Recipe] = {}
        self._cache = cache
        self._viewer = viewer
        self._guard = guard
        self.tallies: dict[Figure, Tally] = {}
        self.failures: dict[int, QueryError] = {}

    def compute(self, owners: Mapping[Figure, int]) -> None:
        self._find_recipes(owners)
        suspects: dict[int, list[Figure]] = defaultdict(list)
        wanted = [figure for figure, at in owners.items() if at not in self.failures]
        for figures, work in self._jobs(wanted):
            positions = {owners[figure] for figure in figures}
            if positions <= self.failures.keys():
                continue
            outcome = self._run(figures[0], work)
            if not isinstance(outcome, QueryError):
                self.tallies.update(outcome)
            elif len(positions) == 1 or outcome.code == "deferred":
                self.failures |= dict.fromkeys(positions - self.failures.keys(), outcome)
            else:
                for figure in figures:
                    suspects[owners[figure]].append(figure)
        # A shared scan does not say whose fault its failure was.
        self._compute_apart(
            [(at, work) for at, figures in suspects.items() for _, work in self._jobs(figures)]
        )

    def _run(self, figure: Figure, work: _Work) -> dict[Figure, Tally] | QueryError:
        """A hasty caller asks for a slow figure again, apart, so that no other waits for it."""
        is_kept = figure in self._found and not self._cache.is_fresh
        if is_kept or not (self._haste_ms and self._recipes.shelf.may_be_slow(figure.model)):
            return self._guard.run(work)
        outcome = self._guard.run(work, min(self._haste_ms, self._guard.allowance_ms()))
        if isinstance(outcome, QueryError) and outcome.code == "timeout":
            self._haste_ms = limits.FURTHER_HASTE_MS
            return QueryError("deferred", figure.model._name)
        return outcome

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

    def _find_recipes(self, owners: Mapping[Figure, int]) -> None:
        found = self._guard.run(partial(self._recipes.find, owners)) if owners else {}
        self._found = {} if isinstance(found, QueryError) else found
        for figure, at in owners.items():
            if recipe := self._found.get(figure):
                self._recipes.shelf.report_use(recipe.kept, recipe.is_behind)
            elif self._recipes.skips(figure):
                self.failures[at] = invalid("")

    def _jobs(self, figures: Collection[Figure]) -> list[_Job]:
        kept: dict[str, list[Figure]] = defaultdict(list)
        for figure in filter(self._found.__contains__, figures):
            kept[figure.model._name].append(figure)
        is_fresh = self._cache.is_fresh
        scanned = [it for it in figures if not it.by_orm and (is_fresh or it not in self._found)]
        jobs: list[_Job] = [
            ([part.figure for part in scan.parts], partial(self._scan, scan))
            for scan in plan_scans(scanned)
        ]
        read = self._hold_against_kept if is_fresh else self._read_kept
        jobs += [(own, partial(read, own)) for own in kept.values()]
        jobs += [([item], partial(self._read_by_orm, item)) for item in figures if item.by_orm]
        return jobs

    def _scan(self, scan: Scan) -> dict[Figure, Tally]:
        started, before = time.monotonic(), self._cache.seconds
        try:
            return run_scan(self._viewer, self._cache, scan)
        except QueryCanceled:
            self._cache.seconds += time.monotonic() - started
            raise
        finally:
            lacking = (it.figure for it in scan.parts if it.figure not in self._found)
            self._recipes.note_scan(lacking, self._cache.seconds - before)

    def _read_kept(self, figures: list[Figure]) -> dict[Figure, Tally]:
        recipes = [self._found[figure] for figure in figures]
        return read_kept(self._viewer, self._cache, self._recipes.shelf, recipes)

    def _hold_against_kept(self, figures: list[Figure]) -> dict[Figure, Tally]:
        """Or the next answer would take back what Refresh has shown."""
        for figure, tally in self._read_kept(figures).items():
            if figure in self.tallies and not agree(tally, self.tallies[figure]):
                self._recipes.shelf.doubt(figure.model._name)
        return {}

    def _read_by_orm(self, figure: Figure) -> dict[Figure, Tally]:
        return {figure: read_by_orm(self._viewer, figure)}

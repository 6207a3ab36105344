"""Brings the parts that some queries need up to date. Nothing else writes parts.

The queries are evaluated with `Upkeep` in place of `Recipes`, which notes what their figures lack
and scans nothing. Some figures are known only once others have been computed, so it takes rounds.
"""

import time
from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable
from dataclasses import dataclass, field, replace
from datetime import timedelta

from odoo.models import BaseModel
from odoo.tools import SQL, Query

from ..bind.figures import Figure
from ..bind.groupings import Grouping
from ..bind.paths import FieldPath
from ..bind.viewer import Viewer
from ..plan.scans import Part, Scan, plan_scans
from ..spec import limits
from ..sql.rollup import Statement, key_names
from .reading import measured_columns
from .recipes import Recipe, Recipes
from .shelf import Kept, WritableShelf
from .subjects import Subject, is_converted, may_be_kept
from .touches import Ranges, in_ranges

_COMMA = SQL(", ")
_STEP_SECONDS = 10


@dataclass
class Progress:
    """What lasts from one round to the next."""

    renew_after: timedelta
    has_room: bool  # for further figures
    done: set[int] = field(default_factory=set)  # under steady writes there always is more to do


@dataclass(frozen=True)
class _IdRange(Grouping):
    def key_sql(self, model: BaseModel, query: Query) -> SQL:
        return SQL("(%s >> %s)", SQL.identifier(model._table, "id"), limits.RANGE_BITS)


class Upkeep(Recipes):
    def __init__(self, viewer: Viewer, shelf: WritableShelf, progress: Progress) -> None:
        super().__init__(viewer, shelf)
        self._viewer, self._writable, self._progress = viewer, shelf, progress
        self._to_build: dict[Hashable, tuple[Subject, Kept | None]] = {}
        self._to_fold: dict[int, Recipe] = {}
        self._unconcerned: set[int] = set()
        self.models: set[str] = set()  # that must be tracked before `work`
        self.used: set[int] = set()

    def find(self, figures: Iterable[Figure]) -> dict[Figure, Recipe]:
        large = (it for it in figures if may_be_kept(it) and self.shelf.is_large(it.model))
        recipes = {subject.figure: self._served(subject) for subject in self._subjects_of(large)}
        return {figure: recipe for figure, recipe in recipes.items() if recipe}

    def skips(self, figure: Figure) -> bool:
        return True

    @property
    def is_finished(self) -> bool:
        return not (self._to_build or self._to_fold)

    def _served(self, subject: Subject) -> Recipe | None:
        self.models |= subject.reads.tables.keys()
        progress, own = self._progress, self._kept[subject.signature]
        kept = next((it for it in own if it.window == subject.window), None)
        recipe = self._recipe(subject, kept) if kept else None
        if kept:
            self.used.add(kept.id)
            is_young = kept.age < progress.renew_after
            if kept.id in progress.done or (is_young and kept.is_declined):
                return recipe
            if recipe and is_young and recipe.ranges:
                self._to_fold[kept.id] = recipe
                return None
            if recipe and is_young:
                self._unconcerned.add(kept.id)
                return recipe
        if kept or progress.has_room:
            self._to_build[subject.signature, subject.window] = subject, kept
        return None

    def work(self) -> None:
        """As much as suits one transaction."""
        deadline = time.monotonic() + _STEP_SECONDS
        self._viewer.env.cr.execute(
            SQL(
                """SELECT set_config('statement_timeout', %s, true), set_config('jit', 'off', true),
                    set_config('work_mem', %s, true)""",
                str(limits.UPKEEP_STATEMENT_MS),
                str(limits.WORK_MEM_KB),
            )
        )
        written = self._unconcerned | self._fold()
        builds = {subject.figure: (subject, kept) for subject, kept in self._to_build.values()}
        for scan in plan_scans(builds):
            ids = {it.figure: self._writable.emptied(*builds[it.figure]) for it in scan.parts}
            self._write(scan, ids, None)
            written |= set(ids.values())
            if time.monotonic() > deadline:
                break
        if written:
            self._writable.advance(written)
        self.used |= written
        self._progress.done |= written

    def _fold(self) -> set[int]:
        by_ranges: dict[Ranges, dict[Figure, int]] = defaultdict(dict)
        for recipe in self._to_fold.values():
            figure = recipe.subject.figure.narrowed(in_ranges(recipe.ranges))
            by_ranges[recipe.ranges][figure] = recipe.kept.id
        for ranges, ids in by_ranges.items():
            self._writable.set_aside(list(ids.values()), ranges)
            for scan in plan_scans(ids, has_few_rows=True):
                self._write(scan, ids, ranges)
        return set(self._to_fold)

    def _write(self, scan: Scan, ids: dict[Figure, int], ranges: Collection[int] | None) -> None:
        level = _IdRange(FieldPath((scan.model._fields["id"],)), "range")
        parts = [
            Part(
                replace(it.figure, groupings=(*it.figure.groupings, level)),
                it.condition,
                it.grain | {level},
            )
            for it in scan.parts
        ]
        statement, types = Statement(self._viewer), []
        owns = statement.add(replace(scan, parts=tuple(parts)), converts=is_converted)
        for at, (part, own) in enumerate(zip(scan.parts, owns.values(), strict=True)):
            insertion = self._writable.insertion(ids[part.figure], _cells(part.figure, own))
            statement.tables.append(SQL("%s AS (%s)", SQL.identifier(f"written{at}"), insertion))
            each = (
                SQL("pg_typeof((SELECT %s FROM %s LIMIT 0))::text", key, own)
                for key in key_names(part.figure)
            )
            types.append(SQL("ARRAY[%s]::text[]", _COMMA.join(each)))
        for part, key_types in zip(scan.parts, statement.run(_COMMA.join(types)), strict=True):
            self._writable.merge(ids[part.figure], ranges, key_types)


def _cells(figure: Figure, own: SQL) -> SQL:
    keys, (currency, amount, amounts) = key_names(figure), measured_columns(figure)
    first, second = [*keys, SQL("NULL"), SQL("NULL")][:2]
    return SQL(
        """SELECT %s AS id_range, %s::text AS key0, %s::text AS key1, %s AS currency,
                SUM(records)::bigint AS records, SUM(%s) AS amount, SUM(%s)::bigint AS amounts
            FROM %s GROUP BY %s""",
        *(SQL.identifier(f"key{len(keys)}"), first, second, currency, amount, amounts, own),
        _COMMA.join([SQL("1, 4"), *keys]),
    )

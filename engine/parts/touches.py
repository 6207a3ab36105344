"""From what writers have touched to the ranges of a figure's records that it concerns."""

from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable
from dataclasses import dataclass
from typing import Literal

from odoo.api import Environment
from odoo.fields import Domain
from odoo.tools import SQL

from ..spec import limits
from .reads import Link, Reads

Ranges = frozenset[int]


@dataclass(frozen=True)
class Touch:
    serial: int
    model: str
    kind: Literal["created", "written", "deleted"]
    fields: Collection[str]  # those written
    ids: Collection[int] | None  # None: any record


def concerning(reads: Reads, touches: Iterable[Touch]) -> list[Touch]:
    """Nothing links to a new record, or to a deleted one, without being touched itself."""
    return [
        touch
        for touch in touches
        if (table := reads.tables.get(touch.model))
        and (
            not reads.fields[table].isdisjoint(touch.fields)
            if touch.kind == "written"
            else table == reads.root or table in reads.opaque
        )
    ]


def in_ranges(ranges: Ranges) -> Domain:
    runs: list[list[int]] = []
    for index in sorted(ranges):
        if runs and runs[-1][1] == index:
            runs[-1][1] += 1
        else:
            runs.append([index, index + 1])
    bits = limits.RANGE_BITS
    return Domain.OR(
        Domain("id", ">=", first << bits) & Domain("id", "<=", (end << bits) - 1)
        for first, end in runs
    )


class Tracer:
    """Follows links as they are now: a record whose link has changed is touched itself."""

    def __init__(self, env: Environment) -> None:
        self._env = env
        self._linking: dict[Hashable, set[int]] = {}

    def ranges(self, reads: Reads, touches: Iterable[Touch]) -> Ranges | None:
        """None if any may be concerned."""
        reached: dict[str, set[int]] = defaultdict(set)
        for touch in touches:
            if touch.ids is None:
                return None
            reached[reads.tables[touch.model]].update(touch.ids)
        pending = {table: set(ids) for table, ids in reached.items()}
        while pending:
            target, ids = pending.popitem()
            if target in reads.opaque:
                return None
            for link in sorted(it for it in reads.links if it.target == target):
                if new := self._linked_to(link, frozenset(ids)) - reached[link.table]:
                    reached[link.table] |= new
                    pending.setdefault(link.table, set()).update(new)
                if len(reached[link.table]) > limits.TRACED_RECORDS:
                    return None
        return frozenset(record >> limits.RANGE_BITS for record in reached[reads.root])

    def _linked_to(self, link: Link, ids: frozenset[int]) -> set[int]:
        if (link, ids) not in self._linking:
            # Ids alone, to tell where to look: the viewer's rules apply when those rows are read.
            self._env.cr.execute(
                SQL(
                    """SELECT ARRAY(SELECT id FROM (
                        SELECT id FROM %s WHERE %s = ANY(%s) OFFSET 0) AS own LIMIT %s)""",
                    SQL.identifier(link.table),
                    SQL.identifier(link.column),
                    sorted(ids),
                    limits.TRACED_RECORDS + 1,
                )
            )
            self._linking[link, ids] = set(self._env.cr.fetchall()[0][0])
        return self._linking[link, ids]

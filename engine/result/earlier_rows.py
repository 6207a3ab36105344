"""What each row, and what the rows leave out, came to in the earlier period."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from odoo.fields import Domain

from ..bind.earlier import EarlierBreakdown, Match
from ..bind.figures import Figure, Group, Tally
from ..bind.groupings import Key
from .breakdown import Breakdown, Past, Row, check_group_count, less
from .running import SoFar

Keys = tuple[Key, ...]


class Lookup:
    """The earlier groups, by the keys of this period."""

    def __init__(self, earlier: EarlierBreakdown, groups: list[Group], *, runs: bool) -> None:
        check_group_count(len(groups))
        self._earlier, self.groups = earlier, {group.keys: group for group in groups}
        self._time = next((at for at, it in enumerate(earlier.levels) if it.own.is_timeline), 0)
        self._so_far = SoFar(groups, self._time) if runs else None

    def matches(self, keys: Keys) -> list[Match] | None:
        found = [level.match(key) for level, key in zip(self._earlier.levels, keys, strict=True)]
        return None if None in found else [match for match in found if match]

    def group(self, keys: Keys) -> Group | None:
        if (matches := self.matches(keys)) is None:
            return None
        own = tuple(match.key for match in matches)
        if self._so_far and own[self._time] is not None:
            return self._so_far.at(own)
        return self.groups.get(own, Group(own))

    def condition(self, keys: Keys) -> Domain:
        if (matches := self.matches(keys)) is None:
            return Domain(False)
        levels = zip(self._earlier.levels, matches, strict=True)
        return Domain.AND(it.condition(match, so_far=bool(self._so_far)) for it, match in levels)

    def past(self, keys: Keys) -> Past | None:
        if (group := self.group(keys)) is None:
            return None
        days = next((match.days for match in self.matches(keys) or () if match.days), None)
        return Past(group, self._earlier.figure.full_domain & self.condition(keys), days)


class EarlierRows:
    """The first round fetched the earlier groups on the chance. What they lack is `pending`."""

    def __init__(
        self,
        earlier: EarlierBreakdown,
        total: Figure,
        now: Breakdown,
        tallies: Mapping[Figure, Tally],
        *,
        runs: bool,
        has_series: bool,
    ) -> None:
        self._earlier, self._total, self._now, self._runs = earlier, total, now, runs
        self._tallies = tallies
        self._is_rest_a_difference = earlier.figure.adds_up and not has_series
        own = [row for row in now.rows if not row.is_others]
        self._cells = earlier.figure
        if not self._suffices(own):
            levels = [at for at, it in enumerate(earlier.levels) if not it.own.is_timeline]
            shown = Domain.AND(self._any_of(own, at) for at in levels if not now.figure.fetch_all)
            self._cells = replace(earlier.figure.narrowed(shown), limit=None, fetch_all=True)
        self._further: EarlierBreakdown | None = None
        if len(own) < len(now.rows):
            rest = earlier.figure.narrowed(~self._any_of(own, 1))
            figure = replace(rest, groupings=rest.groupings[:1], limit=None, fetch_all=True)
            self._further = EarlierBreakdown(figure, earlier.levels[:1])
        self._unshown: Figure | None = None
        if now.rest:
            each = (self._lookup(earlier, []).condition(row.group.keys) for row in own)
            self._unshown = total.narrowed(
                ~(self._any_of(own, 0) if has_series else Domain.OR(each))
            )

    def _lookup(self, earlier: EarlierBreakdown, groups: list[Group]) -> Lookup:
        return Lookup(earlier, groups, runs=self._runs)

    def _suffices(self, rows: Sequence[Row]) -> bool:
        figure = self._earlier.figure
        if figure not in self._tallies:
            return False
        groups = self._tallies[figure].groups
        if len(groups) < figure.rows_to_fetch:
            return True
        if self._runs or figure.fetch_all:
            return False
        lookup = self._lookup(self._earlier, groups)
        return all((it := lookup.group(row.group.keys)) is None or it.count for row in rows)

    def _any_of(self, rows: Iterable[Row], at: int) -> Domain:
        level = self._earlier.levels[at]
        matches = map(level.match, dict.fromkeys(row.group.keys[at] for row in rows))
        return Domain.OR(level.condition(match) for match in matches if match)

    @property
    def pending(self) -> list[Figure]:
        further = self._further and self._further.figure
        unshown = None if self._is_rest_a_difference else self._unshown
        return [it for it in (self._cells, further, unshown) if it and it not in self._tallies]

    def lookup(self) -> Lookup:
        return self._lookup(self._earlier, self._tallies[self._cells].groups)

    def filled(self) -> Breakdown:
        cells, further = self.lookup(), self._further
        others = further and self._lookup(further, self._tallies[further.figure].groups)
        rows = [
            replace(row, previous=others.past(row.group.keys[:1]))
            if others and row.is_others
            else replace(row, previous=cells.past(row.group.keys))
            for row in self._now.rows
        ]
        rest = self._now.rest
        if rest and self._unshown:
            if self._unshown in self._tallies:
                group = self._tallies[self._unshown].groups[0]
            else:
                shown = [row.previous.group for row in rows if row.previous]
                group = less(self._tallies[self._total].groups[0], shown)
            rest = replace(rest, previous=Past(group, self._unshown.full_domain))
        return replace(self._now, rows=rows, rest=rest)

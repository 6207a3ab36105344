"""Rows that add up all the buckets so far."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from datetime import date
from typing import Any, cast

from ..bind.domains import along, date_before
from ..bind.figures import Group
from ..bind.groupings import Key
from ..bind.viewer import Viewer
from .breakdown import Breakdown, together


def accumulate(viewer: Viewer, breakdown: Breakdown) -> Breakdown:
    """Buckets before the period only add to the first one. Records without a date stay apart."""
    figure = breakdown.figure
    level = next(at for at, item in enumerate(figure.groupings) if item.is_timeline)
    grouping = figure.groupings[level]
    sums: dict[object, Group] = {}
    rows = []
    for row in breakdown.rows:
        start = row.group.keys[level]
        if not isinstance(start, date):
            rows.append(row)
            continue
        series = repr((row.group.keys[:level], row.group.keys[level + 1 :], row.is_others))
        before, end = sums.get(series, Group(())), grouping.next_start(start)
        value = sum(cast("float", group.value or 0) for group in (before, row.group))
        sums[series] = Group(row.group.keys, value, before.count + row.group.count)
        conditions = list(row.conditions)
        conditions[level] = along(grouping.path, date_before(viewer, grouping.field, end))
        if not figure.days or viewer.to_utc(end) > viewer.to_utc(figure.days.first):
            rows.append(replace(row, group=sums[series], conditions=tuple(conditions)))
    return replace(breakdown, rows=rows)


class SoFar:
    """Looks up what the groups of a series come to by any key of one level."""

    def __init__(self, groups: Iterable[Group], level: int, *, are_summed: bool = False) -> None:
        self._level = level
        self._series: dict[tuple[Key, ...], list[Group]] = defaultdict(list)
        dated = (group for group in groups if group.keys[level] is not None)
        for group in sorted(dated, key=self._place):
            own = self._series[self._others(group.keys)]
            sum_ = group if are_summed else together([*own[-1:], group])
            own.append(replace(sum_, keys=group.keys))

    def at(self, keys: tuple[Key, ...]) -> Group:
        own = self._series.get(self._others(keys), [])
        passed = bisect_right(own, self._place(Group(keys)), key=self._place)
        return replace(own[passed - 1], keys=keys) if passed else Group(keys)

    def _place(self, group: Group) -> Any:
        return group.keys[self._level]

    def _others(self, keys: tuple[Key, ...]) -> tuple[Key, ...]:
        return keys[: self._level] + keys[self._level + 1 :]

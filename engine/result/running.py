"""Rows that add up all the buckets so far."""

from dataclasses import replace
from datetime import date
from typing import cast

from ..bind.domains import along, date_before
from ..bind.figures import Group
from ..bind.viewer import Viewer
from .breakdown import Breakdown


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

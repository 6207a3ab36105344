"""Rows for the days, weeks or months in which nothing happened."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date, datetime, time
from itertools import islice

from ..bind.binding import BoundQuery
from ..bind.figures import Figure, Group
from ..bind.groupings import Grouping, Key
from ..bind.viewer import Viewer


def fill_gaps(
    viewer: Viewer, query: BoundQuery, figure: Figure, groups: list[Group]
) -> list[Group]:
    """At most `figure.rows_to_fetch` rows. A ranking by value is no series, and stays as it is."""
    level = _series_level(figure)
    if level is None:
        return groups
    grouping = figure.groupings[level]
    by_start: dict[Key, list[Group]] = defaultdict(list)
    for group in groups:
        by_start[group.keys[level]].append(group)
    starts = [start for start in by_start if isinstance(start, date)]
    if query.days and query.date_path == grouping.path:
        starts += [_start_of(viewer, grouping, query.days.first, time.min)]
        starts += [_start_of(viewer, grouping, query.days.last, time(23))]
    if not starts:
        return groups
    # With two levels, each key of the other one has a series of its own.
    series = list(dict.fromkeys(_without(group.keys, level) for group in groups))
    if len(figure.groupings) == 1:
        series = [()]
    if not series:
        return groups

    def rows() -> Iterator[Group]:
        for start in _starts(viewer, grouping, starts, descending=figure.order[0].descending):
            present = by_start.get(start, [])
            yield from present
            seen = {_without(group.keys, level) for group in present}
            for rest in series:
                if rest not in seen:
                    yield Group((*rest[:level], start, *rest[level:]))
        yield from by_start.get(None, [])

    return list(islice(rows(), figure.rows_to_fetch))


def _series_level(figure: Figure) -> int | None:
    timelines = [level for level, item in enumerate(figure.groupings) if item.is_timeline]
    if timelines != [figure.order[0].level]:
        return None
    # The first N rows of several series would be mostly filler.
    return None if figure.limit and len(figure.groupings) > 1 else timelines[0]


def _without(keys: tuple[Key, ...], level: int) -> tuple[Key, ...]:
    return keys[:level] + keys[level + 1 :]


def _start_of(viewer: Viewer, grouping: Grouping, day: date, hour: time) -> date:
    if grouping.granularity == "hour":
        return datetime.combine(day, hour)
    return viewer.calendar.unit_around(str(grouping.granularity), day).first


def _starts(
    viewer: Viewer, grouping: Grouping, known: list[date], *, descending: bool
) -> Iterator[date]:
    first, last = min(known), max(known)
    start = last if descending else first
    while first <= start <= last:
        # The hour that a clock change skips is no gap.
        if grouping.granularity != "hour" or _exists(viewer, grouping, start):
            yield start
        start = grouping.next_start(start, -1 if descending else 1)


def _exists(viewer: Viewer, grouping: Grouping, start: date) -> bool:
    return viewer.to_utc(start) < viewer.to_utc(grouping.next_start(start))

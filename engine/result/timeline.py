"""Date buckets and bands in which nothing happened, and buckets that are not whole."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import date, datetime, time
from itertools import islice

from ..bind.bands import Banded
from ..bind.figures import Figure, Group
from ..bind.groupings import Grouping, Key
from ..bind.viewer import Viewer
from ..spec.periods import DAY, Days


def fill_gaps(viewer: Viewer, figure: Figure, groups: list[Group]) -> list[Group]:
    """At most `figure.rows_to_fetch` rows. A ranking by value is no series, and stays as it is."""
    level = _series_level(figure)
    if level is None:
        return groups
    grouping = figure.groupings[level]
    by_start: dict[Key, list[Group]] = defaultdict(list)
    for group in groups:
        by_start[group.keys[level]].append(group)
    keys = _all_keys(viewer, figure, grouping, by_start)
    # With two levels, each key of the other one has a series of its own.
    series = list(dict.fromkeys(_without(group.keys, level) for group in groups))
    if len(figure.groupings) == 1:
        series = [()]
    if not series:
        return groups

    def rows() -> Iterator[Group]:
        for start in keys:
            present = by_start.get(start, [])
            yield from present
            seen = {_without(group.keys, level) for group in present}
            for rest in series:
                if rest not in seen:
                    yield Group((*rest[:level], start, *rest[level:]))
        yield from by_start.get(None, [])

    return list(islice(rows(), figure.rows_to_fetch))


def _all_keys(
    viewer: Viewer, figure: Figure, grouping: Grouping, found: Iterable[Key]
) -> Iterable[Key]:
    descending = figure.order[0].descending
    if isinstance(grouping, Banded):
        return sorted(range(len(grouping.bands)), reverse=descending)
    starts = [start for start in found if isinstance(start, date)]
    if figure.days and figure.date_path == grouping.path:
        starts += [_start_of(viewer, grouping, figure.days.first, time.min)]
        starts += [_start_of(viewer, grouping, figure.days.last, time(23))]
    return _starts(viewer, grouping, starts, descending=descending) if starts else ()


def _series_level(figure: Figure) -> int | None:
    timelines = [level for level, item in enumerate(figure.groupings) if item.is_timeline]
    level = figure.order[0].level
    if level is None or not (timelines == [level] or isinstance(figure.groupings[level], Banded)):
        return None
    # The first N rows of several series would be mostly filler.
    return None if figure.limit and len(figure.groupings) > 1 else level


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


class Buckets:
    """Tells which rows stand for less than their label says."""

    def __init__(
        self, viewer: Viewer, figure: Figure, groups: Sequence[Group], *, is_running: bool
    ) -> None:
        self._viewer, self._figure = viewer, figure
        self._levels = [at for at, item in enumerate(figure.groupings) if item.is_timeline]
        # Where records lie ahead, as deadlines do, a bucket's figure does not stop at today.
        self._looks_ahead = {at for at in self._levels if self._has_ahead(groups, at, is_running)}

    def _has_ahead(self, groups: Sequence[Group], level: int, is_running: bool) -> bool:
        counts: dict[date, int] = defaultdict(int)
        for group in groups:
            if isinstance(start := group.keys[level], date):
                counts[start] += group.count
        # A running total carries the records so far into each later bucket.
        past = [count for start, count in counts.items() if not self._lies_ahead(start)]
        carried = max(past, default=0) if is_running else 0
        return any(count > carried for start, count in counts.items() if self._lies_ahead(start))

    def describe(self, group: Group) -> dict[str, object]:
        for at in self._levels:
            start = group.keys[at]
            if isinstance(start, date) and (found := self._if_partial(at, start)):
                return found
        return {"partial": False} if self._levels else {}

    def _lies_ahead(self, start: Key) -> bool:
        return isinstance(start, date) and _day(start) > self._viewer.calendar.today

    def _if_partial(self, level: int, start: date) -> dict[str, object] | None:
        figure, today = self._figure, self._viewer.calendar.today
        grouping = figure.groupings[level]
        end = grouping.next_start(start)
        if isinstance(end, datetime):
            bucket, has_ended = Days(_day(start), _day(start)), end <= self._viewer.now
        else:
            bucket, has_ended = Days(start, end - DAY), end <= today
        days = bucket
        if figure.days and figure.date_path == grouping.path:
            first = bucket.first if figure.reaches_back else max(bucket.first, figure.days.first)
            days = Days(first, min(bucket.last, figure.days.last))
        if has_ended and days == bucket:
            return None
        if days.first <= today <= days.last and not has_ended and level not in self._looks_ahead:
            return {"partial": True, "so_far": True, "days": days.up_to(today).as_json()}
        return {"partial": True} if days == bucket else {"partial": True, "days": days.as_json()}


def _day(start: date) -> date:
    return start.date() if isinstance(start, datetime) else start

"""A breakdown over the earlier period, and which of its groups each row is held against.

A bucket of time is held against as many days at the same place. For 7 to 13 December that is 7 to
13 November, which is no week of the calendar, so the earlier period is then cut at those days.
"""

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date, datetime
from itertools import islice, pairwise

from odoo.fields import Domain
from odoo.models import BaseModel
from odoo.tools import SQL, Query

from ..spec import limits
from ..spec.periods import DAY, Days
from ..spec.query import OrderTerm
from ..spec.shifts import Shift
from .bands import Band, Banded
from .domains import along, date_before, date_range
from .figures import Figure
from .groupings import Grouping, Key
from .viewer import Viewer

# The largest groups nearly always include the few that are shown.
_GROUPS_AT_FIRST = 1000


@dataclass(frozen=True)
class _Cuts(Banded):
    """Its keys count the cuts that a date has passed."""

    cuts: tuple[date, ...]

    def key_sql(self, model: BaseModel, query: Query) -> SQL:
        day = self._sibling(model, query, self.field.name, "day")
        return SQL("width_bucket((%s)::date, %s::date[])", day, list(self.cuts))


@dataclass(frozen=True)
class Match:
    key: Key
    days: Days | None = None  # of a bucket of time


@dataclass(frozen=True)
class EarlierLevel:
    viewer: Viewer
    own: Grouping
    grouping: Grouping  # of the earlier figure
    shift: Shift
    # Where the level is on the date of the period: its days, and those of the earlier one.
    periods: tuple[Days, Days] | None = None
    until: datetime | None = None

    def match(self, key: Key) -> Match | None:
        """None if the earlier period has nothing at that place."""
        if not isinstance(key, date):
            return Match(key)
        days = self.span(key.date() if isinstance(key, datetime) else key)
        if days is None:
            return None
        if isinstance(key, datetime):
            hour = datetime.combine(days.first, key.time())
            return None if self.until and hour >= self.until else Match(hour, days)
        if isinstance(self.grouping, _Cuts):
            return Match(bisect_right(self.grouping.cuts, days.first), days)
        return Match(self.bucket(days.first).first, days)

    def condition(self, match: Match, *, so_far: bool = False) -> Domain:
        if not (so_far and match.days):
            return self.grouping.domain(self.viewer, match.key)
        key = match.key
        end = self.own.next_start(key) if isinstance(key, datetime) else match.days.last + DAY
        return along(self.own.path, date_before(self.viewer, self.own.field, end))

    def bucket(self, day: date) -> Days:
        unit = "day" if self.own.granularity == "hour" else str(self.own.granularity)
        return self.viewer.calendar.unit_around(unit, day)

    def span(self, day: date) -> Days | None:
        bucket = self.bucket(day)
        if not self.periods:
            return self.bucket(self.shift.day(bucket.first + (bucket.last - bucket.first) // 2))
        now, then = self.periods
        is_of_months = self.own.granularity not in ("hour", "day", "week")
        own = Days(max(bucket.first, now.first), bucket.last)
        return _within(self.shift.span(own, keeps_months_whole=is_of_months), then)


@dataclass(frozen=True)
class EarlierBreakdown:
    figure: Figure
    levels: tuple[EarlierLevel, ...]


def bind_earlier(
    viewer: Viewer, now: Figure, then: Figure, shift: Shift, until: datetime | None
) -> EarlierBreakdown:
    """`then` is `now` with the dates of the earlier period."""
    levels = []
    for grouping in now.groupings:
        level = EarlierLevel(viewer, grouping, grouping, shift)
        if grouping.is_timeline and grouping.path == now.date_path and now.days and then.days:
            level = replace(level, periods=(now.days, then.days), until=until)
            level = replace(level, grouping=_fitting(level, now.days, then.days))
        levels.append(level)
    figure = replace(
        then,
        groupings=tuple(level.grouping for level in levels),
        order=(OrderTerm(None, True),),
        limit=now.limit and _GROUPS_AT_FIRST,
        fetch_all=not now.limit,
    )
    return EarlierBreakdown(figure, tuple(levels))


def _within(days: Days | None, bounds: Days) -> Days | None:
    if days is None or not days.meets(bounds):
        return None
    return Days(max(days.first, bounds.first), min(days.last, bounds.last))


def _fitting(level: EarlierLevel, now: Days, then: Days) -> Grouping:
    """The level's own grouping wherever the calendar's buckets serve, since that shares cells."""

    def days() -> Iterator[date]:
        day = now.first
        while day <= now.last:
            yield day
            day = level.bucket(day).last + DAY

    own, viewer = level.own, level.viewer
    if own.granularity in ("hour", "day"):
        return own
    spans = [it for day in islice(days(), limits.ROWS_PER_RESULT) if (it := level.span(day))]
    if all(span == _within(level.bucket(span.first), then) for span in spans):
        return own
    cuts = sorted({day for span in spans for day in (span.first, span.last + DAY)})
    domains = [
        date_before(viewer, own.field, cuts[0]),
        *(date_range(viewer, own.field, *pair) for pair in pairwise(cuts)),
        date_range(viewer, own.field, cuts[-1], max(cuts[-1], then.last + DAY)),
    ]
    bands = tuple(Band("", along(own.path, domain)) for domain in domains)
    return _Cuts(own.path, "cuts", bands, tuple(cuts))

"""The earlier figure that a query is held against."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import datetime, timedelta

from ..spec.periods import DAY, Days, Period
from ..spec.query import WHOLE_COMPARISONS
from ..spec.shifts import shift_between
from .domains import along, date_before, date_range
from .earlier import EarlierBreakdown, bind_earlier
from .figures import Figure, Tally
from .paths import FieldPath
from .viewer import Viewer


@dataclass(frozen=True)
class Comparison:
    name: str
    days: Days
    total: Figure
    breakdown: Figure | None  # to rank by change
    rows: EarlierBreakdown | None  # to hold any other rows against
    until: datetime | None = None  # on the viewer's clock, if its last day is cut too
    # For a cut one: the records that lie ahead, and the comparison to make if there are any.
    ahead: Figure | None = None
    whole: "Comparison | None" = None

    @property
    def figures(self) -> list[Figure]:
        own = (self.total, self.breakdown, self.rows and self.rows.figure, self.ahead)
        # Records seldom lie ahead, so the rows of the whole period wait until that is known.
        whole = (self.whole.total, self.whole.breakdown) if self.whole else ()
        return [figure for figure in (*own, *whole) if figure]

    def settled(self, tallies: Mapping[Figure, Tally]) -> "Comparison":
        """A figure with records after today is of the whole period already."""
        if self.ahead and self.whole and tallies[self.ahead].groups[0].count:
            return self.whole
        return self


@dataclass(frozen=True)
class Comparer:
    viewer: Viewer
    path: FieldPath
    period: Period
    total: Figure
    movers: Figure | None
    rows: Figure | None

    def bind(self, name: str) -> Comparison:
        whole_name = WHOLE_COMPARISONS.get(name, name)
        whole = self._over(whole_name, getattr(self.period, whole_name))
        days, today = self.period.days, self.viewer.calendar.today
        if name == whole_name or not days.first <= today <= days.last:
            return replace(whole, name=name)
        span: Days = getattr(self.period, name)(today)
        now = until = None
        if days.length == DAY and self.path.field.type == "datetime":
            # To the minute's end, so that a cached answer can serve for as long.
            now = self.viewer.now.replace(second=0) + timedelta(minutes=1)
            until = now - (today - span.last)
        elif span == whole.days:
            return replace(whole, name=name)
        ahead = date_range(self.viewer, self.path.field, now or today + DAY, days.last + DAY)
        return replace(
            self._over(name, span, until),
            ahead=replace(self.total, dates=along(self.path, ahead)),
            whole=whole,
        )

    def _over(self, name: str, days: Days, until: datetime | None = None) -> Comparison:
        field, end = self.path.field, until or days.last + DAY

        def earlier(figure: Figure) -> Figure:
            within = date_range(self.viewer, field, days.first, end)
            if figure.reaches_back:
                within = date_before(self.viewer, field, end)
            return replace(figure, dates=along(self.path, within), days=days)

        shift = shift_between(self.period.days.first, days.first)
        rows = None
        if self.rows:
            rows = bind_earlier(self.viewer, self.rows, earlier(self.rows), shift, until)
        movers = self.movers and earlier(self.movers)
        return Comparison(name, days, earlier(self.total), movers, rows, until)

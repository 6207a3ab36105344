"""Which days of the earlier period stand for some days of this one."""

from dataclasses import dataclass
from datetime import date, timedelta

from dateutil.relativedelta import relativedelta

from .periods import DAY, Days


@dataclass(frozen=True)
class Shift:
    """By whole months where the periods start on the same date, else by days."""

    months: int = 0
    days: int = 0

    def day(self, day: date) -> date:
        moved = day - relativedelta(months=self.months) if self.months else day
        return moved - timedelta(days=self.days)

    def span(self, days: Days, *, keeps_months_whole: bool) -> Days | None:
        """None for days that the earlier month lacks."""
        first, last = self.day(days.first), self.day(days.last)
        if self.months and first.day != days.first.day:
            first += DAY
        if self.months and keeps_months_whole and (days.last + DAY).day == 1:
            last = self.day(days.last + DAY) - DAY
        return Days(first, last) if first <= last else None


def shift_between(now: date, then: date) -> Shift:
    """From the first day of a period to that of the earlier one."""
    months = (now.year - then.year) * 12 + now.month - then.month
    is_same_date = now - relativedelta(months=months) == then
    if months and is_same_date and (now.day == 1 or not months % 3):
        return Shift(months=months)
    return Shift(days=(now - then).days)

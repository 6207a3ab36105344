"""Named periods to ranges of the viewer's days."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, timedelta

from dateutil.relativedelta import relativedelta

from odoo.tools.translate import LazyTranslate

from .errors import invalid, quoted

_lt = LazyTranslate(__name__)

DAY = timedelta(days=1)
YEAR = relativedelta(years=1)
# Leaves room for comparing and for time zones at both ends of Python's calendar.
YEARS = range(1000, 9000)

_UNIT = "(week|month|quarter|year|fiscal_year)"
_MONTHS_IN = {"month": 1, "quarter": 3, "year": 12}


@dataclass(frozen=True)
class Days:
    """A range of days, both ends included."""

    first: date
    last: date

    @property
    def length(self) -> timedelta:
        return self.last - self.first + DAY

    @property
    def whole_months(self) -> int:
        """How many calendar months it covers exactly; 0 if it cuts one."""
        end = self.last + DAY
        if self.first.day != 1 or end.day != 1:
            return 0
        return (end.year - self.first.year) * 12 + end.month - self.first.month

    def as_json(self) -> dict[str, str]:
        return {"from": self.first.isoformat(), "to": self.last.isoformat()}


@dataclass(frozen=True)
class Calendar:
    today: date
    first_weekday: int  # 0 is Monday
    fiscal_year_of: Callable[[date], Days]

    def unit_around(self, unit: str, day: date) -> Days:
        if unit == "day":
            return Days(day, day)
        if unit == "fiscal_year":
            return self.fiscal_year_of(day)
        if unit == "week":
            first = day - timedelta(days=(day.weekday() - self.first_weekday) % 7)
            return Days(first, first + 6 * DAY)
        months = _MONTHS_IN[unit]
        return _months_from(date(day.year, (day.month - 1) // months * months + 1, 1), months)


@dataclass(frozen=True)
class Period:
    days: Days
    previous_period: Days
    previous_year: Days


def resolve_period(period: object, calendar: Calendar) -> Period:
    if isinstance(period, dict):
        return _custom(period)
    name = period if isinstance(period, str) else ""
    if name in ("today", "yesterday"):
        return _rolling(calendar.today - DAY * (name == "yesterday"), 1)
    if match := re.fullmatch(r"last_([1-9][0-9]{0,4})_days", name):
        return _rolling(calendar.today, int(match[1]))
    if match := re.fullmatch(f"(this|last)_{_UNIT}", name):
        return _whole_unit(match[2], calendar, current=match[1] == "this")
    if match := re.fullmatch(f"{_UNIT}_to_date", name):
        return _to_date(match[1], calendar)
    raise invalid(_lt("“%s” is not a known period.", quoted(period)))


def _rolling(last: date, length: int) -> Period:
    days = Days(last - DAY * (length - 1), last)
    return Period(days, _just_before(days), _same_dates_a_year_ago(days))


def _whole_unit(unit: str, calendar: Calendar, *, current: bool) -> Period:
    days = calendar.unit_around(unit, calendar.today)
    if not current:
        days = calendar.unit_around(unit, days.first - DAY)
    before = calendar.unit_around(unit, days.first - DAY)
    return Period(days, before, _same_dates_a_year_ago(days) if unit == "week" else _year_ago(days))


def _to_date(unit: str, calendar: Calendar) -> Period:
    days = Days(calendar.unit_around(unit, calendar.today).first, calendar.today)
    before = calendar.unit_around(unit, days.first - DAY)
    year_ago = _same_dates_a_year_ago(days)
    if unit.endswith("year"):
        # The same date, not the same day count: a leap day must not shift it.
        elapsed = Days(before.first, min(max(year_ago.last, before.first), before.last))
        return Period(days, elapsed, elapsed)
    last = min(before.first + days.length - DAY, before.last)
    return Period(days, Days(before.first, last), year_ago)


def _custom(period: dict[object, object]) -> Period:
    if set(period) != {"from", "to"}:
        raise invalid(_lt("A custom period has exactly two keys, “from” and “to”."))
    days = Days(_parse_day(period["from"]), _parse_day(period["to"]))
    if days.first > days.last:
        raise invalid(
            _lt("The period ends (%(to)s) before it starts (%(from)s).", **days.as_json())
        )
    return Period(days, _custom_before(days), _year_ago(days))


def _custom_before(days: Days) -> Days:
    if days.length >= days.first - date(2, 1, 1):
        return Days(date(2, 1, 1), days.first - DAY)
    if months := days.whole_months:
        return _months_from(days.first - relativedelta(months=months), months)
    return _just_before(days)


def _parse_day(value: object) -> date:
    try:
        day = date.fromisoformat(str(value))
    except ValueError:
        day = None
    if day is None or day.year not in YEARS:
        raise invalid(_lt("“%s” is not a date written as YYYY-MM-DD.", quoted(value)))
    return day


def _months_from(first: date, months: int) -> Days:
    return Days(first, first + relativedelta(months=months) - DAY)


def _just_before(days: Days) -> Days:
    return Days(days.first - days.length, days.first - DAY)


def _same_dates_a_year_ago(days: Days) -> Days:
    return Days(days.first - YEAR, days.last - YEAR)


def _year_ago(days: Days) -> Days:
    """Whole months stay whole, so that February keeps its leap day."""
    if months := days.whole_months:
        return _months_from(days.first - YEAR, months)
    return _same_dates_a_year_ago(days)

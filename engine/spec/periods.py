"""Named periods to ranges of the viewer's days."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import date, timedelta

from dateutil.relativedelta import relativedelta

from odoo.tools.translate import LazyTranslate

from .errors import invalid, quoted

_lt = LazyTranslate(__name__)

DAY = timedelta(days=1)
YEAR = relativedelta(years=1)
# Leaves room for comparing and for time zones at both ends of Python's calendar.
YEARS = range(1000, 9000)

MONTHS_IN = {"month": 1, "quarter": 3, "year": 12}
FISCAL_UNITS = ("fiscal_quarter", "fiscal_year")

_UNIT = "(week|month|quarter|year|fiscal_quarter|fiscal_year)"
_DAYS_FROM_TODAY = {"yesterday": -1, "today": 0, "tomorrow": 1}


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

    def meets(self, other: "Days") -> bool:
        return self.first <= other.last and other.first <= self.last

    def up_to(self, day: date) -> "Days":
        """Its days up to `day`, and at least the first."""
        return Days(self.first, min(max(day, self.first), self.last))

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
        if unit == "fiscal_quarter":
            return _quarter_of(self.fiscal_year_of(day), day)
        if unit == "week":
            first = day - timedelta(days=(day.weekday() - self.first_weekday) % 7)
            return Days(first, first + 6 * DAY)
        months = MONTHS_IN[unit]
        return _months_from(date(day.year, (day.month - 1) // months * months + 1, 1), months)


@dataclass(frozen=True)
class Period:
    days: Days
    previous_period: Days
    previous_year: Days

    def same_span(self, today: date) -> Days:
        """As much of the period before as has passed of this one."""
        before = self.previous_period
        years = self.days.first.year - before.first.year
        if before.first + YEAR * years == self.days.first:
            # The same date, not the same day count: a leap day must not shift it.
            return before.up_to(today - YEAR * years)
        return before.up_to(before.first + (today - self.days.first))

    def same_span_last_year(self, today: date) -> Days:
        return self.previous_year.up_to(today - YEAR)


def resolve_period(period: object, calendar: Calendar) -> Period:
    if isinstance(period, dict):
        return _custom(period, calendar)
    name = period if isinstance(period, str) else ""
    if name in _DAYS_FROM_TODAY:
        return _rolling(calendar.today + DAY * _DAYS_FROM_TODAY[name], 1)
    if match := re.fullmatch(r"(last|next)_([1-9][0-9]{0,4})_days", name):
        length = int(match[2])
        return _rolling(calendar.today + DAY * (length - 1) * (match[1] == "next"), length)
    if match := re.fullmatch(r"last_([1-9][0-9]{0,2})_(week|month|quarter|year)s", name):
        return _last_units(match[2], int(match[1]), calendar)
    if match := re.fullmatch(f"(this|last|next)_{_UNIT}", name):
        return _whole_unit(match[2], match[1], calendar)
    if match := re.fullmatch(f"{_UNIT}_to_date", name):
        return _to_date(match[1], calendar)
    raise invalid(_lt("“%s” is not a known period.", quoted(period))).about(period, _examples(name))


def _examples(given: str) -> list[str]:
    """Valid periods, with the number that was given where they take one."""
    count = next(iter(re.findall("[1-9][0-9]{0,2}", given)), "30")
    units = _UNIT.strip("()").split("|")
    return [
        *_DAYS_FROM_TODAY,
        *(f"{which}_{unit}" for which in ("this", "last", "next") for unit in units),
        *(f"{unit}_to_date" for unit in units),
        *(f"last_{count}_{unit}s" for unit in ("day", "week", *MONTHS_IN)),
        f"next_{count}_days",
    ]


def resolve_ended(period: object, calendar: Calendar, ended: str) -> Period:
    """In place of a period that is running: its days that have ended, or the last whole one."""
    running, today = resolve_period(period, calendar), calendar.today
    if not running.days.first <= today <= running.days.last or str(period).startswith("next_"):
        return running
    if ended == "period":
        if isinstance(period, str) and (unit := re.search(_UNIT, period)):
            today = calendar.unit_around(unit[1], today).first
            period = f"this_{unit[1]}" if period.endswith("_to_date") else period
        return resolve_period(period, replace(calendar, today=today - DAY))
    yesterday = today - DAY
    then = resolve_period(period, replace(calendar, today=yesterday))
    if then.days.last <= yesterday:
        return then
    earlier = then.same_span(yesterday), then.same_span_last_year(yesterday)
    return Period(then.days.up_to(yesterday), *earlier)


def _rolling(last: date, length: int) -> Period:
    days = Days(last - DAY * (length - 1), last)
    return Period(days, _just_before(days), _same_dates_a_year_ago(days))


def _last_units(unit: str, count: int, calendar: Calendar) -> Period:
    current = calendar.unit_around(unit, calendar.today)
    if unit == "week":
        return _rolling(current.last, 7 * count)
    months = MONTHS_IN[unit] * count
    days = _months_from(current.last + DAY - relativedelta(months=months), months)
    return Period(days, _custom_before(days), _year_ago(days))


def _whole_unit(unit: str, which: str, calendar: Calendar) -> Period:
    days = calendar.unit_around(unit, calendar.today)
    if which != "this":
        days = calendar.unit_around(unit, days.first - DAY if which == "last" else days.last + DAY)
    before = calendar.unit_around(unit, days.first - DAY)
    if unit == "fiscal_quarter":
        # By its middle, since a leap day can move its ends.
        middle = days.first + days.length // 2
        return Period(days, before, calendar.unit_around(unit, middle - YEAR))
    return Period(days, before, _same_dates_a_year_ago(days) if unit == "week" else _year_ago(days))


def _to_date(unit: str, calendar: Calendar) -> Period:
    days = Days(calendar.unit_around(unit, calendar.today).first, calendar.today)
    before = calendar.unit_around(unit, days.first - DAY)
    year_ago = _same_dates_a_year_ago(days)
    if unit.endswith("year"):
        # The same date, not the same day count: a leap day must not shift it.
        elapsed = before.up_to(year_ago.last)
        return Period(days, elapsed, elapsed)
    return Period(days, before.up_to(before.first + days.length - DAY), year_ago)


def _custom(period: dict[object, object], calendar: Calendar) -> Period:
    if set(period) - {"like"} != {"from", "to"}:
        raise invalid(_lt("A custom period has the keys “from” and “to”, and may have “like”."))
    days = Days(_parse_day(period["from"]), _parse_day(period["to"]))
    if days.first > days.last:
        raise invalid(
            _lt("The period ends (%(to)s) before it starts (%(from)s).", **days.as_json())
        )
    if "like" in period:
        # Days that are what a named period once was, or will be, compare as that does.
        for day in (days.last, days.first):
            named = _named_on(day, str(period["like"]), calendar)
            if named and named.days == days:
                return named
    return Period(days, _custom_before(days), _year_ago(days))


def _named_on(day: date, name: str, calendar: Calendar) -> Period | None:
    """None if it would leave the calendar."""
    try:
        return resolve_period(name, replace(calendar, today=day))
    except (OverflowError, ValueError):
        return None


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


def _quarter_of(year: Days, day: date) -> Days:
    """Counted from the year's first day, so that a short month does not shift the later ones."""
    months = 0
    while (end := year.first + relativedelta(months=months + 3)) <= day:
        months += 3
    return Days(year.first + relativedelta(months=months), min(end - DAY, year.last))


def _just_before(days: Days) -> Days:
    return Days(days.first - days.length, days.first - DAY)


def _same_dates_a_year_ago(days: Days) -> Days:
    return Days(days.first - YEAR, days.last - YEAR)


def _year_ago(days: Days) -> Days:
    """Whole months stay whole, so that February keeps its leap day."""
    if months := days.whole_months:
        return _months_from(days.first - YEAR, months)
    return _same_dates_a_year_ago(days)

"""Months, quarters and years that a question names: "last May", "since 2025", "March to June"."""

from collections.abc import Sequence
from datetime import date, timedelta

from dateutil.relativedelta import relativedelta

from .matching import Match, role_of, value_of

_YEARS = range(1990, 2101)


def named_days(today: date, matches: Sequence[Match]) -> tuple[list[Match], dict[str, str]] | None:
    """The phrases that it takes, and their days. A month alone is the last that has begun."""
    parts = [it for it in matches if role_of(it) in ("month", "quarter")][:2]
    relative = {"this_year": today.year, "last_year": today.year - 1} if parts else {}
    years = [it for it in matches if _year(it, relative)][:2]
    if not parts and not years:
        return None
    begin, end = min(it.first for it in parts + years), max(it.end for it in parts + years)
    between = [it for it in matches if value_of(it) == "until" and begin < it.first < end]
    if not between:
        parts, years = parts[:1], years[:1]
    begin = min(it.first for it in parts + years)
    hints = {value_of(it): it for it in matches if role_of(it) == "hint"}
    since = [it for it in (hints.get("since"),) if it and not between and it.first < begin]
    last = [it for it in (hints.get("last"),) if it and parts and not years]
    numbers = [_year(it, relative) for it in years]
    first, until = _days(today, parts[:1], numbers[:1], is_over=bool(last))
    if between:
        until = _days(today, parts[-1:], numbers[-1:] or [first.year])[1]
        until += relativedelta(years=int(until < first and not numbers), day=31)
    days = {"from": str(first), "to": str(today if since else until)}
    return [*parts, *years, *between[:1], *since, *last], days


def _year(match: Match, relative: dict[str, int]) -> int:
    if role_of(match) == "number" and value_of(match) in _YEARS:
        return int(value_of(match))
    return relative.get(value_of(match), 0) if role_of(match) == "period" else 0


def _days(
    today: date, parts: Sequence[Match], years: Sequence[int], is_over: bool = False
) -> tuple[date, date]:
    months = 12 if not parts else 3 if role_of(parts[0]) == "quarter" else 1
    month = (value_of(parts[0]) - 1) * months + 1 if parts else 1
    is_to_come = month + months * is_over > today.month
    first = date(years[0] if years else today.year - is_to_come, month, 1)
    return first, first + relativedelta(months=months) - timedelta(days=1)

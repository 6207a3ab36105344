"""Groupings by the company's fiscal years and quarters, which Odoo's `_read_group` lacks."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date

from dateutil.relativedelta import relativedelta

from odoo.api import Environment
from odoo.fields import Domain
from odoo.models import BaseModel
from odoo.tools import SQL, Query

from ..spec.periods import DAY, MONTHS_IN, YEAR, Calendar, Days
from .groupings import Grouping

# An addon may give single years other bounds than the company's settings do. They are sought here.
_YEARS_BACK = 20
_YEARS_AHEAD = 5


@dataclass(frozen=True)
class FiscalGrouping(Grouping):
    # The spec tells the rest, as long as the viewer is the same.
    calendar: Calendar = field(compare=False)

    @property
    def is_timeline(self) -> bool:
        return True

    def next_start(self, start: date, steps: int = 1) -> date:
        for _step in range(abs(steps)):
            start = self._around(self._around(start).last + DAY if steps > 0 else start - DAY).first
        return start

    def key_sql(self, model: BaseModel, query: Query) -> SQL:
        day = model._read_group_groupby(model._table, f"{self.path}:day", query)
        today, size = self.calendar.today, MONTHS_IN[str(self.granularity).removeprefix("fiscal_")]
        anchor = self.calendar.fiscal_year_of(today + YEAR * _YEARS_AHEAD).first
        usual = _start_sql(day, anchor, size)
        unusual = [
            SQL("WHEN %s BETWEEN %s AND %s THEN %s::timestamp", day, it.first, it.last, it.first)
            for it in self._covering(Days(today - YEAR * _YEARS_BACK, anchor))
            if not _is_usual(it, anchor, size)
        ]
        return SQL("CASE %s ELSE %s END", SQL(" ").join(unusual), usual) if unusual else usual

    def starts_in(self, model: BaseModel, domain: Domain) -> list[date]:
        """Of all the buckets in which these records may lie."""
        months = Grouping(self.path, "month")
        firsts = [months.read_key(raw) for (raw,) in model._read_group(domain, [months.spec])]
        spans = [self.calendar.unit_around("month", it) for it in firsts if isinstance(it, date)]
        return sorted({bucket.first for span in spans for bucket in self._covering(span)})

    def label(self, env: Environment, start: date) -> str:
        year = self.calendar.fiscal_year_of(start)
        first, last = year.first.year, year.last.year
        years = str(first) if first == last else f"{first}/{last % 100:02}"
        if self.granularity == "fiscal_year":
            return env._("FY %s", years)
        quarter = _months_between(year.first, start) // 3 + 1
        return env._("Q%(quarter)s FY %(years)s", quarter=quarter, years=years)

    def _around(self, day: date) -> Days:
        return self.calendar.unit_around(str(self.granularity), day)

    def _covering(self, days: Days) -> Iterator[Days]:
        day = days.first
        while day <= days.last:
            yield (bucket := self._around(day))
            day = bucket.last + DAY


def _start_sql(day: SQL, anchor: date, size: int) -> SQL:
    """The last day up to `day` that is a multiple of `size` months away from `anchor`."""

    def moved(months: SQL) -> SQL:
        return SQL("(%s::timestamp + make_interval(months => (%s)::int))", anchor, months)

    months = SQL(
        "(date_part('year', %s) - %s) * 12 + date_part('month', %s) - %s",
        *(day, anchor.year, day, anchor.month),
    )
    if anchor.day > 1:
        months = SQL("%s - (%s < %s)::int", months, day, moved(months))
    return moved(SQL("floor((%s) / %s) * %s", months, size, size))


def _is_usual(bucket: Days, anchor: date, size: int) -> bool:
    months = _months_between(anchor, bucket.first) // size * size
    first, end = (anchor + relativedelta(months=it) for it in (months, months + size))
    return bucket == Days(first, end - DAY)


def _months_between(first: date, last: date) -> int:
    return (last.year - first.year) * 12 + last.month - first.month

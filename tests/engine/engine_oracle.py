"""What a query should give, worked out with Odoo's own `search`, `_read_group` and `_convert`."""

import re
import statistics
from bisect import bisect_left, bisect_right
from calendar import monthrange
from datetime import date, datetime, timedelta

from odoo import fields
from odoo.models import BaseModel

# Each with the fewest values that it takes.
SPREADS = {
    "stddev": (statistics.stdev, 2),
    "stddev_pop": (statistics.pstdev, 1),
    "variance": (statistics.variance, 2),
    "var_pop": (statistics.pvariance, 1),
}


class Oracle:
    def __init__(self, env, query):
        self.env = env
        self.query = query
        self.model = env[query["model"]]
        self.measure = query["measure"]
        name, _, self.aggregator = self.measure.partition(":")
        self.field = self.model._fields.get(name)
        self.is_money = (
            bool(self.field)
            and self.field.type == "monetary"
            and self.aggregator != "count_distinct"
        )

    def records(self, period):
        domain = list(self.query["domain"])
        if period:
            name = self.query["date_field"]
            domain += [(name, ">=", period["from"]), (name, "<=", period["to"])]
        return self.model.search(domain)

    def value(self, records):
        if self.aggregator in SPREADS:
            return self._spread(records)
        if self.is_money:
            return self._converted(records)
        model = self.model.with_context(active_test=False)
        [(value,)] = model._read_group([("id", "in", records.ids)], [], [self.measure])
        if value is False:
            return 0 if self.aggregator == "sum" else None
        return value

    def groups(self, records):
        """Each row's keys, with its records."""
        groups = {(): records}
        for spec in self.query["groupby"]:
            split = self._bands if "(" in spec else self._values
            level = (self._fiscal if ":fiscal" in spec else split)(records, spec)
            groups = {
                (*keys, key): shared
                for keys, members in groups.items()
                for key, own in level.items()
                if (shared := members & own)
            }
        return groups

    def _values(self, records, spec):
        domain = [("id", "in", records.ids)]
        if self.model._active_name:
            domain.append((self.model._active_name, "in", [True, False]))
        groups = {}
        for raw, members in self.model._read_group(domain, [spec], ["id:recordset"]):
            key = self._key(spec, raw)
            groups[key] = groups.get(key, self.model) | members
        return groups

    def _bands(self, records, spec):
        path, kind, listed = re.fullmatch(r"(.*):(\w+)\((.*)\)", spec).groups()
        *links, name = path.split(".")
        bounds = [float(word) for word in listed.split(",")]

        def band_of(record):
            for link in links:
                record = record[link]._filtered_access("read")
            value, today = record[name], fields.Date.context_today(record)
            if isinstance(value, datetime):
                value = fields.Datetime.context_timestamp(record, value).date()
            if kind == "age":
                return bisect_left([0, *bounds], (today - value).days) if value else None
            if value and record._fields[name].type == "monetary":
                company = self.env.company
                value = record.currency_id._convert(
                    value, company.currency_id, company, today, round=False
                )
            return bisect_right(bounds, value)

        return records.grouped(band_of)

    def fiscal_starts(self, unit):
        """The first days of the company's fiscal years or quarters, in order."""
        company = self.env.company
        month, day = int(company.fiscalyear_last_month), company.fiscalyear_last_day
        starts = []
        for year in range(2020, 2060):
            is_end_of_february = month == 2 and day >= 28
            last = date(year, month, monthrange(year, 2)[1] if is_end_of_february else day)
            first = last + timedelta(days=1)
            for later in (0,) if unit == "fiscal_year" else (0, 3, 6, 9):
                years, index = divmod(first.month - 1 + later, 12)
                place = first.year + years, index + 1
                starts.append(date(*place, min(first.day, monthrange(*place)[1])))
        return starts

    def _fiscal(self, records, spec):
        path, unit = spec.split(":")
        *links, name = path.split(".")
        starts = self.fiscal_starts(unit)

        def start_of(record):
            for link in links:
                record = record[link]._filtered_access("read")
            day = record[name]
            if isinstance(day, datetime):
                day = fields.Datetime.context_timestamp(record, day).date()
            return str(starts[bisect_right(starts, day) - 1]) if day else None

        return records.grouped(start_of)

    def _key(self, spec, key):
        if isinstance(key, BaseModel):
            return comparable(key.id)
        if isinstance(key, datetime):
            return str(key if spec.endswith(":hour") else key.date())
        if isinstance(key, date):
            return str(key)
        return comparable(key, spec)

    def _spread(self, records):
        if self.is_money:
            values = self._amounts(records)
        else:  # a record would read as 0 where its column is empty
            model = self.model.with_context(active_test=False)
            spec = f"{self.field.name}:array_agg"
            [(listed,)] = model._read_group([("id", "in", records.ids)], [], [spec])
            values = [value for value in listed or () if value is not None]
        compute, fewest = SPREADS[self.aggregator]
        return compute(values) if len(values) >= fewest else None

    def _amounts(self, records):
        company = self.env.company
        currency_field = self.field.get_currency_field(self.model)
        return [
            record[currency_field]._convert(
                record[self.field.name],
                company.currency_id,
                company,
                self._day(record),
                round=False,
            )
            for record in records
        ]

    def _converted(self, records):
        amounts = self._amounts(records)
        if self.aggregator == "sum":
            return sum(amounts)
        combine = {"avg": lambda items: sum(items) / len(items), "min": min, "max": max}
        return combine[self.aggregator](amounts) if amounts else None

    def _day(self, record):
        moment = self.query.get("rate") == "date" and record[self.query["date_field"]]
        if isinstance(moment, datetime):
            return fields.Datetime.context_timestamp(record, moment).date()
        return moment or fields.Date.context_today(record)


def comparable(key, spec=""):
    """Tells Sunday (0) from no date (False), which Python takes as equal."""
    if ":" in spec:
        return None if key is False else key
    return key or None

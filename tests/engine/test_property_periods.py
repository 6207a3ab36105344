"""Periods ahead, like-with-like cuts and formulas by group, held against plain Python."""

from datetime import date, timedelta

from dateutil.relativedelta import relativedelta

from odoo import fields
from odoo.tests import freeze_time, tagged

from .engine_oracle import Oracle, comparable
from .random_records import NOW, SEED, RandomRecordsCase

DAY = timedelta(days=1)
MONTHS = {"month": 1, "quarter": 3, "year": 12}


def span(first, last):
    return {"from": str(first), "to": str(last)}


def start_of(unit, day):
    return date(day.year, day.month - (day.month - 1) % MONTHS[unit], 1)


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
@freeze_time(NOW)
class TestPeriodsAgainstPython(RandomRecordsCase):
    def draws(self, count):
        """Each is a total of orders, and the environment of who asks."""
        for _turn in range(count):
            user, context = self.random_viewer()
            query = self.random_query("sale.order")
            own = {key: query[key] for key in ("model", "measure", "domain", "date_field", "rate")}
            yield own, self.viewer(user, **context)

    def ask(self, env, query):
        return self.figure(query, env.user, **env.context)

    def test_periods_ahead(self):
        for order in self.env["sale.order"].search([("company_id", "in", self.companies.ids)]):
            order.validity_date = NOW.date() + self.random.randrange(-3, 400) * DAY
        found = 0
        for query, env in self.draws(24):
            today, unit = fields.Date.context_today(env.user), self.random.choice(list(MONTHS))
            length = relativedelta(months=MONTHS[unit])
            start, count = start_of(unit, today) + length, self.random.randrange(2, 90)
            name, days = self.random.choice(
                [
                    (f"next_{unit}", span(start, start + length - DAY)),
                    (f"next_{count}_days", span(today, today + (count - 1) * DAY)),
                    ("tomorrow", span(today + DAY, today + DAY)),
                ]
            )
            asked = query | {"date_field": "validity_date", "period": name}
            with self.subTest(seed=SEED, query=asked, context=env.context):
                oracle, result = Oracle(env, asked), self.ask(env, asked)
                self.assertEqual(result["period"], days)
                self.assertFigure(oracle, oracle.records(days), result["value"], result["domain"])
                found += result["count"]
        self.assertGreater(found, 0)

    def test_the_earlier_period_is_cut_where_this_one_stands(self):
        cuts = 0
        for query, env in self.draws(24):
            today, unit = fields.Date.context_today(env.user), self.random.choice(list(MONTHS))
            compare = self.random.choice(("same_span", "same_span_last_year"))
            start, length = start_of(unit, today), relativedelta(months=MONTHS[unit])
            is_by_year = compare == "same_span_last_year" or unit == "year"
            first = start - (relativedelta(years=1) if is_by_year else length)
            last = today - relativedelta(years=1) if is_by_year else first + (today - start)
            asked = query | {"period": f"this_{unit}", "compare": compare}
            with self.subTest(seed=SEED, query=asked, context=env.context):
                oracle, result = Oracle(env, asked), self.ask(env, asked)
                is_cut = not oracle.records(span(today + DAY, start + length - DAY))
                days = span(first, last if is_cut else first + length - DAY)
                self.assertEqual(result["previous_period"], days)
                if "previous_until" not in result:
                    held = result["previous"], result["previous_domain"]
                    self.assertFigure(oracle, oracle.records(days), *held)
                    cuts += is_cut
        self.assertGreater(cuts, 0)

    def test_a_formula_by_group(self):
        rows = 0
        for query, env in self.draws(12):
            spec = self.random.choice(self.vocabulary("sale.order")[2])
            parts = {
                "a": query | {"measure": "amount_total:sum"},
                "b": query | {"measure": "__count"},
            }
            asked = {"formula": "a / b", "queries": parts, "groupby": [spec]}
            with self.subTest(seed=SEED, query=asked, context=env.context):
                oracle = Oracle(env, parts["a"] | {"groupby": [spec]})
                groups = oracle.groups(oracle.records(None))
                shown = {
                    (comparable(row["keys"][0], spec),): row["value"]
                    for row in self.ask(env, asked)["rows"]
                }
                self.assertEqual(shown.keys(), groups.keys())
                for keys, members in groups.items():
                    mean = oracle.value(members) / len(members)
                    self.assertAlmostEqual(shown[keys], mean, delta=0.011)
                rows += len(groups)
        self.assertGreater(rows, 12)

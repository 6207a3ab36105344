"""The earlier period of rows, and grids, held against plain Python over the records."""

import operator
from datetime import date, datetime, timedelta
from itertools import pairwise

from odoo import fields
from odoo.tests import freeze_time, tagged

from .engine_oracle import Oracle, comparable
from .random_records import NOW, PERIODS, SEED, RandomRecordsCase

COMPARISONS = ("previous_period", "previous_year", "same_span", "same_span_last_year")
STEPS = ("day", "week", "month", "quarter", "year", "fiscal_quarter")
SIGNS = {">": operator.gt, "<=": operator.le, "=": operator.eq, "!=": operator.ne}


def keys_of(row, groupby):
    return tuple(map(comparable, row["keys"], groupby))


def day_of(record, name):
    value = record[name]
    if isinstance(value, datetime):
        return fields.Datetime.context_timestamp(record, value).date()
    return value


def days(span):
    return date.fromisoformat(span["from"]), date.fromisoformat(span["to"])


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
@freeze_time(NOW)
class TestRowsAgainstPython(RandomRecordsCase):
    def compared_query(self, groupby=None):
        """`groupby` is given the query's date, and gives its groupings."""
        pick = self.random.choice
        query = self.random_query(pick(("sale.order", "sale.order", "sale.report")))
        names = self.random.sample(self.vocabulary(query["model"])[2], 2)
        return query | {
            "groupby": groupby(query["date_field"], names) if groupby else names[: pick((1, 1, 2))],
            "period": pick(PERIODS[2:]),
            "compare": pick(COMPARISONS),
            "limit": None,
            "order": None,
        }

    def check(self, make, assertion, batches=8):
        filled = 0
        for _batch in range(batches):
            queries, (user, context) = [make() for _query in range(6)], self.random_viewer()
            self.env.invalidate_all()
            for query, result in zip(queries, self.evaluate(queries, user, **context), strict=True):
                with self.subTest(seed=SEED, user=user.login, context=context, query=query):
                    self.assertNotIn("error", result)
                    filled += assertion(Oracle(self.viewer(user, **context), query), result)
        self.assertGreater(filled, batches * 2, "the batches found too few records to prove much")

    def assertPast(self, oracle, records, holder, prefix=""):
        keys = [f"{prefix}previous{end}" for end in ("", "_domain", "_count")]
        self.assertFigure(oracle, records, *(holder[key] for key in keys))

    def test_groups_in_the_earlier_period(self):
        def make():
            query = self.compared_query() | {"limit": self.random.choice((None, 2))}
            is_series = len(query["groupby"]) == 2 and self.random.random() < 0.5
            return query | {"series_limit": 2 if is_series else None}

        def assertion(oracle, result):
            query, before = oracle.query, oracle.records(result["previous_period"])
            groupby, groups = query["groupby"], oracle.groups(before)
            firsts, seconds = (
                Oracle(oracle.env, query | {"groupby": [spec]}).groups(before)
                for spec in (groupby[0], groupby[-1])
            )
            rest = further = before
            for row in result["rows"]:
                if not row.get("others"):
                    further -= seconds.get(keys_of(row, groupby)[1:], oracle.model)
            for row in result["rows"]:
                keys = keys_of(row, groupby)
                first = firsts.get(keys[:1], oracle.model)
                members = first & further if row.get("others") else groups.get(keys, oracle.model)
                self.assertPast(oracle, members, row)
                rest -= first if query["series_limit"] else members
            if query["limit"]:
                self.assertPast(oracle, rest, result, "others_")
            return sum(row["previous_count"] > 0 for row in result["rows"])

        self.check(make, assertion)

    @tagged("post_install", "owlboard_slow")
    def test_buckets_in_the_earlier_period(self):
        def make():
            pick = self.random.choice
            query = self.compared_query(
                lambda name, others: [f"{name}:{pick(STEPS)}", *others[: pick((0, 0, 1))]]
            )
            is_additive = query["measure"].endswith(("__count", ":sum"))
            return query | {"running": pick((None, "period", "all")) if is_additive else None}

        def assertion(oracle, result):
            query, name = oracle.query, oracle.query["date_field"]
            start, end = days(result["previous_period"])
            split = Oracle(oracle.env, query | {"groupby": query["groupby"][1:]})
            groups = split.groups(oracle.records(None).filtered(name))
            spans = {row["keys"][0]: row.get("previous_days") for row in result["rows"]}
            self.assertSpansFollowEachOther(query, spans, result)
            rows = [row for row in result["rows"] if row.get("previous_count")]
            rows += self.random.sample(result["rows"], min(len(result["rows"]), 5))
            for row in rows[-15:]:
                if "previous_days" not in row:
                    self.assertIsNone(row["previous"])
                    continue
                first, last = days(row["previous_days"])
                first = {None: first, "period": start, "all": date.min}[query["running"]]
                own = groups.get(keys_of(row, query["groupby"])[1:], oracle.model)
                members = own.browse(it.id for it in own if first <= day_of(it, name) <= last)
                self.assertLessEqual(last, end)
                self.assertPast(oracle, members, row)
            return min(len(rows) - 5, 3) if len(rows) > 5 else 0

        self.check(make, assertion, batches=12)

    def assertSpansFollowEachOther(self, query, spans, result):
        """Only the last days of a longer month can fall between two."""
        known = [days(span) for _key, span in sorted(spans.items()) if span]
        if known:
            self.assertEqual(known[0][0], days(result["previous_period"])[0])
        for (_first, last), (following, _last) in pairwise(known):
            if following != last + timedelta(days=1):
                self.assertIn(query["groupby"][0].partition(":")[2], ("day", "week"))
                self.assertEqual(following.day, 1)
                self.assertIn((following - last).days, (2, 3, 4))

    def test_running_totals_and_balances(self):
        def make():
            pick = self.random.choice
            query = self.compared_query(lambda name, _others: [f"{name}:{pick(STEPS[2:])}"])
            sums = [it for it in self.vocabulary(query["model"])[1] if it.endswith(":sum")]
            way = pick(({"running": "period"}, {"running": "all"}, {"balance": True}))
            return query | {"measure": pick(["__count", *sums]), "compare": None} | way

        def assertion(oracle, result):
            query, name = oracle.query, oracle.query["date_field"]
            start, end = days(result["period"])
            first = start if query.get("running") == "period" else date.min
            dated = {it.id: day_of(it, name) for it in oracle.records(None).filtered(name)}

            def until(last):
                return oracle.model.browse(it for it, day in dated.items() if first <= day <= last)

            if query.get("balance"):
                end = min(end, date.fromisoformat(result["today"]))
                self.assertFigure(oracle, until(end), result["value"], result["domain"])
            rows = [row for row in result["rows"] if date.fromisoformat(row["keys"][0]) <= end]
            starts = [date.fromisoformat(row["keys"][0]) for row in rows]
            ends = [*(it - timedelta(days=1) for it in starts[1:]), end]
            for row, last in zip(rows, ends, strict=True):
                self.assertFigure(oracle, until(last), row["value"], row["domain"])
            return sum(bool(row["value"]) for row in rows)

        self.check(make, assertion, batches=4)

    def test_largest_series_and_the_rest(self):
        def make():
            query = self.compared_query(lambda _date, names: names)
            return query | {"compare": None, "period": "last_400_days", "series_limit": 1}

        def assertion(oracle, result):
            groupby, records = oracle.query["groupby"], oracle.records(result["period"])
            firsts, seconds = (
                Oracle(oracle.env, oracle.query | {"groupby": [spec]}).groups(records)
                for spec in groupby
            )
            shown = {keys_of(row, groupby)[1:] for row in result["rows"] if not row.get("others")}
            self.assertEqual(len(shown), min(len(seconds), 1))
            if not shown:
                return 0
            largest = seconds[shown.pop()]
            for value in filter(None, map(oracle.value, seconds.values())):
                self.assertGreaterEqual(oracle.value(largest), value - 0.011)
            for row in result["rows"]:
                first = firsts.get(keys_of(row, groupby)[:1], oracle.model)
                members = first - largest if row.get("others") else first & largest
                self.assertFigure(oracle, members, row["value"], row["domain"], row["count"])
            return len(result["rows"])

        self.check(make, assertion, batches=4)

    def test_figures_within_a_row(self):
        def make():
            query = self.compared_query(lambda _date, names: names[:1])
            return query | {"compare": None, "period": "last_400_days"}

        def assertion(oracle, result):
            query, rows = oracle.query, result["rows"][:3]
            groups, [spec] = oracle.groups(oracle.records(result["period"])), query["groupby"]
            inner = [
                query | {"groupby": [], "within": [{"groupby": spec, "key": row["keys"][0]}]}
                for row in rows
            ]
            figures = self.evaluate(inner, oracle.env.user, **oracle.env.context)
            for row, it in zip(rows, figures, strict=True):
                members = groups[keys_of(row, [spec])]
                self.assertFigure(oracle, members, it["value"], it["domain"], it["count"])
            return len(rows)

        self.check(make, assertion, batches=4)

    def grid_query(self):
        pick = self.random.choice
        query = self.compared_query(lambda _date, names: names[: pick((1, 1, 2))])
        further = []
        for _figure in range(2):
            own = self.random_query(query["model"])
            keys = ("model", "measure", "domain", "date_field")
            further.append({key: own[key] for key in keys} | {"period": pick(PERIODS[-5:])})
        ratio = {"formula": "x / y", "queries": dict(zip("xy", further, strict=True))}
        subjects = ("value", "previous", "change", "also.0", "also.1")
        test = [pick(subjects), pick(list(SIGNS)), pick((0, 0, 1.2345, 400.005))]
        return query | {
            "also": [further[0], ratio],
            "having": pick((None, [test])),
            "order": f"{pick(subjects)} {pick(('asc', 'desc'))}",
            "limit": pick((None, 2)),
        }

    @tagged("post_install", "owlboard_slow")
    def test_grids(self):
        def assertion(oracle, result):
            query, groupby = oracle.query, oracle.query["groupby"]
            further, ratio = result["also"]
            x, y = (
                Oracle(oracle.env, part | {"groupby": groupby})
                for part in query["also"][1]["queries"].values()
            )
            sources = {
                "value": (oracle, result["period"]),
                "previous": (oracle, result["previous_period"]),
                "also.0": (x, further["period"]),
                "y": (y, ratio["parts"]["y"]["period"]),
            }
            rest = {name: own.records(period) for name, (own, period) in sources.items()}
            groups = {name: own.groups(rest[name]) for name, (own, _period) in sources.items()}

            def figure(subject, keys):
                if subject in ("change", "also.1"):
                    names = ("value", "previous") if subject == "change" else ("also.0", "y")
                    left, right = (figure(name, keys) for name in names)
                    if None in (left, right) or (subject == "also.1" and not right):
                        return None
                    return round(left - right, 9) if subject == "change" else left / right
                own = sources[subject][0]
                value = own.value(groups[subject].get(keys, own.model))
                return own.env.company.currency_id.round(value) if value and own.is_money else value

            tests, (lead, way) = query["having"] or [], query["order"].split()
            looks_back = {lead, *(test[0] for test in tests)} & {"previous", "change"}
            kept = {
                keys
                for name, own in groups.items()
                for keys in own
                if (name != "previous" or looks_back)
                and all(
                    (value := figure(subject, keys)) is not None and SIGNS[sign](value, number)
                    for subject, sign, number in tests
                )
            }
            shown = [keys_of(row, groupby) for row in result["rows"]]
            self.assertLessEqual(set(shown), kept)
            self.assertEqual(len(shown), min(len(kept), query["limit"] or len(kept)))
            self.assertEqual(result.get("kept"), len(kept) if tests else None)
            ranks = [figure(lead, keys) for keys in shown]
            best = sorted(it for keys in kept if (it := figure(lead, keys)) is not None)
            best = [*best[:: 1 if way == "asc" else -1], *[None] * len(shown)]
            for rank, expected in zip(ranks, best, strict=False):
                self.assertAlmostEqual(rank, expected, delta=0.011)
            for at, keys in enumerate(shown):
                members = {name: own.get(keys, oracle.model) for name, own in groups.items()}
                rest = {name: own - members[name] for name, own in rest.items()}
                cells = [it["rows"][at] for it in (result, further, ratio)]
                self.assertCells(sources, members, *cells)
            if query["limit"] or tests:
                cells = [
                    {key.partition("_")[2] or "value": it[key] for key in it if key[:6] == "others"}
                    for it in (result, further, ratio)
                ]
                self.assertCells(sources, rest, *cells)
            return len(shown)

        self.check(self.grid_query, assertion, batches=12)

    def assertCells(self, sources, members, own, further, ratio):
        parts = ratio["parts"]
        cells = (("value", own), ("also.0", further), ("also.0", parts["x"]), ("y", parts["y"]))
        for name, cell in cells:
            held = (cell[key] for key in ("value", "domain", "count"))
            self.assertFigure(sources[name][0], members[name], *held)
        self.assertPast(sources["previous"][0], members["previous"], own)
        x, y = parts["x"]["value"], parts["y"]["value"]
        self.assertAlmostEqual(ratio["value"], x / y if y and x is not None else None, delta=0.0051)

"""Random batches of queries, held against the ORM."""

from bisect import bisect_right
from datetime import timedelta
from unittest.mock import patch

from odoo import Command, fields
from odoo.tests import freeze_time, tagged

from ...engine.bind import binding
from ...engine.plan import scans
from .engine_oracle import SPREADS, Oracle, comparable
from .random_records import (
    BANDS,
    BATCHES,
    FISCAL_PERIODS,
    FISCAL_UNITS,
    NOW,
    SEED,
    YEAR_ENDS,
    RandomRecordsCase,
)


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
@freeze_time(NOW)
class TestAgainstTheOrm(RandomRecordsCase):
    def checked_rows(self, queries, user, context):
        self.env.invalidate_all()
        results = self.evaluate(queries, user, **context)
        for query, result in zip(queries, results, strict=True):
            with self.subTest(seed=SEED, user=user.login, context=context, query=query):
                self.assertResult(Oracle(self.viewer(user, **context), query), result)
        return sum(row["count"] > 0 for result in results for row in result.get("rows", ()))

    @tagged("post_install", "owlboard_slow")
    def test_random_batches(self):
        self.cr.execute("ANALYZE sale_order, res_partner")
        rows = 0
        for batch in range(BATCHES):
            # Every other one is planned as for a large table.
            with patch.object(scans, "LARGE_TABLE", scans.LARGE_TABLE if batch % 2 else 0):
                rows += self.checked_rows(self.random_queries(8), *self.random_viewer())
        self.assertGreater(rows, BATCHES * 5, "the batches found too few records to prove much")

    def test_random_bands(self):
        rows = 0
        for _batch in range(8):
            queries = self.random_queries(8)
            for query in queries:
                specs = [*query["groupby"][:1], self.random.choice(BANDS[query["model"]])]
                self.random.shuffle(specs)
                order = self.random.choice((None, "value asc", f"{specs[0]} desc"))
                query |= {"groupby": specs, "order": order, "limit": query.get("limit")}
            rows += self.checked_rows(queries, *self.random_viewer())
        self.assertGreater(rows, 50, "the batches found too few records to prove much")

    def test_random_spreads(self):
        rows, pick = 0, self.random.choice
        for batch in range(8):
            queries = self.random_queries(8)
            for query in queries:
                sums = [it for it in self.vocabulary(query["model"])[1] if it.endswith(":sum")]
                query["measure"] = pick(sums).replace(":sum", f":{pick(list(SPREADS))}")
            with patch.object(scans, "LARGE_TABLE", scans.LARGE_TABLE if batch % 2 else 0):
                rows += self.checked_rows(queries, *self.random_viewer())
        self.assertGreater(rows, 50, "the batches found too few records to prove much")

    def end_years_on(self, ends):
        for company, (month, day) in zip(self.companies, ends, strict=True):
            company.write({"fiscalyear_last_month": str(month), "fiscalyear_last_day": day})

    def test_random_fiscal_groupings(self):
        rows, pick = 0, self.random.choice
        periods = [name % unit for name in FISCAL_PERIODS for unit in FISCAL_UNITS]
        for batch, end in enumerate(YEAR_ENDS):
            self.end_years_on([end, pick(YEAR_ENDS)])
            queries = self.random_queries(8)
            for query in queries:
                path = pick([*self.vocabulary(query["model"])[0], query["date_field"]])
                specs = [*query["groupby"][:1], f"{path}:{pick(FISCAL_UNITS)}"]
                self.random.shuffle(specs)
                order = pick((None, None, "value asc", f"{specs[0]} desc"))
                query |= {"groupby": specs, "order": order, "limit": query.get("limit")}
                if query.get("period") and not any(":hour" in it or ":day" in it for it in specs):
                    query["period"] = pick([*periods, "last_400_days"])
            viewer = self.random_viewer()
            rows += self.checked_rows(queries, *viewer)
            if batch % 2:
                counts = [{**query, "measure": "__count"} for query in queries[:4]]
                with patch.object(binding, "aggregates_by_itself", return_value=True):
                    self.checked_rows(counts, *viewer)
        self.assertGreater(rows, 100, "the batches found too few records to prove much")

    def test_fiscal_periods_with_running_rows(self):
        for end in YEAR_ENDS:
            self.end_years_on([end, end])
            user, context = self.random_viewer()
            env = self.viewer(user, **context)
            for unit in FISCAL_UNITS:
                for name, offset in FISCAL_PERIODS.items():
                    with self.subTest(end=end, period=name % unit, context=context):
                        self.assertFiscalPeriod(env, name % unit, unit, offset)

    def assertFiscalPeriod(self, env, period, unit, offset):
        query = {
            "model": "sale.order",
            "measure": "__count",
            "domain": [],
            "running": "all",
            "date_field": "date_order",
            "groupby": ["date_order:fiscal_quarter"],
            "period": period,
            "compare": "previous_period",
        }
        oracle, day = Oracle(env, query), timedelta(days=1)
        today, starts = fields.Date.context_today(env.user), oracle.fiscal_starts(unit)
        at = bisect_right(starts, today) - 1 + offset
        before, first, last = starts[at - 1], starts[at], starts[at + 1] - day
        until = first - day
        if period.endswith("to_date"):
            by_date = unit == "fiscal_year"
            until = today.replace(year=today.year - 1) if by_date else before + (today - first)
            last, until = today, min(until, first - day)
        days, earlier = (
            {"from": str(one), "to": str(other)} for one, other in ((first, last), (before, until))
        )
        result = self.figure(query, env.user, **env.context)
        self.assertEqual((result["period"], result["previous_period"]), (days, earlier))
        self.assertFigure(oracle, oracle.records(days), result["value"], result["domain"])
        self.assertEqual(result["previous"], len(oracle.records(earlier)))
        quarters = oracle.fiscal_starts("fiscal_quarter")
        shown = [start for start in quarters if first <= start <= last]
        self.assertEqual([row["keys"] for row in result["rows"]], [[str(it)] for it in shown])
        for row, start in zip(result["rows"], shown, strict=True):
            end = quarters[quarters.index(start) + 1] - day
            so_far = oracle.records({"from": "2000-01-01", "to": str(min(end, last))})
            self.assertFigure(oracle, so_far, row["value"], row["domain"], row["count"])
            self.assertEqual(row["partial"], end >= today)

    def test_cache_follows_writes_and_rights(self):
        """The same viewers ask the same again after each change."""
        viewers = [self.random_viewer(), (self.salespeople[0], {})]
        queries = self.random_queries(30)
        tiles = [
            Command.create({"name": "Tile", "query": {**query, "domain": repr(query["domain"])}})
            for query in queries
        ]
        self.env["owlboard.board"].create({"name": "Watched", "tile_ids": tiles})
        self.env.cr.flush()
        for change in [lambda: None, *self.changes()]:
            change()
            if self.random.random() < 0.5:
                self.env.cr.flush()  # logs it, as a commit would
            for user, context in viewers:
                with self.statements() as seen:
                    kept = self.evaluate(queries, user, **context)
                self.assertEqual(kept, self.evaluate(queries, user, owlboard_fresh=True, **context))
        self.checked_rows(queries[:8], *viewers[1])
        first = sum(statement.startswith("WITH cells") for statement in seen)
        with self.statements() as again:
            self.evaluate(queries, self.salespeople[0])
        self.assertLess(sum(statement.startswith("WITH cells") for statement in again), first / 2)

    def assertResult(self, oracle, result):
        self.assertNotIn("error", result)
        records = oracle.records(result.get("period"))
        self.assertFigure(oracle, records, result["value"], result["domain"], result["count"])
        if oracle.query.get("compare"):
            before = oracle.records(result["previous_period"])
            self.assertFigure(oracle, before, result["previous"], result["previous_domain"])
        if oracle.query["groupby"]:
            self.assertBreakdown(oracle, records, result)

    def assertBreakdown(self, oracle, records, result):
        query, groups = oracle.query, oracle.groups(records)
        rest = records
        for row in result["rows"]:
            members = groups.pop(
                tuple(map(comparable, row["keys"], query["groupby"])), oracle.model
            )
            rest -= members
            if members or len(result["rows"]) < 30:
                self.assertFigure(oracle, members, row["value"], row["domain"], row["count"])
            else:
                self.assertFalse(row["value"])
        if query["limit"]:
            self.assertLessEqual(len(result["rows"]), query["limit"])
            self.assertFigure(
                oracle, rest, result["others"], result["others_domain"], result["others_count"]
            )
        if len(result["rows"]) != query["limit"]:
            self.assertEqual(groups, {}, "rows are missing")
        by_default = not query["order"] and not any(":" in spec for spec in query["groupby"])
        if by_default or query["order"] == "value asc":
            sign = -1 if by_default else 1
            shown = [sign * row["value"] for row in result["rows"] if row["value"] is not None]
            self.assertEqual(shown, sorted(shown))
            for value in filter(None, map(oracle.value, groups.values())):
                self.assertGreaterEqual(sign * value, shown[-1] - 0.011, "a better row is left out")

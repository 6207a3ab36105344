"""A split's total is the row that was clicked, whatever kind of row that is."""

from odoo.exceptions import AccessError, UserError
from odoo.tests import tagged

from ...models.tiles.saved_scope import checked_scope
from ..indicators.indicator_case import OWLS, IndicatorCase

FEATHERS = {
    "model": "res.partner",
    "domain": OWLS,
    "measure": "color:sum",
    "date_field": "create_date",
}
CUT = {"from": "2026-02-11", "to": "2026-03-13"}


def chart(query, **options):
    return {"kind": "bar", "query": query, "options": {"compare": True, **options}}


def held_to(*groups):
    return [{"domains": {}, "groups": {"*": group}} for group in groups]


@tagged("post_install", "-at_install")
class TestSplits(IndicatorCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.user.tz = "Pacific/Auckland"  # where noon in UTC is the next day
        cls.owl(cls.france, "2026-01-31", (3, cls.wood))
        cls.owl(cls.france, "2026-02-20", (40, cls.wood))
        cls.owl(cls.belgium, "2026-02-28", (0, cls.wood))
        cls.owl(cls.belgium, "2026-03-11", (500, cls.wood)).company_id = cls.other_company
        dimensions = {"country_id": "country_id", "owl_age": "create_date"}
        stock = {"model": "res.partner", "domain": OWLS, "measure": "color:sum"}
        past = {"date_field": "create_date", "dimensions": {"country_id": "country_id"}}
        cls.define("owl.stock", "Stock", **stock, dimensions=dimensions, past=past)

    def assertSplitsKeepRows(self, query, by, period=None):
        bars = self.figure({"tile": chart(query), "scope": {"period": period}})
        rows = [row for row in bars["rows"] if row["count"]]
        self.assertTrue(rows)
        date = bars["asked"]["query"].get("date_field")
        split = chart({**query, "groupby": [by], "running": None, "date_field": date})
        for row in rows:
            groups = [
                {"groupby": spec, "key": key, "running": query.get("running")}
                for spec, key in zip(query["groupby"], row["keys"], strict=True)
            ]
            with self.subTest(query=query, period=period, row=row["labels"]):
                scope = {"period": period, "filters": held_to(*groups)}
                inner = self.figure({"tile": split, "scope": scope})
                self.assertEqual(inner["value"], row["value"])
                if row.get("previous_count"):
                    self.assertEqual(inner["previous"], row["previous"])
                if "parts" not in inner:
                    self.assertEqual(sum(it["value"] for it in inner["rows"]), row["value"])

    def test_plain_groups_bands_and_buckets(self):
        groupings = (
            ["country_id"],  # one owl has none
            ["country_id.code", "create_date:week"],
            ["color:bands(5,20)"],
            ["create_date:day_of_week"],
            ["create_date:hour"],
            ["create_date:age(5,20)"],
        )
        with self.clock_at("2026-03-20 10:00:00"):
            for groupby in groupings:
                for period in (None, CUT):
                    self.assertSplitsKeepRows({**FEATHERS, "groupby": groupby}, "city", period)

    def test_running_totals_and_balances(self):
        self.owl(self.france, "2025-02-05", (6, self.wood))  # to compare with
        for more in ({}, {"running": "period"}, {"running": "all"}, {"balance": True}):
            for period in (None, CUT, "this_year"):
                query = {**FEATHERS, "groupby": ["create_date:month"], **more}
                with self.clock_at("2026-03-12 10:00:00"):
                    self.assertSplitsKeepRows(query, "country_id", period)

    def test_indicators_their_lines_their_past_and_ratios(self):
        for key, groupby, by in (
            ("owl.amount", ["country_id"], "industry_id"),
            ("owl.amount", ["industry_id"], "country_id"),
            ("owl.amount", ["color:bands(10)"], "industry_id"),
            ("owl.amount", ["date:month", "country_id"], "industry_id"),
            ("owl.mean", ["country_id"], "date:week"),
            ("owl.mean", ["date:month"], "industry_id"),
            ("owl.stock", ["date:month"], "country_id"),
            ("owl.stock", ["owl_age:age(5,20)"], "country_id"),
        ):
            with self.clock_at("2026-03-20 10:00:00"):
                self.assertSplitsKeepRows({"indicator": key, "groupby": groupby}, by, CUT)

    def test_a_bucket_is_cut_to_whichever_period_the_board_has(self):
        tile = chart({**FEATHERS, "groupby": ["country_id"]})
        filters = held_to({"groupby": "__period:month", "key": "2026-03-01"})
        cut, outside = self.evaluate(
            [
                {"tile": tile, "scope": {"period": period, "filters": filters}}
                for period in (CUT, {"from": "2026-01-01", "to": "2026-02-28"})
            ]
        )
        self.assertEqual((cut["value"], cut["asked"]["filters"]), (32, [[0]]))
        self.assertEqual(cut["period"], {"from": "2026-03-01", "to": "2026-03-13"})
        self.assertEqual((outside["count"], outside["rows"]), (0, []))

    def test_further_figures_are_held_to_the_group_too(self):
        measures = [
            {"query": {"indicator": "owl.mean"}, "label": "Mean"},
            {"query": {"indicator": "owl.stock", "date_field": "date"}},
            {"formula": "a - c"},
        ]
        tile = chart({"indicator": "owl.amount", "groupby": ["country_id"]}, measures=measures)
        march = {"groupby": "__period:month", "key": "2026-03-01"}
        scope = {"period": CUT, "filters": held_to(march)}
        split = self.figure({"tile": tile, "scope": scope})
        self.assertEqual([it["value"] for it in (split, *split["also"])], [32, 32 / 3, 85, -53])
        offered = self.viewer()["owlboard.metrics"].get_splits(tile, scope)
        self.assertEqual([it["groupby"] for it in offered], ["country_id", "industry_id"])

    def test_bad_groups_are_refused_by_name(self):
        for within, naming in (
            ("x", "must be a list"),
            ([{"groupby": "country_id"}], "“key”"),
            ([{"groupby": "country_id", "key": "Belgium"}], "no group “Belgium”"),
            ([{"groupby": "color:bands(5)", "key": 2}], "no group “2”"),
            ([{"groupby": "create_date:month", "key": "9999-12-01"}], "no group"),
            ([{"groupby": "nothing", "key": 1}], "nothing"),
        ):
            self.assertRefused({**FEATHERS, "within": within}, "invalid", naming)

    def splits(self, query, *groups):
        tile, scope = chart({**query, "groupby": ["id"]}), {"filters": held_to(*groups)}
        return self.viewer()["owlboard.metrics"].get_splits(tile, scope)

    def test_only_what_can_be_computed_is_offered(self):
        def names(*args):
            return [(item["groupby"], item["cut"]) for item in self.splits(*args)]

        stock, belgium = (
            {"indicator": "owl.stock"},
            {"groupby": "country_id", "key": self.belgium.id},
        )
        self.assertEqual(names(stock, belgium), [("owl_age", "bands")])
        march = {"groupby": "date:month", "key": "2026-03-01"}
        self.assertEqual(names(stock, march), [("country_id", "groups")])
        self.assertEqual(
            names({"indicator": "owl.count"}, belgium), [("industry_id", "overlapping")]
        )
        likely = [it["groupby"] for it in self.splits(FEATHERS, belgium) if it["likely"]]
        self.assertIn("user_id", likely)
        self.assertNotIn("country_id", likely)
        with self.assertRaises(AccessError):
            self.splits({"model": "ir.config_parameter"})
        with self.assertRaisesRegex(UserError, "no indicator “owl.gone”"):
            self.splits({"indicator": "owl.gone"})

    def test_a_band_filters_a_board_and_keeps_its_age_in_a_pin(self):
        choices = [
            {"model": "owlboard.indicator", "field": "owl_age:age(7,20)", "values": [1]},
            {"model": "res.partner", "field": "color:bands(10)", "values": [0]},
            {"model": "res.partner", "field": "color:bands(10)", "values": [2]},
            {"model": "res.partner", "field": "name:bands(10)", "values": [0]},
        ]
        young, small, *unusable = self.viewer()["owlboard.board"].resolve_filters(
            choices, ["res.partner", "res.country"], ["owl.stock"]
        )
        self.assertEqual((young["labels"], small["labels"]), (["1\u20137 days"], ["Under 10"]))
        self.assertEqual(unusable, [None, None])
        queries = [{"indicator": "owl.stock"}, FEATHERS, {"indicator": "owl.amount"}]
        board = self.board_with(*queries, user=self.user)

        def values(item, day):
            kept = {"label": "Band", "text": "", "domains": {}, "groups": item["groups"]}
            scope = checked_scope(self.env, {"filters": [kept]})
            with self.clock_at(f"{day} 00:00:00"):
                return [it["value"] for it in self.shown(board, scope)]

        self.assertEqual(values(young, "2026-03-16"), [33, 33, 86])
        self.assertEqual(values(young, "2026-03-21"), [1, 1, 86])
        self.assertEqual(values(small, "2026-03-21"), [11, 11, 11])

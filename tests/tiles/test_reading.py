"""What each kind of tile asks of the engine. Boards, pins, alerts and digests all ask this way."""

import random

from odoo.tests import tagged

from ...models.tiles.kinds import KINDS
from ..engine.engine_case import EngineCase

OWLS = {"model": "res.partner", "domain": "[('ref', '=', 'owl')]"}
DATED = {**OWLS, "date_field": "create_date"}
THIS_MONTH = {**DATED, "period": "this_month"}
SHELVES = {**OWLS, "groupby": ["parent_id", "city"]}
CAPACITY = {"query": {**OWLS, "groupby": ["country_id", "city"]}, "via": "parent_id.country_id"}
OSLO = {"domains": {"res.partner": [["city", "=", "Oslo"]]}}
ELSEWHERE = {"domains": {"res.bank": [["id", "=", 0]]}}


def figure_of(kind, query, options=None, figure="main", **scope):
    tile = {"kind": kind, "query": query, "options": options or {}}
    return {"tile": tile, "scope": {"period": "this_month", **scope}, "figure": figure}


@tagged("post_install", "-at_install")
class TestReading(EngineCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        owls = [("Oslo", 1, cls.user.id), ("Oslo", 2, False), ("Rome", 4, cls.user.id)]
        cls.env["res.partner"].create(
            [
                {"name": "Owl", "ref": "owl", "city": city, "color": color, "user_id": user}
                for city, color, user in owls
            ]
        )

    def result(self, *args, **keys):
        return self.evaluate([figure_of(*args, **keys)])[0]

    def asked(self, *args, **keys):
        return self.figure(figure_of(*args, **keys))["asked"]["query"]

    def test_unsaved_record_list_says_that_it_takes_no_indicator(self):
        error = self.result("records", {"indicator": "contact.new"})["error"]
        self.assertEqual(error["message"], "A record list takes a model, not an indicator.")

    def test_key_figure_compares_and_has_a_trend(self):
        query = {**DATED, "groupby": ["city"], "limit": 1}
        self.assertEqual(self.asked("kpi", query), {**THIS_MONTH, "compare": "same_span"})
        self.assertEqual(self.asked("kpi", query, {"compare": False}), THIS_MONTH)
        yearly = {**DATED, "compare": "previous_year"}
        self.assertEqual(self.asked("kpi", yearly)["compare"], "same_span_last_year")
        trend = {**THIS_MONTH, "groupby": ["create_date:day"]}
        self.assertEqual(self.asked("kpi", query, figure="trend"), trend)
        for args in ((OWLS,), (DATED, {"sparkline": False})):
            self.assertEqual(self.result("kpi", *args, figure="trend"), {"absent": True})

    def test_all_time_has_nothing_to_be_compared_with(self):
        query = {**DATED, "compare": "previous_year"}
        self.assertEqual(self.asked("kpi", query, period="all_time"), DATED)

    def test_interval_can_follow_the_period(self):
        query = {**DATED, "groupby": ["create_date:quarter", "name"]}
        self.assertEqual(self.asked("area", query)["groupby"], query["groupby"])
        for period, interval in (
            ("today", "day"),
            ("last_45_days", "day"),
            ("last_46_days", "week"),
            ("quarter_to_date", "week"),
            ("this_year", "month"),
            ("all_time", "month"),
            ({"from": "2026-01-01", "to": "2026-02-14"}, "day"),
            ({"from": "2020-01-01", "to": "2026-02-14"}, "year"),
        ):
            asked = self.asked("area", query, {"auto_interval": True}, period=period)
            self.assertEqual(asked["groupby"], [f"create_date:{interval}", "name"], period)

    def test_each_kind_of_rows_has_its_limit_and_order_unless_the_query_has(self):
        query = {**OWLS, "groupby": ["city"]}
        for kind, defaults in {
            "bar": {},
            "pie": {"limit": 10},
            "leaderboard": {"limit": 10, "order": "value desc"},
            "funnel": {"limit": 20, "order": "city"},
            "table": {"limit": 50},
        }.items():
            self.assertEqual(self.asked(kind, query), {**query, **defaults})
            own = {**query, "limit": 1, "order": "city desc"}
            self.assertEqual(self.asked(kind, own), own)
        table = self.result("table", query, {"measures": ["color:sum"]})
        self.assertEqual(table["also"][0]["value"], 7)

    def test_record_list_counts_whatever_the_measure(self):
        self.assertEqual(self.result("records", {**OWLS, "measure": "color:sum"})["value"], 3)

    def test_target_takes_what_it_leaves_out_unless_it_names_a_model(self):
        query = {**DATED, "groupby": ["name"]}
        for target, expected in (
            ({"measure": "color:sum"}, {**THIS_MONTH, "measure": "color:sum"}),
            ({"model": "res.company"}, {"model": "res.company"}),
        ):
            self.assertEqual(self.asked("progress", query, {"target": target}), THIS_MONTH)
            self.assertEqual(self.asked("gauge", query, {"target": target}, "target"), expected)
        self.assertEqual(self.result("gauge", query, {"target": 9}, "target"), {"absent": True})

    def test_formula_compares_only_if_all_its_figures_have_a_period(self):
        options = {"formula": "a / b", "queries": {"a": DATED, "b": DATED}, "format": "percent"}
        result = self.result("formula", None, options)
        compared = {**THIS_MONTH, "compare": "same_span"}
        self.assertEqual(result["asked"]["query"]["queries"], {"a": compared, "b": compared})
        self.assertEqual((result["value"], result["measure"]["unit"]), (1, "ratio"))
        options["queries"]["b"] = OWLS
        self.assertEqual(self.asked("formula", None, options)["queries"]["a"], THIS_MONTH)

    def test_formula_is_shown_as_a_time(self):
        owls = self.result("kpi", OWLS, {})["value"]
        for unit in ("days", "hours", "minutes"):
            for kind, query, options in (
                ("formula", None, {"formula": "a * 1.5", "queries": {"a": OWLS}}),
                ("gauge", OWLS, {"calculation": "a * 1.5"}),
                ("light", OWLS, {"calculation": "a * 1.5", "amber": 1, "red": 2}),
            ):
                with self.subTest(kind=kind, unit=unit):
                    result = self.result(kind, query, {**options, "format": unit})
                    self.assertEqual(result["value"], owls * 1.5)
                    self.assertEqual(result["measure"]["unit"], unit)

    def test_capacities_go_with_their_grouping_and_take_no_filter(self):
        options = {"capacity": CAPACITY}
        capacity = self.result("heatmap", SHELVES, options, "capacity", filters=[OSLO])
        self.assertEqual((capacity["value"], capacity["asked"]["filters"]), (3, None))
        links = self.asked("heatmap", SHELVES, options, "links")
        self.assertEqual(links["groupby"], ["parent_id", "parent_id.country_id"])
        regrouped = {**SHELVES, "groupby": ["user_id", "city"]}
        for name in ("capacity", "links"):
            self.assertEqual(self.result("heatmap", regrouped, options, name), {"absent": True})

    def test_amber_includes_both_thresholds_in_either_direction(self):
        def tone(amber, red, good):
            result = self.result("light", OWLS, {"amber": amber, "red": red, "good": good})
            return result["tile"]["verdict"]["tone"]

        expected = ["good", "fair", "fair", "bad"]
        self.assertEqual([tone(it, it + 1, "down") for it in (4, 3, 2, 1)], expected)
        self.assertEqual([tone(it, it - 1, "up") for it in (2, 3, 4, 5)], expected)
        nothing = {**OWLS, "measure": "color:avg", "domain": "[('id', '=', 0)]"}
        self.assertNotIn("verdict", self.result("light", nothing, {"amber": 1, "red": 2})["tile"])
        self.assertNotIn("verdict", self.result("light", OWLS)["tile"])

    def test_filter_narrows_a_domain_that_names_the_viewer(self):
        query = {**OWLS, "measure": "color:sum", "domain": "[('user_id', '=', uid)] # mine"}
        result = self.result("kpi", query, filters=[ELSEWHERE, OSLO])
        self.assertEqual(result["value"], 1)
        self.assertEqual(result["asked"], {"query": query, "filters": [[1]], "title": ""})

    def test_filter_reaches_each_figure_of_a_formula_apart(self):
        options = {"formula": "a + b", "queries": {"a": OWLS, "b": {"model": "res.bank"}}}
        result = self.result("formula", None, options, filters=[OSLO, ELSEWHERE])
        self.assertEqual((result["value"], result["asked"]["filters"]), (2, [[0], [1]]))

    def test_picked_days_replace_the_boards_period_but_not_the_tiles_own(self):
        days = {"from": "2001-01-01", "to": "2001-01-31"}
        filters = [{"domains": {}, "period": days}]
        picked = self.result("light", DATED, filters=filters)
        self.assertEqual((picked["period"], picked["asked"]["filters"]), (days, [[0]]))
        own = self.result("light", THIS_MONTH, filters=filters)
        self.assertEqual((own["value"], own["asked"]["filters"]), (3, [[]]))

    def test_tile_says_whether_it_follows_the_period(self):
        for query, options, follows in (
            (DATED, {}, True),
            (THIS_MONTH, {}, False),
            (OWLS, {}, False),
            (OWLS, {"target": DATED}, True),
        ):
            for period in ("today", "all_time"):
                result = self.result("gauge", query, options, period=period)
                self.assertIs(result["tile"]["follows_period"], follows)

    def test_further_keys_replace_those_of_the_figure(self):
        request = {**figure_of("kpi", OWLS, figure="total", filters=[OSLO]), "groupby": ["city"]}
        self.assertRows(self.figure(request), [("Oslo", 2)])

    def test_what_each_kind_can_do(self):
        able = {name: kind.abilities for name, kind in KINDS.items() if kind.abilities}
        self.assertEqual(
            able,
            {
                "kpi": ["digest", "pin", "history", "compare"],
                "formula": ["digest", "history", "compare"],
                "light": ["digest", "pin"],
                "gauge": ["digest"],
                "progress": ["digest"],
            },
        )

    def test_tile_that_cannot_ask_says_why_and_spares_the_others(self):
        cases = {
            "hologram": figure_of("hologram", OWLS),
            "group by": figure_of("bar", OWLS),
            "no query": figure_of("kpi", None),
            "two fields": figure_of("heatmap", {**OWLS, "groupby": ["city"]}),
            "its figures": figure_of("formula", None),
            "cannot be read": {"tile": "kpi"},
        }
        *failures, plain, total = self.evaluate(
            [*cases.values(), OWLS, figure_of("hologram", OWLS, figure="total")]
        )
        for reason, failure in zip(cases, failures, strict=True):
            self.assertIn(reason, failure["error"]["message"])
        self.assertEqual((plain["value"], total["value"]), (3, 3))

    def test_verdict_that_trips_spares_the_other_tiles(self):
        self.patch(type(KINDS["light"]), "verdict", lambda _kind, tile, value: value > None)
        light, kpi = self.evaluate([figure_of("light", OWLS), figure_of("kpi", OWLS)])
        self.assertIn("cannot be read", light["error"]["message"])
        self.assertEqual(kpi["value"], 3)

    def test_no_damage_to_a_request_raises(self):
        dice = random.Random(13)
        options = {
            "capacity": CAPACITY,
            "target": DATED,
            "measures": ["color:sum"],
            "amber": 1,
            "red": 2,
            "formula": "a",
            "queries": {"a": DATED},
            "auto_interval": True,
        }
        junk = [None, True, 7, "", "owl", [], [7], [{}], {}, {"model": []}, {"formula": 1}]

        def damaged(value):
            if dice.random() < 0.03:
                return dice.choice(junk)
            if isinstance(value, dict):
                return {key: damaged(item) for key, item in value.items()}
            return [*map(damaged, value)] if isinstance(value, list) else value

        names = ["main", "main", "total", "compared", "trend", "target", "capacity", "links"]
        sound = [
            figure_of(kind, {**DATED, **SHELVES}, options, name, filters=[OSLO])
            for kind in KINDS
            for name in names
        ]
        results = [it for _round in range(4) for it in self.evaluate([*map(damaged, sound)])]
        self.assertGreater(sum("error" in it for it in results), 50)
        self.assertGreater(sum("value" in it for it in results), 50)

    def test_tiles_take_no_more_statements_than_their_queries(self):
        requests = [figure_of("kpi", DATED, figure=name) for name in ("main", "trend")] * 5
        plain = [result["asked"]["query"] for result in self.evaluate(requests)]
        counts = []
        for queries in (plain, [*requests, figure_of("kpi", OWLS, figure="trend")]):
            self.env.invalidate_all()
            before = self.cr.sql_log_count
            self.evaluate(queries, owlboard_fresh=True)
            counts.append(self.cr.sql_log_count - before)
        self.assertEqual(counts[1], counts[0])

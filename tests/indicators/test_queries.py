from odoo.tests import tagged

from .indicator_case import OWLS, IndicatorCase

MARCH = {"from": "2026-03-01", "to": "2026-03-31"}


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestIndicatorQueries(IndicatorCase):
    def test_one_name_across_models(self):
        query = {"indicator": "owl.amount", "period": MARCH}
        by_country = self.figure({**query, "groupby": ["country_id"]})
        by_industry = self.figure({**query, "groupby": ["industry_id"]})
        self.assertRows(by_country, [("Belgium", 25), ("France", 7), ("None", 1)])
        self.assertRows(by_industry, [("Wood", 20), ("Steel", 13)])
        self.assertEqual((by_country["value"], by_industry["value"]), (33, 33))
        self.assertEqual(by_industry["measure"]["label"], "Feathers")
        self.assertFinds(
            by_industry["rows"][0]["domain"],
            self.owls[1].child_ids.filtered(lambda it: it.color == 20),
        )

    def test_a_domain_is_for_the_main_model_and_may_name_dimensions(self):
        query = {"indicator": "owl.amount", "groupby": ["industry_id"]}
        for domain, value in [
            ([("color", ">", 9)], 35),
            ("[('country_id.code', '=', 'FR')]", 7),
            ([("country_id", "=", False)], 1),
            ([("country_id", "!=", self.belgium.id)], 8),
            (["|", ("industry_id", "=", self.wood.id), ("color", "=", 7)], 37),
            ([("active", "in", [True, False])], 43),
        ]:
            self.assertEqual(self.figure({**query, "domain": domain})["value"], value, domain)
        steel = [("industry_id", "=", self.steel.id)]
        self.assertEqual(self.figure({"indicator": "owl.count", "domain": steel})["value"], 3)

    def test_its_date_by_either_name_on_either_model(self):
        for date in ("date:month", "create_date:month"):
            query = {"indicator": "owl.amount", "groupby": [date], "order": f"{date} desc"}
            result = self.figure({**query, "domain": [("industry_id", "=", self.wood.id)]})
            self.assertRows(result, [("March 2026", 20), ("February 2026", 10)])

    def test_a_balance_has_all_that_came_before(self):
        self.define(
            "owl.stock",
            "Stock",
            model="res.partner",
            domain=OWLS,
            measure="color:sum",
            date_field="create_date",
            balance=True,
            negate=True,
        )
        query = {"indicator": "owl.stock", "period": "this_month", "compare": "same_span"}
        with self.clock_at("2026-03-12 18:00:00"):
            result = self.figure(query)
            by_month = self.figure({**query, "period": "this_year", "groupby": ["date:month"]})
            ranked = self.figure({**query, "groupby": ["country_id"], "limit": 1})
        self.assertEqual(
            (result["value"], result["previous"], result["is_balance"]), (-42, -10, True)
        )
        self.assertRows(
            by_month, [("January 2026", 0), ("February 2026", -10), ("March 2026", -42)]
        )
        self.assertEqual((ranked["rows"][0]["value"], ranked["others"]), (-7, -35))

    def test_a_figure_of_now_says_that_it_ignores_a_period(self):
        now = self.define(
            "owl.now",
            "Owls now",
            model="res.partner",
            domain=OWLS,
            dimensions={"country_id": "country_id"},
        )
        query = {"indicator": "owl.now", "period": {"from": "2026-02-01", "to": "2026-02-28"}}
        result = self.figure({**query, "compare": "same_span"})
        self.assertEqual((result["value"], result["warnings"][0]["code"]), (4, "undated"))
        self.assertRefused({**query, "groupby": ["date:month"]}, "invalid", "has no date")
        now.definition = {**now.definition, "past": {"date_field": "create_date", "dimensions": {}}}
        self.assertEqual(self.figure(query)["value"], 1)
        self.assertRefused({**query, "groupby": ["country_id"]}, "invalid", "only as of now")

    def test_refusals_name_their_cause_and_spare_the_neighbours(self):
        for keys, cause in [
            ({"indicator": "owl.gone"}, "owl.gone"),
            ({"indicator": ["owl.count"]}, "no indicator"),
            ({"model": "res.users"}, "own “model”"),
            ({"date_field": "write_date"}, "own “date_field”"),
            ({"groupby": ["product_id"]}, "by Product"),
            ({"groupby": ["nonsense"]}, "nonsense"),
            ({"domain": ["|", ("color", "=", 1)]}, "too few"),
            ({"domain": 5}, "must be a list"),
            ({"colour": 1}, "colour"),
            ({"indicator": "owl.mean", "series_limit": 2}, "is a formula"),
            ({"indicator": "owl.mean", "running": "all"}, "grouping by date"),
        ]:
            self.assertRefused({"indicator": "owl.count", **keys}, "invalid", cause)
        results = self.evaluate([{"indicator": "owl.gone"}, {"indicator": "owl.count"}])
        self.assertEqual(results[1]["value"], 4)

    def test_it_is_computed_and_offered_as_the_viewer(self):
        self.define("owl.secret", "Secrets", model="ir.config_parameter")
        self.define("owl.mixed", "Mixed", formula="owl.secret + owl.count")
        self.owls[0].company_id = self.other_company
        self.assertEqual(self.figure({"indicator": "owl.amount"})["value"], 33)
        indicators = self.viewer()["owlboard.indicator"]
        offered = {it["key"] for it in indicators.get_offers()}
        self.assertEqual(
            {it for it in offered if it.startswith("owl.")}, {"owl.amount", "owl.count", "owl.mean"}
        )
        for key, name in (("owl.secret", "secrets"), ("owl.mixed", "mixed")):
            self.assertRefused({"indicator": key}, "access", "not allowed")
            self.assertIsNone(indicators.ask(name)["query"])

    def test_indicators_cost_one_statement_more_than_their_queries(self):
        named = [
            {"indicator": key, "groupby": ["country_id"]}
            for key in ("owl.amount", "owl.count", "owl.mean")
        ]
        plain = [result["query"] for result in self.evaluate(named[:2])]
        self.assertEqual(len(self.statements_of(named)), len(self.statements_of(plain)) + 1)


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestFormulasByGroup(IndicatorCase):
    def formula(self, text="a / b", **keys):
        base = {"model": "res.partner", "domain": OWLS}
        big = {**base, "domain": f"{OWLS} + [('color', '>', 8)]"}
        return {
            "formula": text,
            "queries": {"a": big, "b": base},
            "groupby": ["country_id"],
            **keys,
        }

    def test_each_row_and_the_total_are_over_their_own_parts(self):
        result = self.figure(self.formula())
        self.assertEqual(result["value"], 0.5)
        self.assertRows(result, [("Belgium", 1), ("France", 0), ("None", 0)])
        france = result["rows"][1]
        self.assertEqual(france["count"], 1)
        self.assertFinds(france["parts"]["a"]["domain"], self.owls.browse())
        self.assertFinds(france["parts"]["b"]["domain"], self.owls[2])

    def test_rows_without_a_value_come_last_either_way(self):
        for order in ("value asc", "value desc"):
            rows = self.figure(self.formula("b / a", order=order))["rows"]
            self.assertEqual([row["value"] for row in rows], [1, None, None])
        by_name = self.figure(self.formula(order="country_id desc"))
        self.assertRows(by_name, [("France", 0), ("Belgium", 1), ("None", 0)])

    def test_it_is_ranked_by_the_ratio_and_the_others_are_a_ratio_too(self):
        query = {"indicator": "owl.mean", "groupby": ["country_id"], "limit": 1}
        result = self.figure({**query, "order": "value asc"})
        self.assertRows(result, [("None", 1)])
        self.assertEqual((result["others"], result["others_count"]), (14, 3))
        self.assertFinds(result["others_parts"]["owl.count"]["domain"], self.owls[:3])

    def test_others_of_parts_that_do_not_add_up(self):
        self.owl(self.france, "2026-03-12", (2, self.steel), (2, self.env["res.partner.industry"]))
        result = self.figure({"indicator": "owl.mean", "groupby": ["industry_id"], "limit": 1})
        self.assertRows(result, [("Wood", 15)])
        self.assertEqual(result["others"], 17 / 4)

    def test_a_series_by_date_and_a_comparison(self):
        query = {"indicator": "owl.mean", "period": {"from": "2026-01-01", "to": "2026-03-31"}}
        result = self.figure({**query, "groupby": ["date:month"]})
        self.assertRows(result, [("January 2026", None), ("February 2026", 10), ("March 2026", 11)])
        result = self.figure(
            {"indicator": "owl.mean", "period": MARCH, "compare": "previous_period"}
        )
        self.assertEqual((result["value"], result["previous"]), (11, 10))
        self.assertEqual(result["indicator"]["formula"], "Feathers / Owls")

    def test_formulas_nest(self):
        self.define("owl.inverse", "Owls per feather", formula="1 / owl.mean")
        self.assertAlmostEqual(self.figure({"indicator": "owl.inverse"})["value"], 4 / 43)
        parts = {"a": {"indicator": "owl.mean"}, "b": {"indicator": "owl.count"}}
        result = self.figure(
            {"formula": "b / a", "queries": parts, "groupby": ["country_id"], "limit": 1}
        )
        self.assertRows(result, [("None", 1)])

    def test_parts_must_be_grouped_alike(self):
        parts = {"a": {"model": "res.partner"}, "b": {"model": "res.partner.category"}}
        query = {"formula": "a + b", "queries": parts, "groupby": ["parent_id"]}
        self.assertRefused(query, "invalid", "something else")
        self.assertRefused(self.formula(order="change"), "invalid", "change asc")

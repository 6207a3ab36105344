import json

from odoo.tests import HttpCase, tagged
from odoo.tools import file_open

from ..indicators.indicator_case import OWLS, IndicatorCase

FEATHERS = {"model": "res.partner", "domain": OWLS, "measure": "color:sum"}


def figure_of(kind, query, figure="main"):
    return {"tile": {"kind": kind, "query": query, "options": {}}, "scope": {}, "figure": figure}


@tagged("post_install", "-at_install")
class TestMapAndTreemap(IndicatorCase):
    def by_code(self, query, *viewer, **context):
        result = self.figure(figure_of("map", query), *viewer, **context)
        codes = result["levels"][0]["codes"]
        return [(codes.get(str(row["keys"][0])), row["value"]) for row in result["rows"]]

    def test_countries_come_with_their_codes_in_any_language_and_company(self):
        self.env["res.lang"]._activate_lang("fr_FR")
        self.belgium.with_context(lang="fr_FR").name = "Royaume"
        user = self.make_user("far", "base.group_user", self.other_company, tz="Asia/Tokyo")
        query = {**FEATHERS, "groupby": ["country_id"]}
        self.assertEqual(
            self.by_code(query, user, lang="fr_FR"), [("BE", 35), ("FR", 7), (None, 1)]
        )

    def test_a_formula_has_codes_too(self):
        query = {"indicator": "owl.mean", "groupby": ["country_id"]}
        self.assertEqual(self.by_code(query), [("BE", 17.5), ("FR", 7), (None, 1)])

    def test_a_country_that_the_viewer_may_not_read_has_no_code(self):
        model = self.env["ir.model"]._get("res.country")
        self.env["ir.rule"].create({"model_id": model.id, "domain_force": "[('code', '!=', 'FR')]"})
        query = {**FEATHERS, "groupby": ["country_id"]}
        self.assertEqual(self.by_code(query), [("BE", 35), (None, 7), (None, 1)])

    def test_a_map_takes_one_grouping(self):
        query = {**FEATHERS, "groupby": ["country_id", "city"]}
        self.assertRefused(figure_of("map", query), "invalid", "by nothing else")

    def test_every_country_of_odoo_has_a_place(self):
        with file_open("web_owlboard/static/lib/world-atlas/countries.js") as script:
            places = json.loads(script.read().partition(" = ")[2].rstrip(";\n"))["places"]
        self.assertEqual(
            set(self.env["res.country"].search([]).mapped("code")) - set(places), set()
        )

    def test_the_limit_of_a_treemap_counts_whole_groups(self):
        query = {"indicator": "owl.amount", "groupby": ["industry_id", "country_id"], "limit": 1}
        main, groups = (self.figure(figure_of("treemap", query, it)) for it in ("main", "groups"))
        self.assertEqual(
            [(row["labels"], row["value"]) for row in main["rows"] if row["count"]],
            [(["Wood", "Belgium"], 30)],
        )
        self.assertEqual(
            [(row["labels"], row["value"]) for row in groups["rows"]], [(["Wood"], 30)]
        )
        self.assertEqual((main["others"], main["value"]), (13, 43))

    def test_the_groups_of_a_treemap_follow_its_order(self):
        query = {**FEATHERS, "groupby": ["country_id", "color"], "limit": 1}
        for order, name in (("color, country_id desc", "France"), ("color desc", "Belgium")):
            for figure in ("main", "groups"):
                result = self.figure(figure_of("treemap", {**query, "order": order}, figure))
                self.assertEqual({row["labels"][0] for row in result["rows"]}, {name}, order)

    def test_a_treemap_of_one_grouping_needs_no_groups(self):
        query = figure_of("treemap", {**FEATHERS, "groupby": ["country_id"]}, "groups")
        self.assertEqual(self.evaluate([query]), [{"absent": True}])

    def test_a_question_can_name_either_kind(self):
        for text, expected in {
            "feathers by country as a map": ("map", ["country_id"], []),
            "map of feathers per owl": ("map", ["country_id"], []),
            "feathers by month as a map": (None, ["date:month"], ["map"]),
            "feathers by country as a tree map": ("treemap", ["country_id"], []),
            "feathers per owl by country as a treemap": (None, ["country_id"], ["treemap"]),
        }.items():
            answer = self.viewer()["owlboard.indicator"].ask(text)
            found = (answer["kind"], answer["query"]["groupby"], answer["ignored"])
            self.assertEqual(found, expected, text)


@tagged("post_install", "-at_install")
class TestTourMap(IndicatorCase, HttpCase):
    def test_both_are_built_in_the_editor_and_only_then_fetched(self):
        self.env["res.lang"]._activate_lang("fr_FR")
        self.belgium.with_context(lang="fr_FR").name = "Belgique"
        self.manager.lang = "fr_FR"
        board = self.board_with({**FEATHERS, "groupby": ["country_id"]}, kind="pie")
        self.start_tour(f"/odoo/owlboard/{board.id}", "owlboard_map", login=self.manager.login)
        self.assertEqual(
            [(tile.kind, tile.query) for tile in board.tile_ids.sorted("id")[1:]],
            [
                ("map", {"indicator": "owl.mean", "groupby": ["country_id"]}),
                ("treemap", {"indicator": "owl.amount", "groupby": ["industry_id"]}),
            ],
        )

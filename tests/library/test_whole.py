from odoo.tests import tagged

from ...models.indicators.files import TEXTS, dimensions, shipped_indicators
from ..board_files.preset_case import evaluate_tiles
from ..engine.engine_case import EngineCase


@tagged("post_install", "-at_install", "-standard", "owlboard_all_apps")
class TestWholeLibrary(EngineCase):
    def setUp(self):
        super().setUp()
        self.indicators = self.env["owlboard.indicator"].search([("addon", "=", "web_owlboard")])

    def test_each_is_there_sound_and_in_three_languages(self):
        shipped = shipped_indicators(self.env)
        self.assertCountEqual(self.indicators.mapped("key"), shipped)
        self.assertGreaterEqual(len(shipped), 80)
        self.indicators._check_definition()
        texts = [it.values[name] for it in shipped.values() for name in TEXTS if it.values[name]]
        texts += [it.name for it in dimensions(self.env).values()]
        self.assertEqual({tuple(it) for it in texts}, {("en_US", "fr_FR", "es_ES")})
        for indicator in self.indicators:
            # No dimension was left out for naming a field that does not exist.
            self.assertEqual(indicator.definition, shipped[indicator.key].values["definition"])
            for source in self.indicators._library().indicator(indicator.key).sources:
                self.assertLessEqual(source.dimensions.keys(), dimensions(self.env).keys())
                if source.list_view:
                    self.assertEqual(self.env.ref(source.list_view).model, source.model)

    def test_each_is_found_by_its_own_name(self):
        self.env["res.lang"]._activate_lang("fr_FR")
        self.env["res.lang"]._activate_lang("es_ES")
        for lang in ("en_US", "fr_FR", "es_ES"):
            asked = self.viewer(self.env.ref("base.user_admin"), lang=lang)["owlboard.indicator"]
            for indicator in self.indicators.with_context(lang=lang):
                answer = asked.ask(indicator.name)
                self.assertEqual(
                    (answer["query"], answer["ignored"]), ({"indicator": indicator.key}, [])
                )

    def test_whatever_is_offered_can_be_computed(self):
        for at, groups in enumerate(
            ["base.group_user", "sales_team.group_sale_salesman", "stock.group_stock_user"]
        ):
            user = self.make_user(f"user{at}", groups, self.env.ref("base.main_company"))
            offers = self.viewer(user)["owlboard.indicator"].get_offers()
            self.assertEqual("sale.revenue" in [it["key"] for it in offers], at > 0)
            for offer in offers:
                splits = [[], *([it["name"]] for it in offer["dimensions"])]
                results = self.evaluate(
                    [{"indicator": offer["key"], "groupby": it} for it in splits], user
                )
                self.assertEqual(
                    [it for it in results if "error" in it], [], (groups, offer["key"])
                )

    def test_each_preset_works_for_those_it_is_shared_with(self):
        boards = self.env["owlboard.preset"].search([]).board_id
        self.assertGreaterEqual(len(boards), 16)
        for board in boards:
            user = self.make_user(
                f"of{board.id}", "base.group_user", self.env.ref("base.main_company")
            )
            user.group_ids |= board.group_ids[0]
            results = evaluate_tiles(board, user)
            self.assertEqual(
                {name: it for name, it in results.items() if "error" in it}, {}, board.name
            )
            filters = [{**it, "values": []} for it in board.filters or ()]
            self.assertNotIn(None, self.viewer(user)["owlboard.board"].resolve_filters(filters, []))

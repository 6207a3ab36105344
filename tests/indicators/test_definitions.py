import base64
import json

from odoo.exceptions import AccessError, UserError, ValidationError
from odoo.tests import tagged

from .indicator_case import OWLS, IndicatorCase


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestDefinitions(IndicatorCase):
    def test_only_managers_make_and_change_them(self):
        with self.assertRaises(AccessError):
            self.amount.with_user(self.user).name = "Mine"
        with self.assertRaises(AccessError):
            self.amount.with_user(self.user).copy()

    def test_a_change_reaches_every_tile_and_what_it_watches(self):
        board = self.board_with({"indicator": "owl.amount"}, {"indicator": "owl.mean"})
        self.assertEqual([it["value"] for it in self.shown(board)], [43, 10.75])
        self.amount.definition = {
            "model": "res.partner.industry",
            "domain": "[('name', '=', 'Wood')]",
        }
        self.assertEqual([it["value"] for it in self.shown(board)], [1, 0.25])
        watched = self.env["owlboard.live"]._watched_models()
        self.assertLessEqual({"res.partner.industry", "owlboard.indicator"}, watched)

    def test_a_copy_has_its_own_key_and_no_synonyms(self):
        self.amount.synonyms = "plumes"
        copies = self.amount.copy() | self.amount.copy()
        self.assertEqual(copies.mapped("key"), ["custom.amount_copy", "custom.amount_copy_2"])
        self.board_with({"indicator": copies[1].key})
        copies.name = "Down"
        self.assertEqual(copies.mapped("key"), ["custom.down", "custom.amount_copy_2"])
        self.assertEqual(
            (copies[0].synonyms, copies[0].definition), (False, self.amount.definition)
        )

    def test_a_bad_definition_is_refused_by_its_cause(self):
        contacts = {"model": "res.partner"}
        for key, definition, cause in [
            ("Owl", contacts, "joined by dots"),
            ("owl.class", contacts, "joined by dots"),
            ("owl.x", {}, "records to count"),
            ("owl.x", {"model": "gone"}, "does not exist"),
            ("owl.x", {**contacts, "mesure": "color:sum"}, "mesure"),
            ("owl.x", {**contacts, "domain": "[('gone', '=', 1)]"}, "gone"),
            ("owl.x", {**contacts, "balance": True}, "and a date"),
            ("owl.x", {**contacts, "dimensions": {"x": "gone"}}, "gone"),
            (
                "owl.x",
                {**contacts, "dimensions": {"country_id": "user_id"}},
                "other records by “Country”",
            ),
            ("owl.x", {"formula": "owl.x + 1"}, "back to itself"),
            ("owl.x", {"formula": "owl.gone"}, "owl.gone"),
            ("owl.x", {"formula": "2 + 2"}, "names no indicator"),
            ("owl.x", {"formula": "owl.count ** 9"}, "cannot use"),
        ]:
            with self.subTest(definition), self.assertRaises(ValidationError) as caught:
                self.define(key, "Bad", **definition)
            self.assertIn(cause, str(caught.exception))

    def test_one_in_use_is_archived_and_not_deleted(self):
        mean = self.amount.search([("key", "=", "owl.mean")])
        board = self.board_with({"indicator": "owl.mean"}, user=self.user)
        shipped = self.amount.search([("key", "=", "activity.open")])
        for record, cause in (
            (self.amount, "Feathers per owl"),
            (mean, "Tiles use it"),
            (shipped, "with an app"),
        ):
            with self.assertRaisesRegex(UserError, cause):
                record.unlink()
            with self.assertRaisesRegex(UserError, cause):
                record.key = "owl.other"
        mean.active = False
        self.assertEqual(self.shown(board)[0]["value"], 10.75)
        self.assertNotIn("owl.mean", [it["key"] for it in mean.get_offers()])
        board.unlink()
        self.assertTrue(mean.unlink())

    def test_a_history_ends_with_its_figure_and_not_with_its_name(self):
        now = self.define("owl.now", "Owls now", model="res.partner", domain=OWLS)
        board = self.board_with({"indicator": "owl.now"})
        board.env["owlboard.history"].set_kept(board.tile_ids.id, True)

        def points():
            return len(board.read_dashboard(board.id)["board"]["tiles"][0]["history"])

        now.write({"name": "Birds", "definition": {**now.definition, "dimensions": {"x": "city"}}})
        self.assertEqual(points(), 1)
        now.definition = {"model": "res.partner"}
        self.assertEqual(points(), 0)

    def test_a_pin_and_an_alert_take_an_indicator_with_its_filter(self):
        board = self.board_with({"indicator": "owl.mean"})
        choice = {"model": "owlboard.indicator", "field": "country_id", "values": self.belgium.ids}
        [found] = board.resolve_filters([choice], [])
        scope = {
            "filters": [{"label": found["label"], "text": "Belgium", "domains": found["domains"]}]
        }
        self.assertEqual(
            board.env["owlboard.pin"].set_pinned(board.tile_ids.id, True, scope), board.tile_ids.ids
        )
        board.env["owlboard.alert"].set_alert(board.tile_ids.id, "above", 15, scope)
        alert = self.env["owlboard.alert"].search([("tile_id", "=", board.tile_ids.id)])
        alert._run_apart()
        self.assertTrue(alert.is_crossed)


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestCarriedInFiles(IndicatorCase):
    def load(self, text, user=None):
        boards = self.viewer(user or self.manager)["owlboard.board"]
        return boards.browse(boards.import_file(base64.b64encode(text.encode())))

    def exported(self):
        self.amount.definition = {
            **self.amount.definition,
            "domain": f"{OWLS} + [('country_id', '=', {self.belgium.id})]",
        }
        board = self.board_with(
            {"indicator": "owl.mean"},
            {"indicator": "owl.amount", "domain": f"[('industry_id', '=', {self.wood.id})]"},
            {"indicator": "activity.overdue", "domain": "[('id', '<', 0)]"},
        )
        text = board.export_json()
        board.unlink()
        return text

    def test_they_travel_with_their_parts_and_records_by_name(self):
        text = self.exported()
        document = json.loads(text)
        self.assertEqual(
            [it["key"] for it in document["indicators"]], ["owl.amount", "owl.count", "owl.mean"]
        )
        self.assertEqual(document["format"], 2)
        self.assertIn("record('Belgium', 'base.be')", text)
        self.assertIn("record('Wood')", text)
        self.amount.search([("key", "=like", "owl.%")]).unlink()
        with self.assertRaisesRegex(UserError, "Only an Owlboard manager"):
            self.load(text, self.user)
        self.assertEqual([it["value"] for it in self.shown(self.load(text))], [8.75, 30, 0])

    def test_the_same_is_reused_and_another_is_never_overwritten(self):
        text, count = self.exported(), self.amount.search_count([])
        self.load(text, self.user)
        self.assertEqual(self.amount.search_count([]), count)
        self.amount.definition = {"model": "res.country"}
        for _again in range(2):
            self.assertEqual([it["value"] for it in self.shown(self.load(text))], [8.75, 30, 0])
            self.assertEqual(self.amount.search_count([]), count + 2)
        self.assertEqual(self.amount.definition, {"model": "res.country"})

    def test_a_refused_file_leaves_no_indicator(self):
        document, count = json.loads(self.exported()), self.amount.search_count([])
        document["indicators"][0]["key"] = "owl.new"
        document["indicators"][1]["good"] = "dwon"
        document["tiles"][2]["query"]["indicator"] = "sale.revenue"
        with self.assertRaises(UserError) as caught:
            self.load(json.dumps(document))
        self.assertRegex(str(caught.exception), "(?s)dwon.*sale.revenue")
        self.assertEqual(self.amount.search_count([]), count)

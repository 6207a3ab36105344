import json

from odoo.exceptions import UserError, ValidationError
from odoo.tests import tagged

from ...models.board_files.preset_mistakes import preset_mistakes
from ...models.indicators.files import shipped_indicators
from ..boards.board_case import CONTACTS, BoardCase
from .test_transfer import document, upload

DATED = {**CONTACTS, "date_field": "create_date"}


@tagged("post_install", "-at_install")
class TestFileMistakes(BoardCase):
    def imported(self, content):
        boards = self.env["owlboard.board"].with_user(self.ann)
        answer = boards.import_file(upload(content), with_warnings=True)
        return boards.browse(answer["id"]), answer["warnings"]

    def test_a_number_is_a_number_however_it_is_written(self):
        for one in (1.0, "1", " 1.0 "):
            tile = {"name": "A", "kind": "gauge", "x": one, "w": "4", "h": 3.0}
            tile |= {"query": {**CONTACTS, "limit": one}, "options": {"target": "12.5"}}
            with self.subTest(one):
                board, warnings = self.imported(document(format=one, sequence=one, tiles=[tile]))
                [tile] = board.tile_ids
                self.assertEqual((board.sequence, tile.x, tile.w, tile.h), (1, 1, 4, 3))
                self.assertEqual(repr(tile.query["limit"]), "1")
                self.assertEqual((tile.options, warnings), ({"target": 12.5}, []))

    def test_what_is_no_whole_number_is_still_refused(self):
        for keys, cause in (({"format": 1.5}, "format 1"), ({"sequence": "1,5"}, "1,5")):
            with self.subTest(cause), self.assertRaisesRegex(UserError, cause):
                self.imported(document(**keys))

    def test_a_keywords_case_and_spaces_do_not_matter(self):
        query = {
            **CONTACTS,
            "Date Field": "create_date",
            "period": "Last 30 Days",
            "measure": "color : SUM",
            "groupby": ["create_date: Month"],
            "order": "Value DESC",
        }
        tile = {
            "Name": {"EN_us": "Colours", "fr-FR": "Couleurs"},
            "kind": " Stacked Bar ",
            "query": query,
            "options": {"Horizontal": "TRUE", "measures": ["__Count"]},
        }
        kpi = {"name": "Late", "kind": "KPI", "query": CONTACTS, "options": {"good": "Down "}}
        file = {"FORMAT": 1, "name": "A", "period": "This_Month", " tiles": [tile, kpi]}
        board, warnings = self.imported(file)
        self.assertEqual((board.period, warnings), ("this_month", []))
        chart, figure = board.tile_ids
        self.assertEqual((chart.name, chart.kind, figure.kind), ("Colours", "stacked_bar", "kpi"))
        self.assertEqual(chart.options, {"horizontal": True, "measures": ["__count"]})
        self.assertEqual(figure.options, {"good": "down"})
        [result] = board.env["owlboard.metrics"].evaluate([chart._figure("main")])
        self.assertNotIn("error", result)
        self.assertEqual(chart.query["groupby"], ["create_date:month"])
        self.assertEqual(json.loads(board.export_json())["tiles"][0]["name"]["fr_FR"], "Couleurs")

    def test_what_has_no_effect_is_imported_with_a_warning_that_names_it(self):
        tile = {
            "name": {"en_US": "Late", "remarks": "Check this", "fr": "En retard"},
            "width": 6,
            "query": CONTACTS,
            "options": {"good": "dwon", "sparklines": False},
        }
        other = {"name": "Odd", "kind": "bra", "_comment": "passed over without a word"}
        board, warnings = self.imported(document(tiles=[tile, other], tile=[]))
        self.assertEqual(board.tile_ids.mapped("name"), ["Late", "Odd"])
        expected = [
            "“tile”.*Did you mean “tiles”",
            "Late.*“width”.*Did you mean “w”",
            "Late.*“remarks” is not the code of a language.$",
            "Late.*“fr”.*Did you mean “fr_FR”",
            "Late.*“good”.*dwon.*Did you mean “down”",
            "Late.*“sparklines”.*Did you mean “sparkline”",
            "Odd.*“bra”.*Did you mean “bar”",
        ]
        for warning, pattern in zip(warnings, expected, strict=True):
            self.assertRegex(warning, pattern)

    def test_a_texts_languages_are_read_as_those_of_a_name(self):
        tile = {"name": "A", "kind": "text", "options": {"text": {"EN_US": "Hi", "todo": "x"}}}
        board, [warning] = self.imported(document(tiles=[tile]))
        self.assertEqual(board.tile_ids.options["text"]["en_US"], "Hi")
        self.assertIn("“todo”", warning)

    def test_a_caller_that_takes_no_warnings_gets_the_id_and_they_are_logged(self):
        boards = self.env["owlboard.board"].with_user(self.ann)
        with self.assertLogs("odoo.addons.web_owlboard", "WARNING") as logs:
            board_id = boards.import_file(upload(document(tile=[])))
        self.assertEqual(boards.browse(board_id).name, "Board")
        self.assertIn("“tile”", logs.output[0])

    def test_a_refusal_names_the_nearest_word(self):
        for file, meant in (
            (document({"indicater": "contact.new"}), "indicator"),
            (document({"model": "res.partners"}), "res.partner"),
            (document({**CONTACTS, "groupby": ["contry_id"]}), "country_id"),
            (document({**CONTACTS, "group_by": ["country_id"]}), "groupby"),
            (document({**CONTACTS, "measure": "color:summ"}), "color:sum"),
            (document({**DATED, "groupby": ["create_date:months"]}), "month"),
            (document({**DATED, "period": "last_7_day"}), "last_7_days"),
            (document(period="this_mnth"), "this_month"),
        ):
            with self.subTest(meant), self.assertRaisesRegex(UserError, f"mean “{meant}”"):
                self.imported(file)

    def test_options_of_a_tiles_earlier_kind_are_no_mistake(self):
        tile = {"name": "A", "kind": "pie", "query": CONTACTS, "options": {"horizontal": True}}
        self.assertEqual(self.imported(document(tiles=[tile]))[1], [])

    def test_typed_options_are_refused_for_a_new_mistake_only(self):
        tile = self.imported(document(CONTACTS))[0].tile_ids
        with self.assertRaisesRegex(ValidationError, "dwon.*Did you mean “down”"):
            tile.options_text = '{"good": "dwon"}'
        tile.options = {"colour": 3}
        tile.options_text = '{"colour": 3, "good": "down"}'
        self.assertEqual(tile.options, {"colour": 3, "good": "down"})

    def test_an_addons_preset_is_installed_and_its_mistakes_are_logged(self):
        presets = self.env["owlboard.preset"]
        tiles = [
            {"name": "Good", "query": CONTACTS, "width": 4},
            {"name": "Field", "query": {**CONTACTS, "groupby": ["contry_id"]}},
            {"name": "Key", "query": {"indicator": "no.such"}},
            {"name": "Waits", "query": {"model": "not.yet"}, "modules": ["no_such_app"]},
            {"name": "Comes with Manufacturing", "query": {"indicator": self.key_to_come()}},
        ]
        filters = [{"model": "owlboard.indicator", "field": "custmer_id"}]
        file = document(tiles=tiles, filters=filters)
        self.patch(type(presets), "_documents", lambda _self: {"mail.odd": file})
        with self.assertLogs("odoo.addons.web_owlboard", "WARNING") as logs:
            presets._install_available()
        self.assertEqual(self.env.ref("mail.board_odd").tile_ids.mapped("name"), ["Good", "Field"])
        patterns = (
            "mean “customer_id”",
            "mail.odd.*“width”",
            "no “groups”",
            "Field.*mean “country_id”",
            "Key.*no.such",
        )
        for line, pattern in zip(logs.output, patterns, strict=True):
            self.assertRegex(line, pattern)

    def key_to_come(self):
        return next(key for key in shipped_indicators(self.env) if key.startswith("mrp."))

    def test_the_shipped_presets_have_none(self):
        for name, file in self.env["owlboard.preset"]._documents().items():
            with self.subTest(name):
                self.assertEqual(list(preset_mistakes(self.env, file)), [])

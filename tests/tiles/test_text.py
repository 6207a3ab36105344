import base64
import json

from odoo.exceptions import ValidationError
from odoo.tests import tagged

from ...models.alerts.digest.contents import read_board
from ..engine.engine_case import EngineCase

BOTH = {"en_US": "Hello", "fr_FR": "Bonjour"}
UNCHANGED = {"before": {}, "after": {}}


@tagged("post_install", "-at_install")
class TestTextInLanguages(EngineCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        for code in ("fr_FR", "fr_BE", "de_DE"):
            cls.env["res.lang"]._activate_lang(code)
        cls.board = cls.env["owlboard.board"].with_user(cls.user).create({"name": "Notes"})

    def shown(self, *languages, board=None):
        board = board or self.board
        reads = (board.with_context(lang=lang).read_dashboard(board.id) for lang in languages)
        return [read["board"]["tiles"][0]["options"]["text"] for read in reads]

    def edit(self, lang, text):
        """As the editor does."""
        board = self.board.with_context(lang=lang)
        change = {
            "before": {},
            "after": {"name": "Note", "kind": "text", "options": {"text": text}},
        }
        for tile in board.read_for_editing(board.id)["board"]["tiles"]:
            before, after = {"options": tile["options"]}, {"options": {"text": text}}
            change = {"id": tile["id"], "before": before, "after": after}
        self.assertTrue(board.save_edits(board.id, UNCHANGED, [change])["saved"])

    def document(self, text):
        tile = {"name": "Note", "kind": "text", "options": {"text": text}}
        return {"format": 1, "name": "Notes", "tiles": [tile]}

    def imported(self, text):
        upload = base64.b64encode(json.dumps(self.document(text)).encode())
        return self.board.browse(self.board.import_file(upload))

    def test_an_edit_changes_the_language_of_the_editor_alone(self):
        self.edit("en_US", "Hi")
        self.edit("fr_FR", "Hi")
        self.assertEqual(self.board.tile_ids.options, {"text": "Hi"})
        self.edit("fr_FR", "Bonjour")
        self.edit("en_US", "Hello")
        texts = self.shown("en_US", "fr_FR", "fr_BE", "de_DE")
        self.assertEqual(texts, ["Hello", "Bonjour", "Bonjour", "Hello"])
        self.assertEqual(self.shown("en_US", "fr_FR", board=self.board.copy()), [*BOTH.values()])
        self.edit("fr_FR", "")
        self.assertEqual(self.shown("en_US", "fr_FR"), ["", ""])

    def test_a_text_in_french_serves_everybody_until_it_is_translated(self):
        self.edit("fr_FR", "Salut")
        self.edit("fr_FR", "Bonjour")
        self.assertEqual(self.shown("en_US", "de_DE"), ["Bonjour", "Bonjour"])
        self.edit("en_US", "Hello")
        self.assertEqual(self.board.tile_ids.options, {"text": BOTH})

    def test_files_and_digests(self):
        board = self.imported(BOTH)
        self.assertEqual(self.shown("en_US", "fr_FR", board=board), ["Hello", "Bonjour"])
        french = board.with_context(lang="fr_FR")
        self.assertEqual(json.loads(french.export_json())["tiles"][0]["options"], {"text": BOTH})
        self.assertEqual([it.text for it in read_board(french, None, None)], ["Bonjour"])
        self.assertEqual(self.shown("en_US", board=self.imported({"nl_NL": "Hoi"})), ["Hoi"])

    def test_a_preset_follows_its_file_in_each_language(self):
        presets = self.env["owlboard.preset"]
        presets._take("notes", self.document("Hello"))
        preset = presets.search([("name", "=", "notes")])
        preset._take("notes", self.document(BOTH))
        self.assertEqual(self.shown("en_US", "fr_BE", board=preset.board_id), [*BOTH.values()])

    def test_faults_are_named(self):
        for text, cause in (({"fr_FR": 5}, "Each language"), ({"fr_FR": "x" * 20_001}, "at most")):
            self.assertRaisesRegex(ValidationError, cause, self.imported, text)

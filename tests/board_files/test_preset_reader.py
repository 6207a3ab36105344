import json

from odoo.exceptions import AccessError, UserError
from odoo.models import BaseModel
from odoo.tests import tagged

from ..boards.board_case import CONTACTS, BoardCase


@tagged("post_install", "-at_install")
class TestPresetReader(BoardCase):
    def load(self, **keys: object) -> BaseModel:
        reader = self.env["owlboard.board.reader"].with_user(self.ann)
        return reader._create_board(reader._parse(json.dumps({"format": 1, "name": "A", **keys})))

    def test_names_in_a_language_that_is_activated_later(self) -> None:
        name = {"en_US": "Contacts", "nl_NL": "Contacten"}
        tile = self.load(tiles=[{"name": name, "query": CONTACTS}]).tile_ids
        self.env["res.lang"]._activate_lang("nl_NL")
        self.assertEqual({lang: tile.with_context(lang=lang).name for lang in name}, name)

    def test_faults_are_named_and_leave_nothing(self) -> None:
        boards = self.env["owlboard.board"].search([])
        cases: list[tuple[dict[str, object], str]] = [
            ({"format": 3}, "format 2"),
            ({"modules": ["mail", "no_such_app"]}, "modules: no_such_app"),
            ({"groups": ["base.no_such_group"]}, "base.no_such_group"),
            ({"groups": ["base.user_admin"]}, "base.user_admin"),
            ({"name": {}}, "needs a name"),
            ({"tiles": {"name": "Tile"}}, "tiles"),
            ({"tiles": [{"name": "Good"}, {"name": "Bad", "w": "wide"}]}, "wide"),
            ({"tiles": [{"name": "Bad", "query": {"limit": 3}}]}, "no model"),
        ]
        for keys, reason in cases:
            with self.subTest(keys), self.assertRaisesRegex(UserError, reason):
                self.load(**keys)
        self.assertEqual(boards.search([]), boards)

    def test_a_file_is_no_way_to_share(self) -> None:
        with self.assertRaises(AccessError):
            self.load(groups=["base.group_user"])

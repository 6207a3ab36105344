from psycopg2.errors import CheckViolation

from odoo.exceptions import ValidationError
from odoo.tests import Form, tagged
from odoo.tools import mute_logger

from ..boards.board_case import CONTACTS, BoardCase


@tagged("post_install", "-at_install")
class TestBoardTiles(BoardCase):
    def test_wrong_shapes_are_refused_by_name(self) -> None:
        cases: list[tuple[dict[str, object], str]] = [
            ({"query": ["res.partner"]}, "JSON objects"),
            ({"options": "red"}, "JSON objects"),
            ({"query": {"measure": "__count"}}, "no model"),
            ({"query": {**CONTACTS, "colour": "red"}}, "colour"),
            ({"query": {**CONTACTS, "domain": [["id", "=", 1]]}}, "domain as text"),
            ({"query": {**CONTACTS, "groupby": "user_id"}}, "as a list"),
            ({"query": {**CONTACTS, "period": "today"}}, "date_field"),
            ({"options": {"target": "100"}}, "number or a query"),
            ({"options": {"target": {"measure": "color:median"}}}, "median"),
            ({"options_text": '{"target": NaN}'}, "finite"),
            ({"query_text": "{model: res.partner}"}, "not valid JSON"),
            ({"kind": "light"}, "two numbers"),
            ({"kind": "light", "options": {"amber": 9, "red": 5}}, "cannot be below"),
            ({"kind": "heatmap", "options": {"capacity": "9"}}, "capacity"),
            ({"kind": "table", "options": {"measures": ["color"]}}, "color"),
            ({"kind": "records", "options": {"fields": "name"}}, "list of names"),
            ({"kind": "formula", "options": {"formula": "b", "queries": {"a": CONTACTS}}}, "“b”"),
            ({"kind": "text", "options": {"text": 5}}, "at most"),
        ]
        for values, reason in cases:
            with (
                self.subTest(values),
                self.assertRaisesRegex(ValidationError, f"Contacts.*{reason}"),
                self.env.cr.savepoint(),
            ):
                self.private.tile_ids.write(values)

    def test_tile_stays_within_the_grid(self) -> None:
        for position in ({"x": 10, "w": 3}, {"x": -1}, {"w": 0}, {"y": -1}, {"h": 0}):
            with (
                self.subTest(position),
                mute_logger("odoo.sql_db"),
                self.assertRaises(CheckViolation),
            ):
                self.private.tile_ids.copy(position)

    def test_tile_of_a_lost_app_is_kept_and_can_be_edited(self) -> None:
        self.private.tile_ids.query = {"model": "lost.model"}
        self.private.tile_ids.name = "Lost"
        [tile] = self.private.read_dashboard(self.private.id)["board"]["tiles"]
        self.assertEqual((tile["name"], tile["query"]), ("Lost", {"model": "lost.model"}))

    def test_comparison_may_count_on_the_boards_period(self) -> None:
        query = {**CONTACTS, "date_field": "create_date", "compare": "previous_year"}
        self.private.tile_ids.query = query
        self.assertEqual(self.private.tile_ids.query, query)

    def test_form_adds_a_tile_below_the_others(self) -> None:
        with Form(self.private) as board, board.tile_ids.new() as tile:
            tile.name = "Companies"
            tile.query_text = '{"model": "res.company"}'
        self.assertRecordValues(
            self.private.tile_ids.sorted()[-1],
            [{"y": 2, "query": {"model": "res.company"}, "options": False}],
        )

    def test_missing_board_gives_way_to_the_first(self) -> None:
        self.private.sequence = -1
        self.shared.active = False
        board = self.private.read_dashboard(self.shared.id)["board"]
        self.assertEqual((board["id"], board["can_edit"]), (self.private.id, True))

    def test_statements_do_not_grow_with_the_tiles(self) -> None:
        def statements() -> int:
            self.env.invalidate_all()
            before = self.env.cr.sql_log_count
            self.private.read_dashboard(self.private.id)
            return int(self.env.cr.sql_log_count - before)

        statements()  # fills the cache of rules
        few = statements()
        self.private.tile_ids.create([{"name": "Tile", "board_id": self.private.id}] * 20)
        self.assertEqual(statements(), few)

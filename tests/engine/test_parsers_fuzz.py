"""Sound input with random damage. OWLBOARD_SEED tries other damage."""

import base64
import json
import os
import random
from contextlib import closing
from pathlib import Path

from odoo.exceptions import UserError
from odoo.tests import tagged
from odoo.tools import mute_logger

from ...engine.spec.errors import QueryError
from ...engine.spec.formula import compute, parse_formula
from .engine_case import EngineCase

SEED = int(os.environ.get("OWLBOARD_SEED", "1"))
PRESET = Path(__file__).parents[2] / "owlboard" / "boards" / "activities.json"
PIECES = (
    *"()[]{},.:'\"+-*/%\\\n\0 é",
    *(
        "a",
        "b",
        "0",
        "1e308",
        "9" * 400,
        "min(",
        "abs(",
        "**",
        "__class__",
        "lambda:",
        " if ",
        "uid",
    ),
    *("today", "-1d", "any", "|", "!", ":month", ":sum", "record(", "None"),
)
VALUES = (
    None,
    True,
    0,
    -1,
    2**31,
    1e308,
    "",
    [],
    {},
    [[]],
    ["|"],
    {"from": "0001-01-01", "to": "9999-12-31"},
)
QUERY = {
    "model": "res.partner",
    "measure": "color:avg",
    "domain": "[('write_date', '>', '-3d'), '|', ('user_id', '=', uid), ('parent_id', 'any', [])]",
    "groupby": ["create_date:week", "parent_id.country_id"],
    "order": "value desc",
    "limit": 3,
    "date_field": "create_date",
    "period": "last_30_days",
    "compare": "previous_year",
    "rate": "date",
    "also": ["id:count_distinct"],
}


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestParsersFuzz(EngineCase):
    def setUp(self):
        super().setUp()
        self.random = random.Random(SEED)

    def damaged(self, value):
        pick = self.random.choice
        if not value or self.random.random() < 0.1 or isinstance(value, (int, float)):
            return pick(VALUES)
        if isinstance(value, dict):
            key = pick(list(value))
            return {**value, key: self.damaged(value[key])}
        at = self.random.randrange(len(value))
        if isinstance(value, list):
            return [*value[:at], self.damaged(value[at]), *value[at + 1 :]]
        return value[:at] + pick(PIECES) + value[at + pick((0, 0, 1, 5)) :]

    @mute_logger("py.warnings")
    def test_formula_gives_a_number_or_a_reason(self):
        computed = 0
        for _turn in range(5000):
            text = self.damaged(self.damaged("max(a, -b) / (a + 2.5 * b)"))
            try:
                value = compute(
                    parse_formula(text, "ab"), {"a": 3, "b": self.random.choice((0, 2))}
                )
            except (QueryError, ZeroDivisionError):
                continue
            self.assertIsInstance(value, (int, float, type(None)), text)
            computed += 1
        self.assertGreater(computed, 20)

    def test_query_gives_a_figure_or_a_reason_and_spares_its_neighbour(self):
        codes = set()
        with (
            self.assertNoLogs("odoo.addons.web_owlboard", "WARNING"),
            mute_logger("odoo.domains", "py.warnings"),
        ):
            for _turn in range(10):
                *results, sound = self.evaluate(
                    [*(self.damaged(QUERY) for _query in range(100)), QUERY]
                )
                self.assertNotIn("error", sound)
                codes |= {result.get("error", {}).get("code") for result in results}
        self.assertLessEqual({None, "invalid"}, codes)
        self.assertLessEqual(codes, {None, "invalid", "limit"})

    @tagged("post_install", "owlboard_slow")
    def test_import_makes_a_board_that_exports_or_nothing(self):
        boards, document, made = self.viewer()["owlboard.board"], json.loads(PRESET.read_bytes()), 0
        document["tiles"][3:] = []
        count = boards.search_count([])
        for turn in range(400):
            text = (
                json.dumps(self.damaged(document))
                if turn % 4
                else str(self.damaged(json.dumps(document)))
            )
            with self.subTest(text), closing(self.cr.savepoint()):
                try:
                    board = boards.browse(boards.import_file(base64.b64encode(text.encode())))
                except UserError:
                    self.assertEqual(boards.search_count([]), count)
                else:
                    self.assertIn(json.loads(board.export_json())["format"], (1, 2))
                    made += 1
        self.assertGreater(made, 20)

"""What other addons rely on since the first release. The scripts' part is released.test.ts."""

import importlib
import re
from pathlib import Path

from odoo.tests import TransactionCase, tagged

ROOT = Path(__file__).parents[2]
API_TYPES = {
    *("OwlboardTileProps", "OwlboardBoardProps", "Tie", "Queries", "Results", "Query"),
    *("FormulaQuery", "Period", "Domain", "Figure", "Row", "Unit", "Value"),
    *("TileKind", "TileProps", "Tile", "Scope", "Figures", "DataTable"),
    *("TileAction", "TileContext", "BoardAction", "BoardContext"),
}


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestReleased(TransactionCase):
    def test_import_paths(self):
        for path, names in {
            "cues.settings": ("CueCounter", "CueRule", "CueSettings"),
            "report.testing": ("ReportAssertions",),
            "tile_kinds": ("Tile", "TileKind", "Verdict", "invalid", "over_time", "total_of"),
        }.items():
            module = importlib.import_module(f"odoo.addons.web_owlboard.{path}")
            self.assertEqual([getattr(module, name).__name__ for name in names], list(names))

    def test_types_of_the_api(self):
        files = (ROOT / "static" / "types" / "api").glob("*.d.ts")
        text = "".join(path.read_text("utf-8") for path in files)
        lists = re.findall(r"^export (?:interface \w+|type \w+|type \{.*\})", text, re.MULTILINE)
        self.assertEqual(API_TYPES - set(re.findall(r"\w+", " ".join(lists))), set())

    def test_style_classes(self):
        sources = (ROOT / "static" / "src").rglob("*.*")
        text = " ".join(path.read_text("utf-8") for path in sources)
        released = (ROOT / "tests" / "format_1" / "classes.txt").read_text("utf-8").split()
        self.assertEqual(set(released) - set(re.findall(r"o_owlboard\w*", text)), set())

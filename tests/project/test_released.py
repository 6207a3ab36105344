"""What other addons rely on since the first release. The scripts' part is released.test.ts."""

import importlib
import re
from pathlib import Path

from odoo.tests import TransactionCase, tagged

ROOT = Path(__file__).parents[2]


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestReleased(TransactionCase):
    def test_import_paths(self):
        for path, names in {
            "cues.settings": ("CueCounter", "CueRule", "CueSettings"),
            "report.testing": ("ReportAssertions",),
        }.items():
            module = importlib.import_module(f"odoo.addons.web_owlboard.{path}")
            self.assertEqual([getattr(module, name).__name__ for name in names], list(names))

    def test_style_classes(self):
        sources = (ROOT / "static" / "src").rglob("*.*")
        text = " ".join(path.read_text("utf-8") for path in sources)
        released = (ROOT / "tests" / "format_1" / "classes.txt").read_text("utf-8").split()
        self.assertEqual(set(released) - set(re.findall(r"o_owlboard\w*", text)), set())

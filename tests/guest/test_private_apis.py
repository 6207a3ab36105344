import re
from pathlib import Path

from odoo.tests import TransactionCase, tagged

MANUAL = Path(__file__).parents[2] / "docs" / "reference" / "architecture.md"


@tagged("post_install", "-at_install")
class TestPrivateApis(TransactionCase):
    def test_odoo_still_has_those_that_the_manual_lists(self):
        rows = re.findall(r"^\| `([a-z.]+)` \| (`_.*?) \|", MANUAL.read_text("utf-8"), re.MULTILINE)
        self.assertGreater(len(rows), 10)
        for model, names in rows:
            odoos = [
                cls for cls in self.registry[model].__mro__ if "owlboard" not in cls.__module__
            ]
            for name in re.findall(r"\w+", names):
                self.assertTrue(any(name in vars(cls) for cls in odoos), f"{model}.{name}")

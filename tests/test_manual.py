import re
from pathlib import Path

from odoo.tests import TransactionCase, tagged

ROOT = Path(__file__).parent.parent
PAGES = ("widgets", "views", "navigation", "reports", "kanban", "favorites")


def squeezed(text):
    return " ".join(text.split())


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestManual(TransactionCase):
    def test_snippets_come_from_the_example_or_the_tests(self):
        sources = [*(ROOT / "examples").rglob("*.*"), *(ROOT / "tests").glob("*.py")]
        code = " ".join(
            squeezed(path.read_text(encoding="utf-8"))
            for path in sources
            if path.suffix in (".py", ".js", ".xml", ".csv")
        )
        manual = "".join((ROOT / "docs" / f"{page}.md").read_text("utf-8") for page in PAGES)
        pieces = [
            squeezed(piece)
            for snippet in re.findall(r"```(?:xml|js|python)\n(.*?)```", manual, re.DOTALL)
            for piece in re.split(r"(?://|#|<!--) \.\.\.(?: -->)?", snippet)
        ]
        self.assertGreater(len(pieces), 15)
        self.assertEqual([piece for piece in pieces if piece not in code], [])

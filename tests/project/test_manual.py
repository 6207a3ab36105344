import base64
import json
import re
from pathlib import Path

from odoo.tests import TransactionCase, tagged

ROOT = Path(__file__).parents[2]
PAGES = ("widgets", "views", "navigation", "reports", "kanban", "favorites", "tiles", "live")


def squeezed(text):
    return " ".join(text.split())


def snippets(page, language):
    text = (ROOT / "docs" / "reference" / f"{page}.md").read_text("utf-8")
    return re.findall(rf"```{language}\n(.*?)```", text, re.DOTALL)


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestManual(TransactionCase):
    def test_snippets_come_from_the_example_or_the_tests(self):
        sources = [*(ROOT / "examples").rglob("*.*"), *(ROOT / "tests").rglob("*.py")]
        code = " ".join(
            squeezed(path.read_text(encoding="utf-8"))
            for path in sources
            if path.suffix in (".py", ".js", ".xml", ".csv")
        )
        pieces = [
            squeezed(piece)
            for page in PAGES
            for snippet in snippets(page, "(?:xml|js|python)")
            for piece in re.split(r"(?://|#|<!--) \.\.\.(?: -->)?", snippet)
        ]
        self.assertGreater(len(pieces), 15)
        self.assertEqual([piece for piece in pieces if piece not in code], [])

    def test_links_and_pictures_lead_somewhere(self):
        for page in [ROOT / "README.md", *(ROOT / "docs").rglob("*.md")]:
            for path, anchor in re.findall(
                r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")
            ):
                target = page.parent / path if path else page
                with self.subTest(page=page.name, link=f"{path}#{anchor}"):
                    self.assertTrue(target.exists())
                    if anchor:
                        titles = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
                        self.assertIn(
                            anchor,
                            [re.sub(r"[^\w-]", "", it.lower().replace(" ", "-")) for it in titles],
                        )


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestManualSnippets(TransactionCase):
    def run_python(self, page, **names):
        for snippet in snippets(page, "python"):
            exec(snippet, names)
        return names

    def test_engine(self):
        names = self.run_python("engine", env=self.env)
        self.assertEqual(names["revenue"]["currency_id"], self.env.company.currency_id.id)
        self.assertEqual(names["rate"]["parts"].keys(), {"won", "total"})

    def test_board_file(self):
        [text] = snippets("board-files", "json")
        boards = self.env["owlboard.board"]
        board = boards.browse(boards.import_file(base64.b64encode(text.encode())))
        names = self.run_python("board-files", env=self.env, board=board, base64=base64)
        self.assertEqual(boards.browse(names["board_id"]).tile_ids.name, "New in Belgium")

    def test_edits(self):
        board = self.env["owlboard.board"].create({"name": "Manual", "period": "today"})
        sales, old = board.tile_ids.create(
            [{"name": name, "board_id": board.id} for name in ("Sales", "Old")]
        )
        self.run_python("building-boards", env=self.env, board=board, sales=sales, old=old)
        self.assertCountEqual(board.tile_ids.mapped("name"), ["Revenue", "Contacts"])

    def test_tile(self):
        values = json.loads(snippets("tiles", "json")[0])
        board = self.env["owlboard.board"].create({"name": "Manual"})
        tile = board.tile_ids.create(
            {"name": "Share", "kind": "progress", "board_id": board.id, **values}
        )
        queries = [tile.query, {**tile.query, **tile.options["target"]}]
        reached, target = self.env["owlboard.metrics"].evaluate(queries)
        self.assertTrue(0 < reached["value"] < target["value"])

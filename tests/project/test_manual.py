import ast
import base64
import json
import re
from dataclasses import fields
from pathlib import Path
from unittest.mock import patch

from odoo import models
from odoo.exceptions import ValidationError
from odoo.tests import TransactionCase, tagged

from ... import tile_kinds
from ...models.tiles.kinds import KINDS
from ..alerts.subscription_case import START, SubscriptionCase

ROOT = Path(__file__).parents[2]
PAGES = ("widgets", "views", "navigation", "reports", "kanban", "favorites", "tiles", "live")
PAGES += ("javascript",)


def squeezed(text):
    return " ".join(text.split())


def text_of(page):
    return (ROOT / "docs" / "reference" / f"{page}.md").read_text("utf-8")


def snippets(page, language):
    return re.findall(rf"```{language}\n(.*?)```", text_of(page), re.DOTALL)


def addon_files():
    """Those of the addon in tile-kinds.md, each under a paragraph that starts with its path."""
    pattern = r"^`my_tiles/([\w/.]+)`.*?```\w+\n(.*?)```"
    return dict(re.findall(pattern, text_of("tile-kinds"), re.DOTALL | re.MULTILINE))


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

    def test_paths_exist(self):
        folders = "engine|examples|models|owlboard|report|scaffold|src|static|tests|tools|uninstall"
        for page in (ROOT / "docs" / "reference").glob("*.md"):
            paths = re.findall(rf"`((?:{folders})/[\w/.]*)`", page.read_text("utf-8"))
            self.assertEqual([it for it in paths if not (ROOT / it).exists()], [], page.name)

    def test_scripts_import_the_api_and_the_page_names_all_of_it(self):
        declared = (ROOT / "static" / "types" / "api" / "index.d.ts").read_text("utf-8")
        exported = set(re.findall(r"^export (?:declare \w+|\{) (\w+)", declared, re.MULTILINE))
        self.assertEqual(exported - set(re.findall(r"`(\w+)[`(]", text_of("javascript"))), set())
        manual = "".join(page.read_text("utf-8") for page in (ROOT / "docs").rglob("*.md"))
        imports = re.findall(r'import \{ (.*) \} from "@web_owlboard/(.*)"', manual)
        self.assertEqual({path for _names, path in imports}, {"api", "navigation"})
        used = {name for names, path in imports if path == "api" for name in names.split(", ")}
        self.assertEqual(used - exported, set())

    def test_index_lists_every_page(self):
        pages = {page.stem for page in (ROOT / "docs" / "reference").glob("*.md")}
        self.assertEqual(set(re.findall(r"\(([\w-]+)\.md", text_of("README"))), pages - {"README"})


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestManualTileKinds(SubscriptionCase):
    def test_first_kind_is_the_examples(self):
        files = addon_files()
        for path in ("__init__.py", "models/owlboard_tile.py", "static/src/tiles/plain_tile.js"):
            example = ROOT / "examples" / "owlboard_library" / path
            self.assertEqual(files[path], example.read_text("utf-8"))
        self.assertEqual(files["models/__init__.py"], "from . import owlboard_tile\n")
        manifest = ast.literal_eval(files["__manifest__.py"])
        self.assertEqual(manifest["depends"], ["web_owlboard"])
        [pattern] = manifest["assets"]["web_owlboard.assets_lazy"]
        scripts = [Path("my_tiles", path) for path in files if path.endswith(".js")]
        self.assertEqual([script.match(pattern) for script in scripts], [True, True])

    def test_first_kind_is_pinned_watched_and_mailed(self):
        [trial] = [it for it in snippets("tile-kinds", "python") if it.startswith("board =")]
        names = {"env": self.viewer()}
        exec(trial, names)
        pins = self.viewer()["owlboard.pin"].get_pins()
        self.assertEqual([pin["id"] for pin in pins], names["tile"].ids)

    def test_second_kind_judges_and_checks(self):
        class Base:
            """In place of Odoo's, which would register a model."""

            def _kinds(self):
                return {}

        names = {"__name__": "odoo.addons.my_tiles.models.budget"}
        with patch.object(models, "Model", Base):
            exec(addon_files()["models/budget.py"], names)
        self.startPatcher(patch.dict(KINDS, names["OwlboardTile"]()._kinds()))
        self.tile.write({"kind": "budget", "options": {"ceiling": 0}})
        env = self.viewer()
        self.assertEqual(env["owlboard.pin"].set_pinned(self.tile.id, True), self.tile.ids)
        env["owlboard.digest"].subscribe(self.board.id, "daily")
        self.env["owlboard.digest"].search([("user_id", "=", self.user.id)]).next_run = START
        self.run_cron("owlboard.digest", START)
        self.assertIn("Over budget", self.mails().body_html)
        with self.assertRaisesRegex(ValidationError, "must be a number"):
            self.tile.options = {"ceiling": "high"}

    def test_page_names_all_that_a_kind_can_use(self):
        form = (ROOT / "src" / "tiles" / "form.ts").read_text("utf-8")
        names = {
            *tile_kinds.__all__,
            *vars(tile_kinds.TileKind),
            *vars(tile_kinds.Tile),
            *(it.name for it in (*fields(tile_kinds.Tile), *fields(tile_kinds.Verdict))),
            *re.findall(r'type: "(\w+)"', form),
        }
        described = set(re.findall(r"`(\w+)[`(]", text_of("tile-kinds")))
        self.assertEqual({it for it in names - described if not it.startswith("_")}, set())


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
        self.assertEqual(names["table"]["also"][1]["measure"]["label"], "Mean")
        self.assertEqual(names["main"]["asked"]["filters"], [[0]])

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

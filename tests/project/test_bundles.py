"""Any screen can be the first one opened, so none may lean on the styles of another's bundle."""

import re
from pathlib import Path

from odoo.tests import TransactionCase, tagged

PAGE = "web.assets_backend"
BOARDS = "web_owlboard.assets_lazy"
# Each bundle, with those that are always loaded before it.
BUNDLES = {
    "web_owlboard.assets_widgets": [PAGE],
    "web_owlboard.assets_favorites": [PAGE],
    BOARDS: [PAGE],
    "web_owlboard.assets_edit": [PAGE, BOARDS],
}
STYLED = re.compile(r"^\.(o_owlboard_\w+)", re.MULTILINE)
USED = re.compile(r"(?<![.\w])o_owlboard_\w+")  # after a dot, it is only looked for


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestBundles(TransactionCase):
    def classes(self, pattern, suffixes, bundles):
        paths = (it for name in bundles for it in self.env["ir.asset"]._get_asset_paths(name, {}))
        return {
            name
            for url, path, *_rest in paths
            if url.startswith("/web_owlboard/") and url.endswith(suffixes)
            for name in pattern.findall(Path(path).read_text("utf-8"))
        }

    def test_each_has_the_styles_of_what_it_draws(self):
        styled = self.classes(STYLED, ".scss", [PAGE, *BUNDLES])
        self.assertIn("o_owlboard_pill", styled)
        for bundle, before in {PAGE: [], **BUNDLES}.items():
            needed = self.classes(USED, (".js", ".xml"), [bundle]) & styled
            with self.subTest(bundle):
                self.assertEqual(needed - self.classes(STYLED, ".scss", [bundle, *before]), set())

from unittest.mock import patch

from odoo.models import BaseModel
from odoo.tests import TransactionCase, new_test_user, tagged


@tagged("post_install", "-at_install")
class TestPresetLifecycle(TransactionCase):
    def setUp(self) -> None:
        super().setUp()
        self.presets = self.env["owlboard.preset"]
        self.app = self.env["ir.module.module"].create({"name": "some_app", "state": "uninstalled"})
        self.document = {
            "name": "Some App",
            "modules": ["some_app"],
            "groups": ["base.group_user"],
            "tiles": [{"name": "Original"}],
        }
        self.patch(type(self.presets), "_documents", lambda _self: {"some": self.document})

    def load_registry(self, *updated: str, ready: bool = False) -> BaseModel:
        with patch.multiple(self.registry, updated_modules=list(updated), ready=ready):
            self.presets._register_hook()
        return self.env["owlboard.board"].search([("name", "=", "Some App")])

    def install_app(self) -> BaseModel:
        self.app.state = "installed"
        return self.load_registry("some_app")

    def test_preset_waits_for_its_app(self) -> None:
        self.assertFalse(self.load_registry("web_owlboard"))
        board = self.install_app()
        self.assertEqual(board, self.env.ref("web_owlboard.board_some"))
        self.assertTrue(board.with_user(new_test_user(self.env, "preset_user")).has_access("read"))

    def test_a_board_takes_the_comparison_that_its_file_gains(self) -> None:
        board = self.install_app()
        self.document["compare"] = "previous_year"
        self.assertEqual(self.load_registry("some_app").compare, "previous_year")
        board.compare = "none"
        self.document["compare"] = "previous_period"
        self.assertEqual(self.load_registry("some_app").compare, "none")

    def test_ordinary_load_does_nothing(self) -> None:
        self.app.state = "installed"
        self.assertFalse(self.load_registry())
        self.assertFalse(self.load_registry("some_app", ready=True))

    def test_upgrade_keeps_changes(self) -> None:
        board = self.install_app()
        board.tile_ids.name = "Changed"
        self.assertEqual(self.load_registry("web_owlboard"), board)
        self.assertEqual(board.tile_ids.mapped("name"), ["Changed"])

    def test_tiles_come_with_their_apps_and_go_with_a_release_unless_pinned(self) -> None:
        query = {"model": "res.partner"}
        first, pinned = ({"name": name, "query": query, "w": 6} for name in ("First", "Pinned"))
        later = {"name": "Later", "x": 6, "w": 6, "modules": ["other_app"]}
        self.document["tiles"] = [first, later, {**pinned, "y": 2, "h": 3}]
        board = self.install_app()
        self.assertEqual(
            [(tile.name, tile.w) for tile in board.tile_ids], [("First", 12), ("Pinned", 12)]
        )
        self.app.create({"name": "other_app", "state": "installed"})
        self.load_registry("other_app")
        self.assertEqual(board.tile_ids.sorted().mapped("w"), [6, 6, 6])
        self.env["owlboard.pin"].set_pinned(board.tile_ids.sorted()[2].id, True)
        self.document["tiles"] = [later]
        self.assertEqual(
            self.load_registry("web_owlboard").tile_ids.mapped("name"), ["Later", "Pinned"]
        )

    def test_a_faulty_preset_is_logged_and_stops_no_install(self) -> None:
        self.document["tiles"] = [{"name": "Wide", "w": 13}]
        with self.assertLogs("odoo.addons.web_owlboard", "WARNING"):
            self.assertFalse(self.install_app())

    def test_deleted_preset_stays_deleted(self) -> None:
        self.install_app().unlink()
        self.assertFalse(self.load_registry("web_owlboard"))

    def test_board_leaves_and_returns_with_its_app(self) -> None:
        board = self.install_app()
        self.app.module_uninstall()
        self.assertFalse(board.active)
        board.group_ids = False  # as when the groups are the app's own
        self.assertEqual(self.install_app(), board)
        self.assertEqual(board.group_ids, self.env.ref("base.group_user"))

    def test_board_archived_by_a_manager_stays_archived(self) -> None:
        self.install_app().active = False
        self.app.module_uninstall()
        self.assertFalse(self.install_app())

    def test_names_reach_the_variants_of_a_language(self) -> None:
        self.document["tiles"] = [{"name": {"en_US": "Orders", "es_ES": "Pedidos"}}]
        tile = self.install_app().tile_ids
        self.env["res.lang"]._activate_lang("es_MX")
        self.env["ir.module.module"]._load_module_terms(["web_owlboard"], ["es_MX"])
        self.assertEqual(tile.with_context(lang="es_MX").name, "Pedidos")

"""From the presets of format 1 to today's, by the migration and the hook that an upgrade runs."""

import json
import runpy
from pathlib import Path

from odoo.tests import tagged

from ..engine.engine_case import SalesEngineCase

MIGRATION = Path(__file__).parents[2] / "migrations" / "19.0.1.3.0"


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestPresetUpgrade(SalesEngineCase):
    def setUp(self):
        super().setUp()
        self.user.group_ids |= self.env.ref("account.group_account_invoice")
        self.presets = self.env["owlboard.preset"]
        self.boards = {}
        for name, document in json.loads((MIGRATION / "presets.json").read_bytes()).items():
            preset = self.presets.search([("name", "=", name)])
            board = self.env["owlboard.board.reader"]._create_board(
                {**document, "groups": ["base.group_user"]}
            )
            preset.write({"board_id": board.id, "shipped": False})
            self.boards[name] = board

    def tile(self, board, name):
        return self.boards[board].tile_ids.filtered(lambda tile: tile.name == name)

    def upgrade(self):
        self.env.flush_all()
        runpy.run_path(str(MIGRATION / "post-presets.py"))["migrate"](self.cr, "19.0.1.0.0")
        for _again in range(2):
            self.presets._install_available()

    def test_untouched_boards_become_those_of_a_new_database(self):
        month = self.tile("sales", "Revenue by month")
        month.query = {**month.query, "period": "last_365_days"}  # as the first release had it
        before = {name: board.tile_ids for name, board in self.boards.items()}
        self.upgrade()
        for name, board in self.boards.items():
            document = self.presets._documents()[name]
            self.assertLessEqual(before[name], board.tile_ids)
            self.assertEqual(
                (board.filters, board.section), (document["filters"], document["section"])
            )
            keys = ("kind", "query", "options", "x", "y", "w", "h")
            self.assertCountEqual(
                [[tile[key] for key in keys] for tile in board.tile_ids],
                [[tile.get(key, False) for key in keys] for tile in document["tiles"]],
            )

    def test_what_users_changed_removed_or_added_stays_so(self):
        board = self.boards["invoicing"]
        edited, renamed, moved = (
            self.tile("invoicing", it) for it in ("To receive", "To pay", "Overdue")
        )
        edited.options = {"compare": False}
        renamed.name = "Our debts"
        moved.write({"x": 0, "y": 40})
        removed = self.tile("invoicing", "Top products")
        own = removed.copy()
        own._write({"create_date": "2099-01-01"})
        removed.unlink()
        board.write(
            {"name": "Money", "filters": [{"model": "account.move", "field": "journal_id"}]}
        )
        self.boards["crm"].unlink()
        kept = (edited | renamed | own).read(["name", "kind", "query", "options", "x", "y"])
        self.upgrade()
        self.assertEqual((edited | renamed | own).read(list(kept[0])), kept)
        self.assertEqual((moved.query, moved.x, moved.y), ({"indicator": "account.overdue"}, 0, 40))
        self.assertEqual(self.tile("invoicing", "Top products"), own)
        self.assertEqual(self.tile("invoicing", "Who owes us most").y, 42)
        self.assertEqual((board.name, board.filters[0]["field"]), ("Money", "journal_id"))
        self.assertFalse(self.presets.search([("name", "=", "crm")]).board_id)

    def test_pins_alerts_and_histories_carry_over(self):
        env = self.viewer()
        quotations, overdue = (
            self.tile("sales", "Open quotations"),
            self.tile("invoicing", "Overdue"),
        )
        self.order(70)
        for tile in (quotations, overdue):
            env["owlboard.history"].set_kept(tile.id, True)
        scopes = {
            self.tile("invoicing", "To receive"): ["account.move", "partner_id", self.customer.ids],
            self.tile("sales", "Top products"): ["sale.report", "product_id", self.product.ids],
        }
        for tile, choice in scopes.items():
            domains = {choice[0]: [[choice[1], "in", choice[2]]]}
            scope = {
                "filters": [
                    {"label": "Filter", "text": "Owl", "domains": domains, "choice": choice}
                ]
            }
            env["owlboard.alert"].set_alert(tile.id, "above", 1, scope)
        env["owlboard.pin"].set_pinned(quotations.id, True)
        self.upgrade()
        points = env["owlboard.history"].search([])._points()
        # Overdue is another figure now that it counts instalments.
        self.assertEqual(([it[1] for it in points[quotations.id]], points[overdue.id]), ([70], []))
        self.assertEqual(
            [pin["query"] for pin in env["owlboard.pin"].get_pins()],
            [{"indicator": "sale.open_quotations"}],
        )
        alerts = env["owlboard.alert"].search([])
        results = self.evaluate([it.tile_id._figure("total", it.scope) for it in alerts])
        self.assertEqual(
            [(it["asked"]["filters"], it["value"]) for it in results], [([[0]], 0)] * 2
        )

from odoo.exceptions import AccessError, UserError
from odoo.tests import tagged

from ..board_files.preset_case import evaluate_tiles
from .board_case import BoardCase


class GeneratorCase(BoardCase):
    def generate(self, user, *args):
        boards = self.env["owlboard.board"].with_user(user)
        return boards.browse(boards.create_for_model(*args))


@tagged("post_install", "-at_install")
class TestGenerator(GeneratorCase):
    def test_board_is_private_and_keeps_the_menus_domain(self):
        self.env["res.partner"].create([{"name": "Mine", "ref": "owl"}] * 2)
        board = self.generate(self.bob, "res.partner", "[('ref', '=', 'owl')]", "Owls")
        self.assertRecordValues(board, [{"name": "Owls", "user_id": self.bob.id, "group_ids": []}])
        self.assertEqual({item["count"] for item in evaluate_tiles(board, self.bob).values()}, {2})

    def test_refusals_name_their_cause(self):
        with self.assertRaisesRegex(AccessError, "mail.mail"):
            self.generate(self.bob, "mail.mail")
        with self.assertRaisesRegex(UserError, "gone"):
            self.generate(self.bob, "res.partner", "[('gone', '=', 1)]")


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestGeneratorOnApps(GeneratorCase):
    def test_orders_get_totals_trend_stages_and_people(self):
        tiles = self.generate(self.env.ref("base.user_admin"), "sale.order").tile_ids
        self.assertEqual(
            [
                (tile.kind, tile.query.get("measure"), *tile.query.get("groupby", ()))
                for tile in tiles
            ],
            [
                ("kpi", None),
                ("kpi", "amount_untaxed:sum"),
                ("kpi", "amount_untaxed:avg"),
                ("kpi", None),
                ("bar", "amount_untaxed:sum", "date_order:month"),
                ("pie", "amount_untaxed:sum", "state"),
                ("leaderboard", "amount_untaxed:sum", "user_id"),
                ("leaderboard", "amount_untaxed:sum", "partner_id"),
                ("leaderboard", "amount_untaxed:sum", "team_id"),
            ],
        )

    def test_every_model_on_offer_gives_a_board_without_errors(self):
        user = self.env.ref("base.user_demo")
        offered = self.env["owlboard.metrics"].with_user(user).readable_models()
        self.assertGreater(len(offered), 50)
        errors = {
            (item["model"], name): result["error"]["message"]
            for item in offered
            for name, result in evaluate_tiles(self.generate(user, item["model"]), user).items()
            if "error" in result
        }
        self.assertEqual(errors, {})

    def test_bills_rank_from_the_most_negative_and_skip_empty_fields(self):
        bills = "[('move_type', '=', 'in_invoice')]"
        tiles = self.generate(self.env.ref("base.user_admin"), "account.move", bills).tile_ids
        leaders = tiles.filtered(lambda tile: tile.kind == "leaderboard")
        self.assertEqual({tile.query["order"] for tile in leaders}, {"value asc"})
        self.assertNotIn(["team_id"], [tile.query["groupby"] for tile in leaders])
        self.assertNotIn("pie", tiles.mapped("kind"))

from odoo.exceptions import AccessError, UserError
from odoo.fields import Command
from odoo.tests import tagged

from ..board_files.preset_case import evaluate_tiles
from .board_case import BoardCase


class GeneratorCase(BoardCase):
    def generate(self, user, *args, **view):
        boards = self.env["owlboard.board"].with_user(user)
        return boards.browse(boards.create_for_model(*args, view=view))


@tagged("post_install", "-at_install")
class TestGenerator(GeneratorCase):
    def test_board_is_private_and_keeps_the_menus_domain(self):
        self.env["res.partner"].create([{"name": "Mine", "ref": "owl"}] * 2)
        board = self.generate(self.bob, "res.partner", "[('ref', '=', 'owl')]", "Owls")
        self.assertRecordValues(board, [{"name": "Owls", "user_id": self.bob.id, "group_ids": []}])
        self.assertEqual({item["count"] for item in evaluate_tiles(board, self.bob).values()}, {2})

    def test_a_search_on_the_date_is_not_compared_with_what_it_leaves_out(self):
        for domain, options in (
            ("[]", False),
            ("[('create_date', '>', '-3m')]", {"compare": False}),
        ):
            board = self.generate(self.bob, "res.partner", domain, date_field="create_date")
            self.assertEqual(board.tile_ids[0].options or False, options)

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
                ("kpi", "amount_total:sum"),
                ("kpi", "amount_total:avg"),
                ("bar", "amount_total:sum", "date_order:month"),
                ("pie", "amount_total:sum", "state"),
                ("leaderboard", "amount_total:sum", "user_id"),
                ("leaderboard", "amount_total:sum", "partner_id"),
                ("leaderboard", "amount_total:sum", "team_id"),
            ],
        )

    def test_the_views_own_measure_date_and_period_unless_that_is_empty(self):
        admin = self.env.ref("base.user_admin")
        view = {"measure": "amount_tax", "date_field": "create_date"}
        line = Command.create({"product_id": self.env.ref("product.product_product_4").id})
        self.env["sale.order"].create({"partner_id": admin.partner_id.id, "order_line": [line]})
        for period, expected in (("this_year", "this_year"), ("next_year", "all_time")):
            board = self.generate(admin, "sale.order", **view, period=period)
            query = board.tile_ids[1].query
            self.assertEqual(
                (query["measure"], query["date_field"]), ("amount_tax:sum", "create_date")
            )
            self.assertEqual((board.period, query.get("period")), (expected, None))

    @tagged("post_install", "owlboard_slow")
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

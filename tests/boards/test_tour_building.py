from odoo.fields import Command
from odoo.models import BaseModel
from odoo.tests import HttpCase, new_test_user, tagged

BUILT = {"model": "res.partner", "domain": "[('ref', '=', 'built')]"}


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestTourBuilding(HttpCase):
    """A plain user of a second company, far from UTC."""

    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        company = cls.env["res.company"].create({"name": "Abroad"})
        cls.user = new_test_user(cls.env, "tour_builder", company_id=company.id, tz="Asia/Tokyo")
        cls.boards = cls.env["owlboard.board"].with_user(cls.user)
        values = {"ref": "built", "country_id": cls.env.ref("base.be").id}
        cls.contacts = cls.env["res.partner"].create([{"name": name, **values} for name in "ABC"])

    def own_board(self) -> BaseModel:
        return self.boards.search([("user_id", "=", self.user.id)]).ensure_one()

    def run_on(self, tour: str, *tiles: dict[str, object]) -> BaseModel:
        commands = [Command.create(tile) for tile in tiles]
        board = self.boards.create({"name": "Mine", "period": "all_time", "tile_ids": commands})
        self.start_tour(f"/odoo/owlboard/{board.id}", tour, login=self.user.login)
        return board.tile_ids.sorted("id")

    def test_board_from_nothing(self) -> None:
        self.start_tour("/odoo/owlboard", "owlboard_build", login=self.user.login)
        board = self.own_board()
        self.assertRecordValues(board, [{"name": "Customers", "period": "all_time"}])
        self.assertRecordValues(
            board.tile_ids.sorted("x"),
            [
                {"name": "Contact by Country", "kind": "leaderboard", "x": 0},
                {"name": "Contact", "kind": "kpi", "x": 3},
            ],
        )

    def test_onboarding_leads_to_a_first_tile(self) -> None:
        tour = self.env["web_tour.tour"].get_tour_json_by_name("owlboard_onboarding")
        self.start_tour(tour["url"], tour["name"], login=self.user.login)
        self.assertEqual(self.own_board().tile_ids.kind, "kpi")

    def test_onboarding_without_any_board(self) -> None:
        self.env["owlboard.board"].search([]).unlink()
        self.test_onboarding_leads_to_a_first_tile()

    def test_two_date_bounds_survive_an_edit_of_the_layout(self) -> None:
        self.env.cr.execute(
            "UPDATE res_partner SET create_date = '2001-01-01' WHERE id = %s", [self.contacts[0].id]
        )
        bounds = "('create_date', '>=', 'today -7d'), ('create_date', '<', 'today +2d')"
        query = {**BUILT, "domain": f"[('ref', '=', 'built'), {bounds}]"}
        stored = {"name": "Bounded", "query": query, "options": {"of_another_addon": [1]}}
        tile = self.run_on("owlboard_rearrange", stored)
        self.assertRecordValues(tile, [{**stored, "x": 1}])

    def test_tiles_that_lost_their_field_or_app_are_mended_or_removed(self) -> None:
        tiles = self.run_on(
            "owlboard_mend",
            {"name": "Sound", "query": BUILT},
            {"name": "Lost field", "x": 3, "query": {**BUILT, "measure": "x_gone:sum"}},
            {"name": "Lost app", "x": 6, "query": {"model": "gone.app"}},
        )
        self.assertEqual(tiles.mapped("query"), [BUILT, {**BUILT, "measure": "__count"}])

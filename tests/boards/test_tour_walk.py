import os

from odoo.tests import HttpCase, new_test_user, tagged

DEFAULT_SEED = "1"
DEFAULT_STEPS = "150"
GROUPS = "sales_team.group_sale_salesman_all_leads,project.group_project_user"


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestTourWalk(HttpCase):
    """`OWLBOARD_WALK=7:500` takes 500 steps with the seed 7, and `3,4,5` takes three walks."""

    def test_editor_survives_any_order_of_answers(self) -> None:
        seeds, _, length = os.environ.get("OWLBOARD_WALK", "").partition(":")
        steps = int(length or DEFAULT_STEPS)
        user = new_test_user(self.env, "tour_walker", GROUPS)
        for seed in map(int, (seeds or DEFAULT_SEED).split(",")):
            with self.subTest(OWLBOARD_WALK=f"{seed}:{steps}"):
                board = self.env["owlboard.board"].with_user(user).create({"name": "Walk"})
                self.start_tour(
                    f"/odoo/owlboard/{board.id}",
                    "owlboard_walk",
                    login=user.login,
                    cookies={"owlboard_walk": f"{seed}:{steps}"},
                    timeout=120 + 3 * steps,
                )
                self.assertTrue(board.tile_ids, "A walk ends by saving at least one tile.")

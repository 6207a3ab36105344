from odoo.fields import Command
from odoo.tests import HttpCase, tagged
from odoo.tools import convert_file

from ..boards.test_tour_sales import zone_at
from .library_case import LibraryCase

DECLARED = ("owlboard_library.placement_overview", "owlboard_library.placement_loan_figures")


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestLibraryPlacements(LibraryCase, HttpCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.user.write({"tz": zone_at(12)})
        cls.user.group_ids += cls.env.ref("web_owlboard.group_manager")
        cls.book("Emma", fees=[2, 3])
        cls.book("Beowulf", fees=[10])
        cls.library = cls.env.ref("owlboard_library.board_library").with_user(cls.user)

    def places(self):
        return [it["label"] for it in self.library.read_places()["places"]]

    def test_declared_places_find_their_preset(self):
        self.assertEqual(self.places(), ["Library", "Library / Loans"])
        menu = self.env.ref(DECLARED[0]).menu_id
        self.assertEqual((menu.name, menu.action.params), ("Overview", {"resId": self.library.id}))

    def test_one_that_was_removed_stays_away_after_an_upgrade(self):
        self.library.remove_place(self.env.ref(DECLARED[0]).id)
        convert_file(self.env, "owlboard_library", "views/library_placements.xml", {}, "update")
        self.env["owlboard.preset"]._install_available()
        self.assertEqual(self.places(), ["Library / Loans"])
        self.assertFalse(self.env.ref(DECLARED[0]).menu_id.active)

    def test_a_manager_places_and_removes_each(self):
        for name in DECLARED:
            self.env.ref(name).active = False
        tiles = [
            {"name": "Lent", "query": {"indicator": "library.loans"}},
            {"name": "Earned", "query": {"indicator": "library.fees"}, "x": 3},
            {"name": "Languages", "query": {"model": "res.lang"}, "x": 6},
        ]
        board = self.viewer()["owlboard.board"].create(
            {
                "name": "Desk",
                "group_ids": self.librarians.ids,
                "tile_ids": [Command.create(it) for it in tiles],
            }
        )
        self.start_tour(f"/odoo/owlboard/{board.id}", "owlboard_places", login=self.user.login)
        self.assertFalse(board._placements(active_test=False))
        self.assertFalse(self.env["ir.ui.menu"].search([("name", "=", "Desk")]))

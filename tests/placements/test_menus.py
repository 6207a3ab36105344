from odoo.exceptions import AccessError, UserError, ValidationError
from odoo.tests import tagged

from .placement_case import PlacementCase

OWN = ["Members", "Configuration"]
WITH_BOARD = ["Members", "Pulse", "Configuration"]


@tagged("post_install", "-at_install")
class TestPlacedMenus(PlacementCase):
    def assertGone(self, *records):
        self.assertEqual([it for it in records if it.exists()], [])

    def test_a_manager_who_is_no_administrator_adds_and_removes_it(self):
        self.assertFalse(self.manager.has_group("base.group_system"))
        placement = self.place("menu", "Club")
        menu, action = placement.menu_id, placement.menu_id.action
        self.assertEqual(self.app_menus(), WITH_BOARD)
        self.assertEqual((action.tag, action.params), ("owlboard", {"resId": self.board.id}))
        self.assertEqual([it["label"] for it in self.board.read_places()["places"]], ["Club"])
        self.assertEqual(
            [it for it in self.offers("menu") if "Club" in it], ["Club / Configuration"]
        )
        self.board.remove_place(placement.id)
        self.assertEqual(self.app_menus(), OWN)
        self.assertGone(placement, menu, action)

    def test_it_takes_no_title_that_is_already_there(self):
        self.board.name = "Members"
        self.assertEqual(self.place("menu", "Club").menu_id.name, "Members dashboard")
        self.board.name = "Contacts"
        self.place("page", "Contact")
        self.assertEqual(self.pages(), ["Contacts dashboard"])

    def test_it_is_for_those_who_have_the_board(self):
        self.place("menu", "Club")
        self.assertEqual(self.app_menus(self.outsider), OWN)
        self.outsider.group_ids += self.team
        self.assertEqual(self.app_menus(self.outsider), WITH_BOARD)
        self.board.group_ids = False
        self.assertEqual((self.app_menus(), self.app_menus(self.manager)), (OWN, WITH_BOARD))

    def test_it_shows_nobody_an_app_that_they_did_not_have(self):
        self.app.child_id.group_ids = self.env.ref("web_owlboard.group_manager")
        self.place("menu", "Club")
        self.assertEqual((self.app_menus(), self.app_menus(self.manager)), (None, WITH_BOARD))

    def test_it_follows_the_boards_name_unless_it_has_a_title(self):
        self.env["res.lang"]._activate_lang("fr_FR")
        menu = self.place("menu", "Club").menu_id
        titled = self.place("menu", "Club / Configuration", title=" <b>Mine</b>\n").menu_id
        self.board.name = "Beat"
        self.board.update_field_translations("name", {"fr_FR": "Pouls"})
        self.assertEqual(self.app_menus()[1], "Beat")
        self.assertEqual(menu.with_context(lang="fr_FR").name, "Pouls")
        self.assertEqual(titled.name, "<b>Mine</b>")

    def test_it_leaves_with_its_board(self):
        menu = self.place("menu", "Club").menu_id
        action = menu.action
        self.board.active = False
        self.assertEqual(self.app_menus(), OWN)
        self.board.active = True
        self.assertEqual(self.app_menus(), WITH_BOARD)
        self.board.unlink()
        self.assertGone(menu, action)

    def test_it_leaves_with_its_app_and_does_not_become_one(self):
        placement = self.place("menu", "Club")
        records = (placement, placement.menu_id, placement.menu_id.action)
        self.app.unlink()
        self.assertGone(*records)

    def test_an_administrator_deletes_its_menu(self):
        placement = self.place("menu", "Club")
        action = placement.menu_id.action
        placement.menu_id.unlink()
        self.assertGone(placement, action)

    def test_only_managers_place_and_only_where_it_is_offered(self):
        placement = self.place("menu", "Club")
        own = self.viewer()["owlboard.board"].create({"name": "Own"})
        for board, user in ((own, self.user), (self.board, self.user), (own, self.manager)):
            for method, args in (
                ("read_places", []),
                ("add_place", [f"menu:{self.app.id}"]),
                ("remove_place", [placement.id]),
            ):
                with self.subTest(method), self.assertRaises(AccessError):
                    getattr(board.with_user(user), method)(*args)
        free = f"menu:{self.setup.id}"
        for args, reason in (
            ([f"menu:{self.env.ref('base.menu_administration').id}"], "cannot be shown there"),
            ([f"menu:{self.app.id}"], "already there"),
            ([None], "cannot be shown there"),
            ([free, "x" * 101], "at most 100"),
            ([free, ["x"]], "at most 100"),
            ([free, "a\0b"], "NUL"),
            ([free, False, "soon"], "soon"),
            ([free, False, [1]], "not a period"),
        ):
            with self.subTest(reason), self.assertRaisesRegex(UserError, reason):
                self.board.add_place(*args)
        self.board_with().remove_place(placement.id)
        self.assertEqual(self.app_menus(), WITH_BOARD)

    def test_a_wrong_board_is_named_with_the_nearest(self):
        values = {"kind": "menu", "parent_menu_id": self.app.id}
        placements = self.env["owlboard.placement"]
        wrong = {**values, "board_ref": "web_owlboard.board_activites"}
        with self.assertRaisesRegex(ValidationError, "mean “web_owlboard.board_activities”"):
            placements.create(wrong)
        with self.assertLogs("odoo.addons.web_owlboard.models.placements", "WARNING"):
            placements.with_context(install_mode=True).create(wrong)
        with self.assertRaisesRegex(ValidationError, "needs a board"):
            placements.create(values)
        # A preset that waits for its app is no mistake.
        placements.create({**values, "board_ref": "web_owlboard.board_manufacturing"})
        self.assertEqual(self.app_menus(), OWN)

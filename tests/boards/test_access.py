from odoo.exceptions import AccessError
from odoo.fields import Command
from odoo.models import BaseModel
from odoo.tests import new_test_user, tagged

from .board_case import BoardCase


@tagged("post_install", "-at_install")
class TestBoardAccess(BoardCase):
    def rights(self, user: BaseModel, board: BaseModel) -> str:
        """What the user may do with the board, which must hold for its tiles too."""
        found = set()
        for record in (board.with_user(user), board.sudo().tile_ids.with_user(user)):
            self.env.invalidate_all()
            seen = record.search_count([("id", "=", record.id)])
            self.assertEqual(bool(seen), record.has_access("read"))
            found.add(" ".join(filter(record.has_access, ("read", "write", "unlink"))))
        self.assertEqual(len(found), 1, found)
        return found.pop()

    def offered(self, user: BaseModel, board_id: int | None = None) -> list[int]:
        dashboard = self.env["owlboard.board"].with_user(user).read_dashboard(board_id)
        return [board["id"] for board in dashboard["boards"]]

    def test_private_board_is_its_owners_alone(self) -> None:
        self.assertEqual(self.rights(self.ann, self.private), "read write unlink")
        for user in (self.bob, self.mia, self.env.ref("base.user_admin")):
            self.assertEqual(self.rights(user, self.private), "")
            self.assertNotIn(self.private.id, self.offered(user, self.private.id))

    def test_shared_board_is_read_by_its_groups_and_edited_by_managers(self) -> None:
        self.assertEqual(self.rights(self.ann, self.shared), "read")
        self.assertEqual(self.rights(self.bob, self.shared), "")
        self.assertEqual(self.rights(self.max, self.shared), "read write unlink")

    def test_implied_group_counts(self) -> None:
        leads = self.env["res.groups"].create({"name": "Leads", "implied_ids": self.team.ids})
        self.bob.group_ids |= leads
        self.assertIn(self.shared.id, self.offered(self.bob))

    def test_manager_is_offered_others_boards_only_on_request(self) -> None:
        self.assertNotIn(self.shared.id, self.offered(self.max))
        self.assertIn(self.shared.id, self.offered(self.max, self.shared.id))

    def test_portal_user_gets_nothing(self) -> None:
        portal = new_test_user(self.env, "board_portal", "base.group_portal")
        portal.group_ids |= self.team
        with self.assertRaises(AccessError):
            self.offered(portal)

    def test_user_cannot_share(self) -> None:
        boards = self.env["owlboard.board"].with_user(self.ann)
        by_default = boards.with_context(default_group_ids=self.team.ids)
        attempts = {
            "write": lambda: self.private.write(self.with_team),
            "create": lambda: self.board_of(self.ann, **self.with_team),
            "copy": lambda: self.private.copy(self.with_team),
            "default": lambda: by_default.create({"name": "Board"}),
        }
        for name, attempt in attempts.items():
            with self.subTest(name), self.assertRaises(AccessError):
                attempt()

    def test_nobody_plants_a_private_board_on_another(self) -> None:
        for user in (self.ann, self.mia):
            board = self.board_of(user)
            with self.assertRaises(AccessError):
                board.user_id = self.bob
            with self.assertRaises(AccessError):
                self.board_of(user, user_id=self.bob.id)
            with self.assertRaises(AccessError):
                board.with_context(default_user_id=self.bob.id).copy()

    def test_user_cannot_take_a_shared_board(self) -> None:
        with self.assertRaises(AccessError):
            self.shared.with_user(self.ann).write({"user_id": self.ann.id, "group_ids": False})

    def test_tiles_neither_enter_nor_leave_a_board_that_one_cannot_edit(self) -> None:
        mine, theirs = self.private.tile_ids, self.shared.tile_ids.with_user(self.ann)
        by_default = mine.with_context(default_board_id=self.shared.id)
        attempts = {
            "move in": lambda: mine.write({"board_id": self.shared.id}),
            "copy in": lambda: mine.copy({"board_id": self.shared.id}),
            "create in": lambda: by_default.create({"name": "Tile"}),
            "move out": lambda: theirs.write({"board_id": self.private.id}),
            "link out": lambda: self.private.write({"tile_ids": [Command.link(theirs.id)]}),
        }
        for name, attempt in attempts.items():
            with self.subTest(name), self.assertRaises(AccessError):
                attempt()

    def test_unshared_board_stays_with_the_manager_who_took_it_back(self) -> None:
        self.shared.with_user(self.max).group_ids = False
        self.assertEqual(self.rights(self.max, self.shared), "read write unlink")
        self.assertEqual(self.rights(self.mia, self.shared), "")

    def test_copy_of_a_shared_board_is_private(self) -> None:
        copy = self.shared.with_user(self.ann).copy()
        self.assertRecordValues(
            copy, [{"name": "Board (copy)", "user_id": self.ann.id, "group_ids": []}]
        )
        self.assertEqual(copy.tile_ids.query, self.shared.tile_ids.query)

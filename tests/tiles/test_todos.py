from odoo.exceptions import AccessError, ValidationError
from odoo.tests import tagged

from ..boards.board_case import BoardCase


@tagged("post_install", "-at_install")
class TestBoardTodos(BoardCase):
    def add(self, user, board=None, **values):
        values = {"name": "Call", "tile_id": (board or self.shared).tile_ids.id, **values}
        return self.env["owlboard.todo"].with_user(user).create(values)

    def test_each_viewer_has_a_list_of_their_own(self):
        todo = self.add(self.ann, user_id=self.mia.id)
        self.assertEqual(todo.user_id, self.ann)
        self.assertFalse(todo.with_user(self.mia).search([]))
        with self.assertRaises(AccessError):
            todo.with_user(self.mia).done = True
        with self.assertRaises(AccessError):
            todo.user_id = self.mia

    def test_tile_must_be_readable(self):
        with self.assertRaises(AccessError):
            self.add(self.bob, self.private.sudo())

    def test_text_is_needed_and_bounded(self):
        for name in ("  ", "x" * 501):
            with self.assertRaisesRegex(ValidationError, "1 to 500"):
                self.add(self.ann, name=name)

    def test_list_goes_with_its_tile(self):
        todo = self.add(self.ann)
        self.shared.tile_ids.unlink()
        self.assertFalse(todo.exists())

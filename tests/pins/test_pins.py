from odoo.exceptions import AccessError, UserError
from odoo.models import BaseModel
from odoo.tests import new_test_user, tagged

from ...models.pins.owlboard_pin import MOST_PINS
from ..boards.board_case import BoardCase


@tagged("post_install", "-at_install")
class TestLivePins(BoardCase):
    def pins(self, user: BaseModel) -> BaseModel:
        return self.env["owlboard.pin"].with_user(user)

    def pinned(self, user: BaseModel) -> list[int]:
        self.env.invalidate_all()
        return [pin["id"] for pin in self.pins(user).get_pins()]

    def test_pinning_twice_makes_one_pin_that_nobody_else_sees(self) -> None:
        tile = self.shared.tile_ids
        for _click in range(2):
            self.assertEqual(self.pins(self.ann).set_pinned(tile.id, True), [tile.id])
        self.assertEqual(self.pins(self.ann).get_pins()[0]["period"], "last_30_days")
        self.assertFalse(self.pins(self.mia).search([]))
        self.pins(self.mia).set_pinned(tile.id, False)
        self.assertEqual(self.pinned(self.ann), [tile.id])
        self.assertEqual(self.pins(self.ann).set_pinned(tile.id, False), [])

    def test_pins_cannot_be_forged(self) -> None:
        with self.assertRaises(AccessError):
            self.pins(self.ann).create({"user_id": self.bob.id, "tile_id": self.shared.tile_ids.id})
        with self.assertRaisesRegex(UserError, "not shared with you"):
            self.pins(self.bob).set_pinned(self.private.tile_ids.id, True)
        with self.assertRaises(AccessError):
            portal = new_test_user(self.env, "pin_portal", "base.group_portal")
            self.pins(portal).set_pinned(self.shared.tile_ids.id, True)

    def test_only_figures_that_the_user_can_read(self) -> None:
        for values in ({"kind": "bar"}, {"query": {"model": "ir.config_parameter"}}):
            tile = self.private.tile_ids[0].copy(values)
            with self.assertRaisesRegex(UserError, "key figures and traffic lights"):
                self.pins(self.ann).set_pinned(tile.id, True)

    def test_pins_vanish_with_the_access_and_the_tile(self) -> None:
        for board in (self.shared, self.private):
            self.pins(self.ann).set_pinned(board.tile_ids.id, True)
        self.ann.group_ids -= self.team
        self.assertEqual(self.pinned(self.ann), self.private.tile_ids.ids)
        self.private.unlink()
        self.assertEqual(self.pinned(self.ann), [])

    def test_there_is_a_limit(self) -> None:
        tile = self.private.tile_ids
        for _index in range(MOST_PINS):
            self.pins(self.ann).set_pinned(tile.copy().id, True)
        with self.assertRaisesRegex(UserError, "Unpin one first"):
            self.pins(self.ann).set_pinned(tile.id, True)

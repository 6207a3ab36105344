from typing import Any

from odoo import api, fields, models
from odoo.exceptions import UserError
from odoo.models import BaseModel

from ..indicators.library import main_models
from ..tiles.saved_scope import checked_scope
from ..tiles.tile import plain_queries

MOST_PINS = 12


class OwlboardPin(models.Model):
    """A tile in one user's systray. Users only read these: `set_pinned` makes and removes them."""

    _name = "owlboard.pin"
    _description = "Owlboard Pin"
    _order = "id"

    user_id = fields.Many2one("res.users", required=True, ondelete="cascade")
    tile_id = fields.Many2one("owlboard.tile", required=True, ondelete="cascade", index=True)
    scope = fields.Json(help="The period and filters of the figure that was pinned.")

    _once = models.UniqueIndex("(user_id, tile_id)", "This tile is already pinned.")

    @api.model
    @api.readonly
    def get_pins(self) -> list[dict[str, object]]:
        """The current user's pinned tiles, each with its period and filters."""
        return [
            {**pin.tile_id._definition(), **pin.tile_id._scope(pin.scope)} for pin in self._shown()
        ]

    @api.model
    def set_pinned(self, tile_id: int, value: bool, scope: object = None) -> list[int]:
        """Gives the ids of the tiles that are pinned afterwards."""
        if type(tile_id) is not int:
            raise UserError(self.env._("Name the tile to pin by its id."))
        pin = self.search([("user_id", "=", self.env.uid), ("tile_id", "=", tile_id)])
        # Configuration, with sudo so that nobody needs the right to write a pin of their choice.
        if not value:
            pin.sudo().unlink()
        elif not pin:
            self._check_pinnable(tile_id)
            values = {"tile_id": tile_id, "scope": checked_scope(self.env, scope)}
            self.sudo().create({"user_id": self.env.uid, **values})
        elif scope:
            pin.sudo().scope = checked_scope(self.env, scope)
        tile_ids: list[int] = self._pinned_tiles().ids
        self.env.user._bus_send("owlboard.pins", {"tile_ids": tile_ids})
        return tile_ids

    def _check_pinnable(self, tile_id: int) -> None:
        tile = self.env["owlboard.tile"].search([("id", "=", tile_id)])
        if not tile:
            raise UserError(self.env._("That tile no longer exists, or is not shared with you."))
        if not _can_show(tile):
            raise UserError(
                self.env._("Only key figures and traffic lights that you can see can be pinned.")
            )
        if len(self._pinned_tiles()) >= MOST_PINS:
            raise UserError(self.env._("You can pin %s tiles. Unpin one first.", MOST_PINS))

    @api.model
    def _pinned_tiles(self) -> BaseModel:
        return self._shown().tile_id

    @api.model
    def _shown(self) -> Any:
        """A pin is hidden, not deleted, while its tile or its figure is out of reach."""
        pins = self.search_fetch([("user_id", "=", self.env.uid)], ["tile_id", "scope"])
        tiles = pins.tile_id._filtered_access("read").filtered(_can_show)
        return pins.filtered(lambda pin: pin.tile_id in tiles)


def _can_show(tile: Any) -> bool:
    library = tile._library()
    names = [name for it in plain_queries(tile._total()) for name in main_models(library, it)]
    return (
        bool(names)
        and tile._can("pin")
        and tile.board_id.active
        and all(name in tile.env and tile.env[name].has_access("read") for name in names)
    )

from typing import Literal

from odoo import api, fields, models
from odoo.api import Self, ValuesType
from odoo.exceptions import AccessError, ValidationError

MAX_LENGTH = 500


class OwlboardTodo(models.Model):
    """An item of a to-do tile. Each viewer of the tile has a list of their own."""

    _name = "owlboard.todo"
    _description = "Owlboard To-do"
    _order = "id"

    name = fields.Char(required=True)
    done = fields.Boolean()
    tile_id = fields.Many2one("owlboard.tile", required=True, ondelete="cascade", index=True)
    user_id = fields.Many2one("res.users", required=True, ondelete="cascade", readonly=True)

    @api.constrains("name")
    def _check_name(self) -> None:
        if any(not 0 < len(str(todo.name).strip()) <= MAX_LENGTH for todo in self):
            raise ValidationError(self.env._("A to-do has 1 to %s characters.", MAX_LENGTH))

    @api.model_create_multi
    def create(self, vals_list: list[ValuesType]) -> Self:
        todos = super().create([{**vals, "user_id": self.env.uid} for vals in vals_list])
        todos.tile_id.check_access("read")
        return todos

    def write(self, vals: ValuesType) -> Literal[True]:
        if self and not self.env.su and vals.keys() & {"user_id", "tile_id"}:
            raise AccessError(self.env._("A to-do stays with its owner and its tile."))
        return super().write(vals)

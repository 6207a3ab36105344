from typing import Literal

from odoo import api, models
from odoo.api import Self, ValuesType

from ...engine import AnyField
from .signals import note_change


class Base(models.AbstractModel):
    """Notes the model wherever the ORM changes a table, recomputed fields included."""

    _inherit = "base"

    @api.model
    def _create(self, data_list: list[ValuesType]) -> Self:
        note_change(self)
        return super()._create(data_list)

    def _write_multi(self, vals_list: list[ValuesType]) -> None:
        if self._ids:
            note_change(self)
        return super()._write_multi(vals_list)

    def unlink(self) -> Literal[True]:
        result = super().unlink()
        if self._ids:
            note_change(self, deleted=True)
        return result

    # A many2many writes its own table, and need not touch its record's row.

    def write(self, vals: ValuesType) -> Literal[True]:
        result = super().write(vals)
        if any(self._ids) and any(_is_stored_many2many(self._fields.get(name)) for name in vals):
            note_change(self)
        return result

    def _compute_field_value(self, field: AnyField) -> None:
        if _is_stored_many2many(field) and any(self._ids):
            note_change(self)
        return super()._compute_field_value(field)


def _is_stored_many2many(field: AnyField | None) -> bool:
    return field is not None and field.type == "many2many" and field.store

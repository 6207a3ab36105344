from collections.abc import Iterable
from itertools import repeat
from typing import Any, Literal

from odoo import api, models
from odoo.api import Self, ValuesType

from ...engine import AnyField
from .signals import note_change
from .touches import follow_deletion


class Base(models.AbstractModel):
    """Notes what the ORM changes in a table, recomputed fields included."""

    _inherit = "base"

    @api.model
    def _create(self, data_list: list[ValuesType]) -> Self:
        note_change(self)
        records: Self = super()._create(data_list)
        if touches := note_change(self):  # anew, in case of a flush meanwhile
            touches.add(self._name, "created", records.ids)
        return records

    def _write_multi(self, vals_list: list[ValuesType]) -> None:
        if self._ids:
            _note_write(self, vals_list)
        return super()._write_multi(vals_list)

    def unlink(self) -> Literal[True]:
        # The worker's copy of the list will do: what it leaves unfollowed counts as all changed.
        live = (
            self.env["owlboard.live"] if self.pool.ready and "owlboard.live" in self.env else None
        )
        known = live is not None and live._known().watch_list
        tracking = (known.tracked, known.foreign_keys) if known else ((), {})
        going = follow_deletion(self.env, self._name, self.ids, *tracking)
        result = super().unlink()
        if self._ids and (touches := note_change(self, deleted=True)):
            touches.absorb(going)
        return result

    # A many2many writes its own table, and need not touch its record's row.

    def write(self, vals: ValuesType) -> Literal[True]:
        result = super().write(vals)
        if any(self._ids) and (
            names := [it for it in vals if _is_stored_many2many(self._fields.get(it))]
        ):
            _note_write(self, repeat(names))
        return result

    def _compute_field_value(self, field: AnyField) -> None:
        if _is_stored_many2many(field) and any(self._ids):
            _note_write(self, repeat([field.name]))
        return super()._compute_field_value(field)


class MergeWizard(models.TransientModel):
    _inherit = "base.partner.merge.automatic.wizard"

    @api.model
    def _update_foreign_keys_generic(self, model: str, src_records: Any, dst_record: Any) -> Any:
        """It points every key elsewhere by raw SQL, so the deletion that follows finds nothing."""
        result = super()._update_foreign_keys_generic(model, src_records, dst_record)
        if touches := note_change(self.env[model], deleted=True):
            touches.add_deletion(model, src_records.ids, frozenset())
        return result


def _note_write(records: models.BaseModel, names: Iterable[Iterable[str]]) -> None:
    """Takes the names of the fields for each record."""
    if touches := note_change(records):
        model, pairs = records._name, zip(records._ids, names, strict=False)
        touches.add_write(model, {it: own for it, own in pairs if isinstance(it, int)})
        if records._parent_store and records._parent_name in touches.fields.get(model, ()):
            touches.everywhere[model].add("parent_path")  # of all its descendants, by raw SQL


def _is_stored_many2many(field: AnyField | None) -> bool:
    return field is not None and field.type == "many2many" and field.store

from collections.abc import Collection

from odoo import api, models
from odoo.api import ValuesType

from ...engine import AnyField
from .added_fields import OnRequest


class Base(models.AbstractModel):
    _inherit = "base"

    @api.model
    def fields_get(
        self, allfields: Collection[str] | None = None, attributes: Collection[str] | None = None
    ) -> dict[str, ValuesType]:
        found = super().fields_get(allfields, attributes)
        # This is how Odoo lists the fields for a read that names none.
        is_for_reading = not allfields and attributes == ()
        for name in list(found):
            field = self._fields.get(name)
            if isinstance(field, OnRequest) and (is_for_reading or not self._owlboard_has(field)):
                del found[name]
        return found

    def _owlboard_has(self, field: AnyField) -> bool:
        """Without the right to read a model, one may still get a public copy, as of employees."""
        if not self.browse().has_access("read"):
            return False
        source = field.inherited_field
        return not source or self.env[source.model_name]._owlboard_has(source)

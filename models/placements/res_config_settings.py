from typing import Any

from odoo import fields, models


class ResConfigSettings(models.TransientModel):
    _inherit = "res.config.settings"

    owlboard_contact_page = fields.Boolean(
        "Sales and Invoices on Contacts",
        default=lambda self: bool(self._owlboard_presets()._contact_pages()),
    )
    owlboard_offers_contact_page = fields.Boolean(
        "Can Show Sales and Invoices on Contacts",
        default=lambda self: self._owlboard_presets()._can_have_contact_page(),
    )

    def _owlboard_presets(self) -> Any:
        # Configuration: presets belong to nobody.
        return self.env["owlboard.preset"].sudo()

    def set_values(self) -> None:
        presets = self._owlboard_presets()
        if self.owlboard_contact_page and not presets._contact_pages():
            presets._show_contact_page()
        elif not self.owlboard_contact_page:
            presets._hide_contact_page()
        return super().set_values()

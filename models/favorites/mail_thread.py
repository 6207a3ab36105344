from odoo import api, models
from odoo.fields import Domain

from ..guest import added_fields


class MailThread(models.AbstractModel):
    _inherit = "mail.thread"

    owlboard_starred = added_fields.Boolean(
        "Among My Favorites",
        compute="_compute_owlboard_starred",
        search="_search_owlboard_starred",
        groups="base.group_user",
    )

    @api.depends_context("uid")
    def _compute_owlboard_starred(self) -> None:
        starred = set(self._owlboard_starred_ids())
        for record in self:
            record.owlboard_starred = record._origin.id in starred

    def _search_owlboard_starred(self, operator: str, _value: object) -> Domain:
        if operator != "in":
            return NotImplemented
        return Domain("id", "in", self._owlboard_starred_ids())

    def _owlboard_starred_ids(self) -> list[int]:
        return self.env["owlboard.favorite"]._ids_by_model().get(self._name, [])

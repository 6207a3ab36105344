from typing import Any

from odoo import api, fields, models

from ..tiles.saved_scope import filter_text
from .wording import days_text


class Scoped(models.AbstractModel):
    _name = "owlboard.scoped"
    _inherit = ["owlboard.errand"]
    _description = "Owlboard Subscription to a Period and Filters"

    scope = fields.Json(help="The period and filters that were on screen.")
    include_unfinished = fields.Boolean(help="Do not wait for the day or the period to end.")
    scope_text = fields.Char("Figures Of", compute="_compute_scope_text")

    board_id: Any
    companies: Any

    def _period_in(self, scope: dict[str, Any]) -> Any:
        """None for figures without a date."""
        return scope["period"]

    @api.depends("scope", "companies")
    @api.depends_context("lang", "uid")
    def _compute_scope_text(self) -> None:
        periods = dict(
            self.env["owlboard.board"]._fields["period"]._description_selection(self.env)
        )
        undated = self.env._("As of now")
        for record in self:
            # Configuration: the board may no longer be shared with them.
            scope = record.scope or {"period": record.board_id.sudo().period, "filters": []}
            period = record._period_in(scope)
            chosen = str(record.companies).split(",")
            companies = self.env.user.company_ids.filtered(lambda it, ids=chosen: str(it.id) in ids)
            parts = [
                days_text(self.env, period)
                if isinstance(period, dict)
                else periods.get(period, period or undated),
                *(filter_text(self.env, item) for item in scope["filters"]),
                ", ".join(companies.mapped("name")),
            ]
            record.scope_text = " · ".join(filter(None, parts))

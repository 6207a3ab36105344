from datetime import timedelta
from typing import Any

from odoo import api, fields, models
from odoo.addons.web_owlboard.cues.settings import CueSettings


class LibraryLoan(models.Model):
    _name = "library.loan"
    _inherit = ["owlboard.metric.mixin"]
    _description = "Loan"
    _order = "date desc, id desc"
    _rec_name = "book_id"

    book_id = fields.Many2one("library.book", required=True, ondelete="cascade", index=True)
    partner_id = fields.Many2one("res.partner", "Reader", required=True)
    date = fields.Date(required=True, default=fields.Date.context_today)
    days = fields.Integer(default=21)
    due_date = fields.Date(compute="_compute_due_date", store=True)
    renewals = fields.Integer()
    state = fields.Selection(
        [("out", "On Loan"), ("returned", "Returned"), ("lost", "Lost")],
        "Status",
        default="out",
        required=True,
    )
    fee = fields.Monetary()
    fine_ids = fields.One2many("library.fine", "loan_id", "Fines")
    company_id = fields.Many2one(
        "res.company", required=True, default=lambda self: self.env.company
    )
    currency_id = fields.Many2one(
        "res.currency", required=True, default=lambda self: self.env.company.currency_id
    )

    @api.depends("date", "days")
    def _compute_due_date(self) -> None:
        for loan in self:
            loan.due_date = loan.date and loan.date + timedelta(days=loan.days)

    def _owlboard_cue_settings(self) -> CueSettings:
        return CueSettings(
            deadline_field="due_date",
            done_domain="[('state', '=', 'returned')]",
            done_label=self.env._("Returned"),
            lost_domain="[('state', '=', 'lost')]",
            lost_label=self.env._("Lost"),
        )

    def _owlboard_metrics(self) -> dict[int, dict[str, Any]]:
        cards = super()._owlboard_metrics()
        for loan in self.browse(cards):
            renewals = {
                "label": self.env._("Renewals"),
                "icon": "fa-repeat",
                "count": loan.renewals,
            }
            cards[loan.id]["counters"].append(renewals)
        return cards

from odoo import fields, models


class LibraryFine(models.Model):
    _name = "library.fine"
    _description = "Fine"

    loan_id = fields.Many2one("library.loan", required=True, ondelete="cascade", index=True)
    date = fields.Date(required=True, default=fields.Date.context_today)
    amount = fields.Monetary()
    currency_id = fields.Many2one(related="loan_id.currency_id")

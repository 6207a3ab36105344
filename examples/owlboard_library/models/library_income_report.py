from odoo import fields, models
from odoo.tools import SQL


class LibraryIncomeReport(models.Model):
    _name = "library.income.report"
    _inherit = ["owlboard.report.mixin"]
    _description = "Income Analysis"
    _auto = False
    _source_field = "loan_id"

    kind = fields.Selection([("fee", "Fee"), ("fine", "Fine")])
    date = fields.Date()
    amount = fields.Monetary()
    loan_id = fields.Many2one("library.loan")
    book_id = fields.Many2one("library.book")
    company_id = fields.Many2one("res.company")
    currency_id = fields.Many2one("res.currency")

    def _select(self) -> SQL:
        return SQL("income.*, loan.book_id, loan.company_id, loan.currency_id")

    def _from(self) -> SQL:
        return SQL(
            """(SELECT %s AS id, 'fee' AS kind, date, fee AS amount, id AS loan_id FROM library_loan
                UNION ALL
                SELECT %s, 'fine', date, amount, loan_id FROM library_fine) AS income
            JOIN library_loan AS loan ON loan.id = income.loan_id""",
            self._union_id(SQL("id"), 0),
            self._union_id(SQL("id"), 1),
        )

    def _where(self) -> SQL:
        return SQL("income.amount <> 0")

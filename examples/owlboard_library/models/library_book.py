from odoo import api, fields, models


class LibraryBook(models.Model):
    _name = "library.book"
    _inherit = ["mail.thread"]
    _description = "Book"
    _order = "name, id"

    name = fields.Char("Title", required=True)
    year = fields.Integer(aggregator=None)
    color = fields.Integer()
    author_ids = fields.Many2many("library.author", string="Authors")
    tag_ids = fields.Many2many("library.tag", string="Tags")
    loan_ids = fields.One2many("library.loan", "book_id", "Loans")
    copies = fields.Integer(default=1)
    copies_out = fields.Integer("On Loan", compute="_compute_copies_out", store=True)

    @api.depends("loan_ids.state")
    def _compute_copies_out(self) -> None:
        for book in self:
            book.copies_out = len(book.loan_ids.filtered_domain([("state", "=", "out")]))

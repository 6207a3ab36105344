from odoo import api, fields, models


class LibraryBook(models.Model):
    _name = "library.book"
    _inherit = ["mail.thread"]
    _description = "Book"
    _order = "name, id"

    name = fields.Char("Title", required=True)
    slug = fields.Char(compute="_compute_slug", store=True, readonly=False, copy=False)
    blurb = fields.Text()
    year = fields.Integer(aggregator=None)
    color = fields.Integer(aggregator=None)
    author_ids = fields.Many2many("library.author", string="Authors")
    tag_ids = fields.Many2many("library.tag", string="Tags")
    loan_ids = fields.One2many("library.loan", "book_id", "Loans")
    review_ids = fields.One2many("library.review", "book_id", "Reviews")
    copies = fields.Integer(default=1)
    copies_out = fields.Integer("On Loan", compute="_compute_copies_out", store=True)

    _slug_unique = models.Constraint("UNIQUE (slug)", "Another book has this slug.")

    @api.depends("name")
    def _compute_slug(self) -> None:
        """Set once, so that links to the book outlive a new title."""
        for book in self.filtered(lambda book: book.id and not book.slug):
            slug = self.env["ir.http"]._slugify(book.name)
            is_free = slug and not self.search_count([("slug", "=", slug)], limit=1)
            book.slug = slug if is_free else f"{slug}-{book.id}"

    @api.depends("loan_ids.state")
    def _compute_copies_out(self) -> None:
        for book in self:
            book.copies_out = len(book.loan_ids.filtered_domain([("state", "=", "out")]))

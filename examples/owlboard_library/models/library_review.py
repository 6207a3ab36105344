from odoo import fields, models


class LibraryReview(models.Model):
    _name = "library.review"
    _description = "Book Review"
    _order = "id desc"

    book_id = fields.Many2one("library.book", required=True, ondelete="cascade", index=True)
    rating = fields.Integer(required=True, aggregator="avg")
    text = fields.Text()

    _rating_in_range = models.Constraint("CHECK (rating BETWEEN 1 AND 5)", "Rate from 1 to 5.")

from odoo import fields, models


class LibraryAuthor(models.Model):
    _name = "library.author"
    _inherit = ["avatar.mixin"]
    _description = "Author"
    _order = "name, id"

    name = fields.Char(required=True)
    color = fields.Integer(aggregator=None)
    book_ids = fields.Many2many("library.book", string="Books")

from odoo import fields, models

from . import touch_log


class OwlboardTouch(models.Model):
    """The log of touches, which `touch_log.py` explains. It adds the columns that are no fields."""

    _name = "owlboard.touch"
    _description = "Owlboard Touch"
    _log_access = False

    model = fields.Char()
    kind = fields.Char()
    logged_at = fields.Datetime(index=True)

    def init(self) -> None:
        touch_log.prepare(self.env.cr)

from typing import Literal

from odoo import models
from odoo.api import ValuesType

from .signals import note_change


class ResUsers(models.Model):
    _inherit = "res.users"

    def write(self, vals: ValuesType) -> Literal[True]:
        result = super().write(vals)
        if self and vals.keys() & {"active", "group_ids"}:
            # A private board counts only while its owner can use it. See `watch_list.py`.
            note_change(self.env["res.groups"])
        return result

from typing import Literal

from odoo import api, models
from odoo.api import Self, ValuesType


class IrRule(models.Model):
    """A rule can lead to a further model, whose changes every worker must then log."""

    _inherit = "ir.rule"

    @api.model_create_multi
    def create(self, vals_list: list[ValuesType]) -> Self:
        rules: Self = super().create(vals_list)
        self.env["owlboard.live"]._forget_list()
        return rules

    def write(self, vals: ValuesType) -> Literal[True]:
        result = super().write(vals)
        self.env["owlboard.live"]._forget_list()
        return result

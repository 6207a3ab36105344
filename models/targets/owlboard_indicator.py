from typing import Any

from odoo import api, models


class OwlboardIndicator(models.Model):
    _inherit = "owlboard.indicator"

    @api.model
    @api.readonly
    def get_offers(self, key: Any = None) -> list[dict[str, Any]]:
        offers: list[dict[str, Any]] = super().get_offers(key)
        keys = {row[0].key for row in self.env["owlboard.target"]._read_group([], ["indicator_id"])}
        return [{**offer, "has_targets": offer["key"] in keys} for offer in offers]

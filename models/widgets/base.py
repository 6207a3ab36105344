from typing import Any

from lxml import etree
from lxml.builder import E

from odoo import api, models

HIDE_SUMMARY = "web_owlboard.hide_order_summary"

_ORDER_SUMMARIES = {
    "sale.order": {
        "lines": "order_line",
        "fields": ["amount_tax", "amount_total", "commitment_date"],
    },
    "purchase.order": {
        "lines": "order_line",
        "fields": ["amount_tax", "amount_total", "date_planned"],
    },
}

# What the summary follows in each type of view, the best place first. A card's footer is full:
# there it would cost a line.
_CARD = "/kanban/templates/t[@t-name='card']"
_PLACES = {
    "list": ["/list/field[@name='name']"],
    "kanban": [f"{_CARD}/div/field[@name='partner_id']", f"{_CARD}//field[@name='name']"],
}


class Base(models.AbstractModel):
    _inherit = "base"

    @api.model
    def get_view(self, view_id: int | None = None, view_type: str = "form", **options: Any) -> Any:
        """Adds the summary to views of orders. No inherited view could, without their apps."""
        view = super().get_view(view_id, view_type, **options)
        if (
            view_type in _PLACES
            and self._name in _ORDER_SUMMARIES
            and self._owlboard_shows_summary(view)
        ):
            arch = etree.fromstring(view["arch"])
            for place in [node for path in _PLACES[view_type] for node in arch.xpath(path)][:1]:
                settings = repr(_ORDER_SUMMARIES[self._name])
                place.addnext(
                    E.widget({"class": "me-2"}, name="owlboard_summary", options=settings)
                )
            view["arch"] = etree.tostring(arch, encoding="unicode")
        return view

    def _owlboard_shows_summary(self, view: dict[str, str]) -> bool:
        # Configuration: the setting holds for everybody.
        is_hidden = self.env["ir.config_parameter"].sudo().get_param(HIDE_SUMMARY)
        is_placed = "owlboard_summary" in view["arch"]
        return self.env.user._is_internal() and not is_hidden and not is_placed

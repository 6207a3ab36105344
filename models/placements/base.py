from typing import Any

from lxml import etree

from odoo import api, models

from .pages import add_pages, can_take_pages

_MARK = "owlboard_figures"
# It already has its own figure above it.
_FIGURE_LIST = "owlboard_figure_list"


class Base(models.AbstractModel):
    _inherit = "base"

    @api.model
    def get_view(self, view_id: int | None = None, view_type: str = "form", **options: Any) -> Any:
        """Adds what is placed here for this user, after Odoo has cached the view for all."""
        view = super().get_view(view_id, view_type, **options)
        placements = self.env["owlboard.placement"]
        if view_type == "form" and (pages := placements._shown("page", self._name)):
            arch = etree.fromstring(view["arch"])
            if can_take_pages(arch) or self._owlboard_is_main_form(view["id"]):
                # A board that has no tile for this user is left out.
                shown = pages.filtered(lambda it: it.board_id.with_env(self.env)._shown_tiles())
                add_pages(arch, shown)
        elif view_type in ("list", "kanban") and placements._above(
            self._name, options.get("action_id")
        ):
            arch = etree.fromstring(view["arch"])
            if arch.get("js_class") != _FIGURE_LIST:
                arch.set(_MARK, "1")
        else:
            return view
        return {**view, "arch": etree.tostring(arch, encoding="unicode")}

    def _owlboard_is_main_form(self, view_id: int | bool) -> bool:
        # Configuration: only administrators may search views.
        return not view_id or view_id == self.env["ir.ui.view"].sudo().default_view(
            self._name, "form"
        )

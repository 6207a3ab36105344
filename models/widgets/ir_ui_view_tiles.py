from typing import Any, Literal

from odoo import api, models
from odoo.api import Self, ValuesType

from ..written_options import parsed_options
from .tile_nodes import TILE, default_title

Element = Any


def _has_tile(values: ValuesType) -> bool:
    return any(TILE in str(values.get(name)) for name in ("arch", "arch_base", "arch_db"))


class IrUiView(models.Model):
    _inherit = "ir.ui.view"

    # Only a tile that comes is noted. One that goes is forgotten when the list is next read.
    @api.model_create_multi
    def create(self, vals_list: list[ValuesType]) -> Self:
        with self.env["owlboard.live"]._changing_watched_models(any(map(_has_tile, vals_list))):
            return super().create(vals_list)

    def write(self, vals: ValuesType) -> Literal[True]:
        is_back = vals.get("active") and any(TILE in (view["arch_db"] or "") for view in self)
        with self.env["owlboard.live"]._changing_watched_models(bool(is_back) or _has_tile(vals)):
            return super().write(vals)

    def _postprocess_access_rights(self, tree: Element) -> Element:
        """Here, since a view is cached for longer than an indicator keeps its name."""
        for node in tree.xpath(f"//widget[@name='{TILE}'][not(@title)]"):
            options = parsed_options(node.get("options", ""))
            if "title" not in options:
                node.set("owlboard_title", default_title(self.env, options))
        return super()._postprocess_access_rights(tree)

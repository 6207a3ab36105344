from itertools import takewhile
from typing import Any, Literal

from odoo import api, models
from odoo.tools import ormcache


class IrUiMenu(models.Model):
    _inherit = "ir.ui.menu"

    @api.model
    def _visible_menu_ids(self, debug: object = False) -> frozenset[int]:
        visible: frozenset[int] = super()._visible_menu_ids(debug)
        if ("menu", False) not in self.env["owlboard.placement"]._hosts():
            return visible
        return self._owlboard_visible_ids(frozenset(visible))

    @api.model
    @ormcache("self.env.uid", "visible")
    def _owlboard_visible_ids(self, visible: frozenset[int]) -> frozenset[int]:
        """A board's menu is for those who have the board, and reveals no app to them."""
        placements = self.env["owlboard.placement"]
        # Configuration: the tree of menus.
        placed = placements.sudo().search([("kind", "=", "menu")]).menu_id
        others = self.sudo().browse(sorted(visible)) - placed
        kept: set[int] = set()
        for menu in others.filtered("action"):
            kept.update(takewhile(visible.__contains__, reversed(_lineage(menu))))
        for lineage in map(_lineage, placements._shown("menu").menu_id):
            if lineage[0] in kept:
                kept.update(lineage)
        return frozenset(kept & visible)

    def unlink(self) -> Literal[True]:
        """Odoo would make an app of each board whose menu has lost its parent."""
        if not self:
            return super().unlink()
        hosted = ["|", ("parent_menu_id", "in", self.ids), ("menu_id", "in", self.ids)]
        self.check_access("unlink")
        # Configuration: whoever may delete a menu may delete what we have put in it.
        self.env["owlboard.placement"].sudo().with_context(active_test=False).search(
            hosted
        ).unlink()
        return super(IrUiMenu, self.exists()).unlink()


def _lineage(menu: Any) -> list[int]:
    """From its app down to itself."""
    return [int(step) for step in menu.parent_path.split("/") if step]

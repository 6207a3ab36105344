from odoo import models
from odoo.addons.web_owlboard.tile_kinds import TileKind


class PlainFigure(TileKind):
    has_figure = True


class OwlboardTile(models.Model):
    _inherit = "owlboard.tile"

    def _kinds(self) -> dict[str, TileKind]:
        return {**super()._kinds(), "plain": PlainFigure()}

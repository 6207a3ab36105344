from odoo import models


class OwlboardTile(models.Model):
    _inherit = "owlboard.tile"

    def _saved_scopes(self) -> list[models.BaseModel]:
        pins = self.env["owlboard.pin"].search([("tile_id", "=", self.id)])
        return [*super()._saved_scopes(), *pins]

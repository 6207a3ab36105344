from odoo import models


class OwlboardLive(models.AbstractModel):
    _inherit = "owlboard.live"

    def _watched_models(self) -> set[str]:
        return super()._watched_models() | {"library.review"}

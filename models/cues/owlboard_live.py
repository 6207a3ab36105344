from odoo import api, models


class OwlboardLive(models.AbstractModel):
    _inherit = "owlboard.live"

    @api.model
    def _watched_models(self) -> set[str]:
        watched: set[str] = super()._watched_models()
        cues = self.env["owlboard.cues"]
        return watched.union(*map(cues._sources, cues._model_names()))

import json
from pathlib import Path

from odoo import api, models

DEFAULTS = Path(__file__).parents[2] / "owlboard" / "cues.json"


class OwlboardPreset(models.Model):
    _inherit = "owlboard.preset"

    @api.model
    def _install_available(self) -> None:  # pylint: disable=missing-return
        super()._install_available()
        known = set(self.search([("name", "=like", "cues:%")]).mapped("name"))
        configs = self.env["owlboard.cue.config"].with_context(active_test=False)
        for model, values in json.loads(DEFAULTS.read_text(encoding="utf-8")).items():
            if model in self.env and f"cues:{model}" not in known:
                self.create({"name": f"cues:{model}"})
                if not configs.search_count([("res_model", "=", model)]):
                    configs.create({"res_model": model, **values})

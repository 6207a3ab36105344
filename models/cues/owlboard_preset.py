import json
from pathlib import Path
from typing import Any

from odoo import api, models

READY = Path(__file__).parents[2] / "owlboard" / "cues.json"


class OwlboardPreset(models.Model):
    _inherit = "owlboard.preset"

    @api.model
    def _install_available(self) -> None:  # pylint: disable=missing-return
        super()._install_available()
        known = set(self.search([("name", "=like", "cues:%")]).mapped("name"))
        configs = self.env["owlboard.cue.config"].with_context(active_test=False)
        for model, values in self._ready_cues().items():
            config = configs.search([("res_model", "=", model)])
            if f"cues:{model}" not in known:
                self.create({"name": f"cues:{model}"})
                if not config:
                    configs.create({"res_model": model, **values})
            elif config.is_offer and any(config[key] != values[key] for key in values):
                config.write(values)

    @api.model
    def _ready_cues(self) -> dict[str, dict[str, Any]]:
        """By installed model: the first of its settings in the file whose fields all exist."""
        configs, found = self.env["owlboard.cue.config"], {}
        for model, choices in json.loads(READY.read_text(encoding="utf-8")).items():
            for values in choices if model in self.env else ():
                if not configs._problems_of(model, configs.new(values)._as_settings()):
                    found[model] = {**values, "active": not values.get("is_offer")}
                    break
        return found

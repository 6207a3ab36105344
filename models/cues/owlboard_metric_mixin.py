from odoo import api, models

from .settings import CueSettings


class OwlboardMetricMixin(models.AbstractModel):
    """Turns cues on for a model, with or without a chatter. See docs/reference/kanban.md."""

    _name = "owlboard.metric.mixin"
    _inherit = ["owlboard.cue.carrier"]
    _description = "Owlboard Metrics"

    @api.model
    def _owlboard_cue_settings(self) -> CueSettings | None:
        return CueSettings(
            deadline_field="date_deadline" if "date_deadline" in self._fields else ""
        )

from odoo import api, models
from odoo.tools.sql import table_exists


class OwlboardLive(models.AbstractModel):
    _inherit = "owlboard.live"

    @api.model
    def _tracked_models(self) -> set[str]:
        """A question names them before its figures are computed, and each figure while it lasts."""
        cr = self.env.cr
        # It runs in other people's commits, also between a new release's arrival and its upgrade.
        if not table_exists(cr, "owlboard_question"):
            return set()
        cr.execute(
            """SELECT jsonb_array_elements_text(model_names) FROM owlboard_question
                UNION SELECT jsonb_array_elements_text(model_names) FROM owlboard_kept"""
        )
        return {name for (name,) in cr.fetchall() if name in self.env}

from odoo import models


class IrHttp(models.AbstractModel):
    _inherit = "ir.http"

    def session_info(self) -> dict[str, object]:
        info: dict[str, object] = super().session_info()
        if self.env.uid and self.env.user._is_internal():
            info["owlboard_cue_models"] = self.env["owlboard.cues"]._model_names()
        return info

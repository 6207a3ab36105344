from odoo import models


class IrHttp(models.AbstractModel):
    _inherit = "ir.http"

    def session_info(self) -> dict[str, object]:
        info: dict[str, object] = super().session_info()
        if self.env.uid and self.env.user._is_internal():
            # So that no form has to ask whether its record is starred.
            info["owlboard_favorites"] = self.env["owlboard.favorite"]._ids_by_model()
        return info

from odoo import models


class IrHttp(models.AbstractModel):
    _inherit = "ir.http"

    def session_info(self) -> dict[str, object]:
        info: dict[str, object] = super().session_info()
        if self.env.uid and self.env.user._is_internal():
            # So that a page without pins has nothing to ask for.
            info["owlboard_pinned_tile_ids"] = self.env["owlboard.pin"]._pinned_tiles().ids
        return info

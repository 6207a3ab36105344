from odoo import models

from .fiscal_years import fiscal_start


class IrHttp(models.AbstractModel):
    _inherit = "ir.http"

    def session_info(self) -> dict[str, object]:
        info: dict[str, object] = super().session_info()
        if self.env.uid and self.env.user._is_internal():
            # Configuration: of all the user's companies, since the browser chooses among them.
            companies = self.env["res.company"].sudo().browse(self.env.user._get_company_ids())
            starts = {company.id: fiscal_start(company) for company in companies}
            info["owlboard_fiscal_starts"] = {key: it for key, it in starts.items() if it}
        return info

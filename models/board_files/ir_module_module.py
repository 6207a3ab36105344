from odoo import api, models


class IrModuleModule(models.Model):
    _inherit = "ir.module.module"

    def module_uninstall(self) -> bool:
        # No sudo: Odoo uninstalls as the superuser, and nobody else may touch presets.
        self.env["owlboard.preset"]._suspend(self.mapped("name"))
        self.env["owlboard.indicator"]._suspend(self.mapped("name"))
        return bool(super().module_uninstall())

    @api.model
    def _load_module_terms(
        self, modules: list[str], langs: list[str], overwrite: bool = False
    ) -> None:
        if "web_owlboard" in modules:
            self.env["owlboard.preset"]._spread_names()
            self.env["owlboard.indicator"]._spread_texts()
        return super()._load_module_terms(modules, langs, overwrite)

from odoo import models


class IrModuleModule(models.Model):
    _inherit = "ir.module.module"

    def module_uninstall(self) -> bool:
        # No sudo: Odoo uninstalls as the superuser, and nobody else may touch presets.
        self.env["owlboard.preset"]._suspend(self.mapped("name"))
        return bool(super().module_uninstall())

from typing import Any, cast

from odoo import models
from odoo.tools.sql import drop_view_if_exists


def _is_report(model: object) -> bool:
    return hasattr(model, "_report_kind")


class IrModel(models.Model):
    _inherit = "ir.model"

    def _drop_table(self) -> bool:
        # Odoo would leave a materialized view behind.
        for record in self:
            if _is_report(self.env.get(record.model)):
                drop_view_if_exists(self.env.cr, self.env[record.model]._table)
        return bool(super()._drop_table())


class IrModuleModule(models.Model):
    _inherit = "ir.module.module"

    def module_uninstall(self) -> bool:
        # A view would keep what these addons added to it. Odoo makes missing ones anew.
        removed = set(self.mapped("name"))
        for model in filter(_is_report, self.env.values()):
            if removed & cast("Any", model)._addons():
                drop_view_if_exists(self.env.cr, model._table)
        return bool(super().module_uninstall())

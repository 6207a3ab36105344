from odoo import fields, models
from odoo.tools import SQL


class OwlboardRecordReport(models.AbstractModel):
    """A report whose rows are about records of several models."""

    _name = "owlboard.record.report"
    _inherit = ["owlboard.report.mixin"]
    _description = "SQL Report on Records of Any Model"
    _report_kind = "query"

    res_model = fields.Selection("_model_choices", "Model", readonly=True)
    res_id = fields.Many2oneReference("Record ID", model_field="res_model", readonly=True)

    def _source_models(self) -> list[str]:
        raise NotImplementedError

    def _source_domain(self, _name: str) -> list[object]:
        return []

    def _model_choices(self) -> list[tuple[str, str]]:
        names = [] if self._abstract else self._source_models()
        choices = [(name, self.env["ir.model"]._get(name).name or name) for name in names]
        return sorted(choices, key=lambda choice: choice[1])

    def _readable_keys(self) -> list[SQL]:
        """Selects of a model's name and an id."""
        keys = []
        for name in self._source_models():
            source = self.env[name].with_context(active_test=False)
            if source.has_access("read"):
                query = source._search(self._source_domain(name))
                keys.append(query.select(SQL("%s::text", name), SQL.identifier(query.table, "id")))
        return keys

    def _readable_sources(self) -> SQL:
        keys = [SQL("(%s)", select) for select in self._readable_keys()]
        if not keys:
            return SQL("FALSE")
        # One IN, which PostgreSQL joins. With an OR for each model it could scan for each row.
        return SQL(
            "(COALESCE(%s, ''), %s) IN (%s)",
            SQL.identifier(self._table, "res_model"),
            self._key_id(),
            SQL(" UNION ALL ").join(keys),
        )

    def _key_id(self) -> SQL:
        return SQL.identifier(self._table, "res_id")

    def action_open_record(self) -> dict[str, object]:
        self.ensure_one()
        self.check_access("read")
        return {
            "type": "ir.actions.act_window",
            "res_model": self.res_model or "mail.activity",
            "res_id": self.res_id or self.id,
            "views": [[False, "form"]],
        }

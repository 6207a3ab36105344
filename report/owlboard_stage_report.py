from odoo import fields, models
from odoo.fields import Domain
from odoo.models import BaseModel
from odoo.tools import SQL, Query, ormcache

_NO_STAYS = """SELECT 0::bigint AS id, '' AS res_model, 0 AS res_id, '' AS res_name, 0 AS user_id,
    0 AS company_id, TRUE AS record_active, TRUE AS is_open, FALSE AS is_final,
    0 AS stage_id, '' AS stage_name,
    NULL::timestamp AS date_entered, NULL::timestamp AS date_left,
    0 AS next_stage_id, '' AS next_stage_name WHERE FALSE"""
_WITHOUT_TEMPLATES: dict[str, list[object]] = {
    "project.task": [
        ("has_template_ancestor", "=", False),
        ("project_id", "not any", [("is_template", "=", True)]),
    ],
}
# For any other model, a record is open until it reaches a folded stage.
_OPEN = {
    "crm.lead": Domain("won_status", "=", "pending"),
    "project.task": Domain("state", "not in", ["1_done", "1_canceled"]),
}


class OwlboardStageReport(models.Model):
    """A row for each stay of a record in a stage.

    As in Odoo's `duration_tracking`, each tracked move ends a stay in the stage that it left, and
    the record's present stage is the stay that has not ended.
    """

    _name = "owlboard.stage.report"
    _inherit = ["owlboard.record.report"]
    _description = "Stage Analysis"
    _auto = False
    _order = "date_entered desc, id desc"
    _rec_name = "res_name"
    _stage_id_fields = ("stage_id", "next_stage_id")

    res_name = fields.Char("Record", readonly=True)
    user_id = fields.Many2one("res.users", "Responsible", readonly=True)
    company_id = fields.Many2one("res.company", readonly=True)
    record_active = fields.Boolean("Record Is Active", readonly=True)
    is_open = fields.Boolean("Record Is Open", readonly=True)
    # Each model has a table of stages of its own, so these are ids and names, not relations.
    stage_id = fields.Integer("Stage ID", readonly=True, aggregator=None)
    stage_name = fields.Char("Stage", readonly=True)
    next_stage_id = fields.Integer("Next Stage ID", readonly=True, aggregator=None)
    next_stage_name = fields.Char("Next Stage", readonly=True)
    date_entered = fields.Datetime("Entered On", readonly=True)
    date_left = fields.Datetime("Left On", readonly=True)
    is_current = fields.Boolean("Still There", readonly=True)
    is_final = fields.Boolean(
        "Final Stage",
        readonly=True,
        help="A folded or won stage, or the one in which a record was closed or archived.",
    )
    duration_days = fields.Float("Days in Stage", readonly=True, aggregator="avg")

    @ormcache(cache="stable")
    def _stage_fields(self) -> dict[str, str]:
        """By model, in a fixed order."""
        found = {}
        for name, model in sorted(self.env.items()):
            field = model._fields.get(getattr(model, "_track_duration_field", "stage_id"))
            is_stage = field and field.type == "many2one" and field.store
            if field and is_stage and model._auto and getattr(field, "tracking", None):
                found[name] = field.name
        return found

    def _stage_model(self, name: object) -> str | None:
        """The model whose ids `stage_id` holds for the records of this one."""
        field = self._stage_fields().get(str(name))
        return self.env[str(name)]._fields[field].comodel_name if field else None

    def _source_models(self) -> list[str]:
        return [
            name
            for name, field in self._stage_fields().items()
            if self.env[name]._has_field_access(self.env[name]._fields[field], "read")
        ]

    def _source_domain(self, name: str) -> list[object]:
        return _WITHOUT_TEMPLATES.get(name, [])

    def _models_read(self) -> set[str]:
        # A move always writes its record, so other models' tracking values need no watching.
        links = [self.env[name]._fields[field] for name, field in self._stage_fields().items()]
        return {name for link in links for name in (link.model_name, link.comodel_name)}

    def _select(self) -> SQL:
        return SQL(
            """stay.*, stay.date_left IS NULL AS is_current,
            GREATEST(EXTRACT(EPOCH FROM COALESCE(stay.date_left, %s) - stay.date_entered), 0)::float
                / 86400 AS duration_days""",
            self.env.cr.now(),
        )

    def _from(self) -> SQL:
        names = self._source_models()
        branches = [
            self._stays(self.env[name], field, branch)
            for branch, (name, field) in enumerate(self._stage_fields().items(), start=1)
            if name in names
        ]
        return SQL("(%s) AS stay", SQL(" UNION ALL ").join(branches or [SQL(_NO_STAYS)]))

    def _stays(self, model: BaseModel, field: str, branch: int) -> SQL:
        stages = self.env[str(model._fields[field].comodel_name)]
        active = _column(model, "record", model._active_name)
        return SQL(
            """SELECT ending.id, %(model)s::text AS res_model, ending.res_id,
                %(name)s::text AS res_name, %(user)s::integer AS user_id,
                %(company)s::integer AS company_id, COALESCE(%(active)s, TRUE) AS record_active,
                %(is_open)s AS is_open,
                COALESCE(%(folded)s, FALSE) OR COALESCE(%(won)s, FALSE)
                    OR (ending.date_left IS NULL AND NOT %(is_open)s) AS is_final,
                ending.stage_id, COALESCE(%(stage)s, ending.stage_name)::text AS stage_name,
                COALESCE(ending.date_entered, record.create_date) AS date_entered, ending.date_left,
                ending.next_stage_id, COALESCE(%(next)s, ending.next_name)::text AS next_stage_name
            FROM (
                SELECT *, LAG(date_left) OVER moves AS date_entered,
                    LEAD(stage_id) OVER moves AS next_stage_id,
                    LEAD(stage_name) OVER moves AS next_name
                FROM (
                    SELECT %(past_id)s AS id, value.id AS turn, message.res_id,
                        NULLIF(value.old_value_integer, 0) AS stage_id,
                        NULLIF(value.old_value_char, '') AS stage_name,
                        value.create_date AS date_left
                    FROM mail_tracking_value AS value
                    JOIN mail_message AS message ON message.id = value.mail_message_id
                    WHERE value.field_id = %(field_id)s AND message.model = %(model)s
                    UNION ALL
                    SELECT %(present_id)s, NULL, id, %(field)s, NULL, NULL FROM %(table)s
                ) AS every_ending
                WINDOW moves AS (PARTITION BY res_id ORDER BY turn NULLS LAST)
            ) AS ending
            JOIN %(table)s AS record ON record.id = ending.res_id
            LEFT JOIN %(stages)s AS stage ON stage.id = ending.stage_id
            LEFT JOIN %(stages)s AS next_stage ON next_stage.id = ending.next_stage_id
            WHERE ending.stage_id IS NOT NULL""",
            model=model._name,
            table=SQL.identifier(model._table),
            stages=SQL.identifier(stages._table),
            field=SQL.identifier(field),
            field_id=self.env["ir.model.fields"]._get_ids(model._name).get(field),
            past_id=self._union_id(SQL("value.id"), 0),
            present_id=self._union_id(SQL("id"), branch),
            name=_column(model, "record", model._rec_name),
            user=_column(model, "record", "user_id", "res.users"),
            company=_column(model, "record", "company_id", "res.company"),
            active=active,
            is_open=SQL(
                "(COALESCE(%s, TRUE) AND COALESCE(%s, FALSE))", active, _is_open(model, field)
            ),
            folded=_column(stages, "stage", stages._fold_name),
            won=_column(stages, "stage", "is_won"),
            stage=_column(stages, "stage", stages._rec_name),
            next=_column(stages, "next_stage", stages._rec_name),
        )


def _is_open(model: BaseModel, field: str) -> SQL:
    if domain := _OPEN.get(model._name):
        query = Query(model.env, "record", SQL.identifier(model._table))
        return SQL("(%s)", domain.optimize_full(model)._to_sql(model, "record", query))
    stages = model.env[str(model._fields[field].comodel_name)]
    return SQL(
        "NOT EXISTS (SELECT FROM %s AS present WHERE present.id = %s AND %s)",
        SQL.identifier(stages._table),
        SQL.identifier("record", field),
        _column(stages, "present", stages._fold_name),
    )


def _column(model: BaseModel, alias: str, name: str | None, comodel: str | None = None) -> SQL:
    """In the viewer's language. NULL where the model has no such column for the viewer."""
    field = model._fields.get(name or "")
    is_there = field and field.store and field.column_type and field.comodel_name == comodel
    if not (field and is_there and model._has_field_access(field, "read")):
        return SQL("NULL")
    column: SQL = model._field_to_sql(alias, field.name, Query(model.env, alias))
    return column

from odoo import fields, models
from odoo.tools import SQL

from ..engine import Viewer


class OwlboardActivityReport(models.Model):
    _name = "owlboard.activity.report"
    _inherit = ["owlboard.record.report"]
    _description = "Activity Analysis"
    _auto = False
    _order = "date_deadline desc, id desc"
    _rec_name = "res_name"

    res_name = fields.Char("Record", readonly=True)
    summary = fields.Char(readonly=True)
    user_id = fields.Many2one("res.users", "Assigned To", readonly=True)
    activity_type_id = fields.Many2one("mail.activity.type", "Type", readonly=True)
    date_deadline = fields.Date("Due Date", readonly=True)
    date_done = fields.Date("Done On", readonly=True)
    state = fields.Selection(
        [("open", "Open"), ("overdue", "Overdue"), ("done", "Done")], "Status", readonly=True
    )
    days_late = fields.Integer(
        readonly=True,
        aggregator="avg",
        help="From the due date until it was done, or until today. 0 if it is on time.",
    )

    def _select(self) -> SQL:
        return SQL(
            """activity.id, activity.res_model, activity.res_id, activity.res_name,
            activity.summary, activity.user_id, activity.activity_type_id, activity.date_deadline,
            done.day AS date_done,
            CASE WHEN activity.active IS NOT TRUE THEN 'done'
                 WHEN activity.date_deadline < %(today)s THEN 'overdue'
                 ELSE 'open' END AS state,
            GREATEST(COALESCE(done.day, %(today)s) - activity.date_deadline, 0) AS days_late""",
            today=Viewer(self.env).calendar.today,
        )

    def _from(self) -> SQL:
        # Odoo keeps the day in UTC. The last write has the time, if it was on that day.
        return SQL(
            """mail_activity AS activity, LATERAL (
                SELECT CASE WHEN activity.write_date::date = activity.date_done
                            THEN timezone(%s, timezone('UTC', activity.write_date))::date
                            ELSE activity.date_done END AS day) AS done""",
            str(self.env.tz),
        )

    def _source_models(self) -> list[str]:
        activities = self.env["mail.activity"]
        rows = self.env.execute_query(
            SQL(
                "SELECT model FROM ir_model WHERE EXISTS "
                "(SELECT FROM mail_activity WHERE res_model_id = ir_model.id) ORDER BY model",
                to_flush=activities._fields["res_model_id"],
            )
        )
        return [name for (name,) in rows if name in self.env and not self.env[name]._abstract]

    # An activity on no record is for its assignee alone.

    def _readable_keys(self) -> list[SQL]:
        keys: list[SQL] = super()._readable_keys()
        return [*keys, SQL("SELECT '', %s", self.env.uid)]

    def _key_id(self) -> SQL:
        return SQL(
            "COALESCE(NULLIF(%s, 0), %s)",
            SQL.identifier(self._table, "res_id"),
            SQL.identifier(self._table, "user_id"),
        )

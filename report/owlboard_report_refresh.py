import logging
from datetime import datetime, timedelta

import psycopg2

from odoo import api, fields, models
from odoo.tools import SQL

from ..models.live.signals import note_change

_logger = logging.getLogger(__name__)


class OwlboardReportRefresh(models.Model):
    """When each materialized report was last filled."""

    _name = "owlboard.report.refresh"
    _description = "Owlboard Report Refresh"
    _log_access = False

    name = fields.Char(required=True)
    date = fields.Datetime(required=True)

    _name_unique = models.Constraint("UNIQUE (name)", "A report has one last refresh.")

    @api.model
    def _last(self, name: str) -> datetime | None:
        # Configuration: a time, which everybody who reads the report is shown.
        return self.sudo().search_fetch([("name", "=", name)], ["date"]).date or None

    @api.model
    def _record(self, name: str) -> None:
        if known := self.search([("name", "=", name)]):
            known.date = fields.Datetime.now()
        else:
            self.create({"name": name, "date": fields.Datetime.now()})

    @api.model
    def _refresh(self, name: str) -> None:
        report = self.env[name]
        self.env.flush_all()
        self.env.cr.execute(
            SQL("REFRESH MATERIALIZED VIEW CONCURRENTLY %s", SQL.identifier(report._table)),
            log_exceptions=False,
        )
        report.invalidate_model()
        note_change(report)
        self._record(name)

    @api.model
    def _try_refresh(self, name: str) -> None:
        try:
            with self.env.cr.savepoint():
                self._refresh(name)
        except psycopg2.Error as error:
            _logger.warning("%s keeps its old rows: %s", name, error)

    def _is_due(self, name: str) -> bool:
        report = self.env[name]
        if report._abstract or getattr(report, "_report_kind", None) != "materialized":
            return False
        # A minute early, or a cron with the same interval would pass over every other turn.
        age = timedelta(minutes=report._refresh_minutes - 1)
        return bool((self._last(name) or datetime.min) + age <= fields.Datetime.now())

    @api.model
    def _refresh_due(self) -> None:
        due = list(filter(self._is_due, self.env.registry))
        for done, name in enumerate(due, start=1):
            self._try_refresh(name)
            if not self.env["ir.cron"]._commit_progress(1, remaining=len(due) - done):
                break

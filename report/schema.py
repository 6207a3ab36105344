"""What a report is in the database."""

from typing import Any

import psycopg2

from odoo.exceptions import UserError
from odoo.tools import SQL
from odoo.tools.sql import drop_view_if_exists

from ..models.mistakes import nearest

KINDS = ("view", "query", "materialized")


def check_report(report: Any) -> None:
    """For the developer, at install. A report must otherwise be opened to show its faults."""
    problems = _definition_problems(report) or _column_problems(report)
    if problems:
        raise UserError(f"{report._name}: {' '.join(problems)}")  # pylint: disable=translation-required


def _definition_problems(report: Any) -> list[str]:
    source = report._fields.get(report._source_field)
    checks = [
        (report._auto, "Set _auto = False."),
        (report._report_kind not in KINDS, f"_report_kind must be one of {', '.join(KINDS)}."),
        (report._source_field and not source, f"“{report._source_field}” is not a field."),
        (
            source and not (source.comodel_name or report._source_model),
            f"“{report._source_field}” is not a many2one, so set _source_model.",
        ),
    ]
    return [message for is_wrong, message in checks if is_wrong]


def _column_problems(report: Any) -> list[str]:
    cr, query = report.env.cr, report._query()
    # What an f-string makes of `SQL`, and what `SQL` makes of a part that is text.
    is_mixed = "SQL(" in query.code or any(" as " in str(it).lower() for it in query.params)
    hints = ["Text and SQL() cannot hold each other: write each part as SQL()."] if is_mixed else []
    try:
        with cr.savepoint(flush=False):
            cr.execute(SQL("SELECT * FROM (%s) AS report LIMIT 0", query), log_exceptions=False)
            columns = [column.name for column in cr.description]
    except psycopg2.Error as error:
        return [f"PostgreSQL refuses its query: {error}", *hints]
    stored = [name for name, field in report._fields.items() if field.store and field.column_type]
    unknown = [name for name in columns if name not in report._fields]
    problems = [
        *(f"The column “{name}” matches no field.{_meant(name, stored)}" for name in unknown),
        *(f"The field “{name}” has no column." for name in stored if name not in columns),
        *(f"The column “{name}” is selected twice." for name in stored if columns.count(name) > 1),
    ]
    return [*problems, *hints] if problems else []


def _meant(name: str, stored: list[str]) -> str:
    meant = nearest(name, stored)
    return f" Did you mean “{meant}”?" if meant else ""


def create_relation(report: Any) -> None:
    cr, table = report.env.cr, SQL.identifier(report._table)
    drop_view_if_exists(cr, report._table)
    if report._report_kind == "view":
        cr.execute(SQL("CREATE VIEW %s AS (%s)", table, report._query()))
    elif report._report_kind == "materialized":
        report.env.flush_all()
        cr.execute(SQL("CREATE MATERIALIZED VIEW %s AS (%s)", table, report._query()))
        # Without one, a refresh would have to lock readers out.
        cr.execute(SQL("CREATE UNIQUE INDEX ON %s (id)", table))
    report.env.registry.clear_cache("stable")  # it holds what each view reads

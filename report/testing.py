"""Assertions for the tests of a report. Mix `ReportAssertions` into a `TransactionCase`."""

import math
from typing import Any

from odoo.models import BaseModel
from odoo.tools import SQL


class ReportAssertions:
    def assertUniqueIds(self, report: BaseModel) -> None:
        """A list shows rows with the same id once, while a pivot counts them all."""
        rows = report.env.execute_query(
            SQL(
                "SELECT id FROM %s AS report GROUP BY id HAVING COUNT(*) > 1 OR id IS NULL "
                "ORDER BY id LIMIT 10",
                report._table_sql,
            )
        )
        if rows:
            ids = [row_id for (row_id,) in rows]
            raise AssertionError(f"{report._name} has repeated or empty ids, such as {ids}.")

    def assertSumOf(
        self, report: BaseModel, column: str, records: Any, field: str, domain: Any = ()
    ) -> None:
        """The rows in `domain` add up to the records' field: no join has repeated or lost any."""
        [(found,)] = report._read_group(domain, [], [f"{column}:sum"])
        expected = sum(records.mapped(field))
        if not math.isclose(found or 0, expected, abs_tol=1e-6):
            cause = (
                "A join may repeat rows." if abs(found or 0) > abs(expected) else "Rows are lost."
            )
            raise AssertionError(
                f"{report._name}.{column} adds up to {found}, "
                f"but {records._name}.{field} to {expected}. {cause}"
            )

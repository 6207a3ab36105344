from datetime import timedelta
from typing import Any

from odoo import fields
from odoo.tools.date_utils import get_fiscal_year


def fiscal_start(company: Any) -> dict[str, int] | None:
    """The month and day on which its fiscal years start. None if they are the calendar's."""
    if "fiscalyear_last_day" not in company._fields:
        return None
    day, month = company.fiscalyear_last_day, int(company.fiscalyear_last_month)
    start = get_fiscal_year(fields.Date.today(), day, month)[1] + timedelta(days=1)
    return None if (start.month, start.day) == (1, 1) else {"month": start.month, "day": start.day}

"""The parts of a report's query, as its methods may give them."""

import re

from odoo.tools import SQL

Clause = SQL | str

_PERCENT = re.compile("%%?")


def as_sql(given: Clause | None, keyword: str = "") -> SQL:
    """Odoo's own reports give text or `SQL`, and some of them start it with the keyword."""
    # The text is an addon's code. It has no parameters, so a percent sign stands for itself.
    sql = given if isinstance(given, SQL) else SQL(_PERCENT.sub("%%", (given or "").strip()))
    start = keyword and re.match(rf"\s*{keyword.replace(' ', '[ ]+')}\b", sql.code, re.IGNORECASE)
    if not start:
        return sql
    return SQL(sql.code[start.end() :], *sql.params, to_flush=sql.to_flush)

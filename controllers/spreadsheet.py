import io
import json
import math
import re
from collections.abc import Sequence
from datetime import datetime
from functools import cache
from typing import Any

import xlsxwriter

from odoo import http
from odoo.exceptions import AccessError, UserError
from odoo.http import content_disposition

MAX_CELLS = 200_000
_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_MAX_COLUMNS = 256
_WIDEST = 60


def build_workbook(
    title: str, rows: list[list[object]], formats: list[str], notes: Sequence[object] = ()
) -> bytes:
    """The first row is the header. `formats` has each column's number format.

    A date is `{"date": "2026-03-01", "format": "mmm yyyy"}`. The notes come below the table.
    """
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as workbook:
        name = re.sub(r"[\[\]:*?/\\'\x00-\x1f]", " ", title)[:31].strip()
        sheet = workbook.add_worksheet(name or None)
        sheet.freeze_panes(1, 0)
        bold = workbook.add_format({"bold": True})
        date_format = cache(lambda it: workbook.add_format({"num_format": it, "align": "left"}))
        for x, (pattern, *cells) in enumerate(zip(formats, *rows, strict=True)):
            number = workbook.add_format({"num_format": str(pattern)})
            sheet.set_column(x, x, min(_WIDEST, max(map(_width, cells)) + 6))
            for y, cell in enumerate(cells):
                if isinstance(cell, (int, float)) and math.isfinite(cell):
                    sheet.write_number(y, x, cell, number)
                elif isinstance(cell, dict):
                    moment = datetime.fromisoformat(cell["date"])
                    sheet.write_datetime(y, x, moment, date_format(str(cell["format"])))
                elif cell is not None:
                    # Not `write`, which makes a formula of "=1+1" and a link of an address.
                    sheet.write_string(y, x, str(cell), None if y else bold)
        for y, note in enumerate(notes, start=len(rows) + 1):
            sheet.write_string(y, 0, str(note))
    return output.getvalue()


def _width(cell: object) -> int:
    return len(str(cell["date"] if isinstance(cell, dict) else cell))


class Spreadsheet(http.Controller):
    @http.route("/web_owlboard/xlsx", type="http", auth="user", methods=["POST"], readonly=True)  # type: ignore[untyped-decorator]
    def xlsx(self, **_form: object) -> http.Response:
        """Turns the table that a tile shows into a file. It reads no records."""
        request: Any = http.request
        env = request.env
        if not env.user._is_internal():
            raise AccessError(env._("Only internal users can export a tile."))
        try:
            table = json.load(request.httprequest.files["table"])
            title, rows, formats = str(table["title"]), table["rows"], table["formats"]
            notes = list(table.get("notes", ()))
            if len(rows) * len(formats) + len(notes) > MAX_CELLS or len(formats) > _MAX_COLUMNS:
                raise UserError(env._("A tile's export holds at most %s cells.", MAX_CELLS))
            content = build_workbook(title, rows, formats, notes)
        except (KeyError, TypeError, ValueError, OverflowError) as error:
            raise UserError(env._("The table to export cannot be read: %s", error)) from error
        headers = [
            ("Content-Type", _XLSX),
            ("Content-Disposition", content_disposition(f"{title}.xlsx")),
        ]
        return request.make_response(content, headers=headers)

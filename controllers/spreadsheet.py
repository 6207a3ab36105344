import io
import json
import math
import re
from typing import Any

import xlsxwriter

from odoo import http
from odoo.exceptions import AccessError, UserError
from odoo.http import content_disposition

MAX_CELLS = 200_000
_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_MAX_COLUMNS = 256
_WIDEST = 60


def build_workbook(title: str, rows: list[list[object]], formats: list[str]) -> bytes:
    """The first row is the header. `formats` has each column's number format."""
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as workbook:
        name = re.sub(r"[\[\]:*?/\\'\x00-\x1f]", " ", title)[:31].strip()
        sheet = workbook.add_worksheet(name or None)
        sheet.freeze_panes(1, 0)
        bold = workbook.add_format({"bold": True})
        for x, (pattern, *cells) in enumerate(zip(formats, *rows, strict=True)):
            number = workbook.add_format({"num_format": str(pattern)})
            sheet.set_column(x, x, min(_WIDEST, max(len(str(cell)) for cell in cells) + 6))
            for y, cell in enumerate(cells):
                if isinstance(cell, (int, float)) and math.isfinite(cell):
                    sheet.write_number(y, x, cell, number)
                elif cell is not None:
                    # Not `write`, which makes a formula of "=1+1" and a link of an address.
                    sheet.write_string(y, x, str(cell), None if y else bold)
    return output.getvalue()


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
            if len(rows) * len(formats) > MAX_CELLS or len(formats) > _MAX_COLUMNS:
                raise UserError(env._("A tile's export holds at most %s cells.", MAX_CELLS))
            content = build_workbook(title, rows, formats)
        except (KeyError, TypeError, ValueError, OverflowError) as error:
            raise UserError(env._("The table to export cannot be read: %s", error)) from error
        headers = [
            ("Content-Type", _XLSX),
            ("Content-Disposition", content_disposition(f"{title}.xlsx")),
        ]
        return request.make_response(content, headers=headers)

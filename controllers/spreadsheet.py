import json
from collections.abc import Sequence
from typing import Any

from odoo import http
from odoo.exceptions import AccessError, UserError
from odoo.http import content_disposition

from ..models.workbook import XLSX, Sheet, workbook_of

MAX_CELLS = 200_000
_MAX_COLUMNS = 256


def build_workbook(
    title: str, rows: list[list[object]], formats: list[str], notes: Sequence[object] = ()
) -> bytes:
    return workbook_of([Sheet(title, rows, formats, notes)])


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
            ("Content-Type", XLSX),
            ("Content-Disposition", content_disposition(f"{title}.xlsx")),
        ]
        return request.make_response(content, headers=headers)

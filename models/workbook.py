"""Tables as an XLSX file."""

import io
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cache
from itertools import count
from typing import Any

import xlsxwriter

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_WIDEST = 60
_LONGEST_NAME = 31


@dataclass(frozen=True)
class Sheet:
    """The first row is the header. `formats` has each column's number format.

    A cell can have its own: `{"date": "2026-03-01", "format": "mmm yyyy"}`, or the same with
    `number`. The notes come below the table.
    """

    title: str
    rows: Sequence[Sequence[object]]
    formats: Sequence[str]
    notes: Sequence[object] = ()


def workbook_of(sheets: Sequence[Sheet]) -> bytes:
    output, taken = io.BytesIO(), {"history"}  # a name that Excel keeps for itself
    with xlsxwriter.Workbook(output, {"in_memory": True}) as workbook:
        for sheet in sheets:
            name = _free_name(sheet.title, taken)
            taken.add(name.lower())
            _write(workbook, workbook.add_worksheet(name), sheet)
    return output.getvalue()


def _free_name(title: str, taken: set[str]) -> str:
    name = re.sub(r"[\[\]:*?/\\'\x00-\x1f]", " ", title).strip() or "Sheet1"
    ends = (f" {number}" if number > 1 else "" for number in count(1))
    names = (name[: _LONGEST_NAME - len(end)].strip() + end for end in ends)
    return next(it for it in names if it.lower() not in taken)


def _write(workbook: Any, page: Any, sheet: Sheet) -> None:
    page.freeze_panes(1, 0)
    bold = workbook.add_format({"bold": True})
    style = cache(lambda it, align="": workbook.add_format({"num_format": it, "align": align}))
    for x, (pattern, *cells) in enumerate(zip(sheet.formats, *sheet.rows, strict=True)):
        page.set_column(x, x, min(_WIDEST, max(map(_width, cells)) + 6))
        for y, cell in enumerate(cells):
            if isinstance(cell, (int, float)) and math.isfinite(cell):
                page.write_number(y, x, cell, style(str(pattern)))
            elif isinstance(cell, dict) and "number" in cell:
                page.write_number(y, x, cell["number"], style(str(cell["format"])))
            elif isinstance(cell, dict):
                moment = datetime.fromisoformat(cell["date"])
                page.write_datetime(y, x, moment, style(str(cell["format"]), "left"))
            elif cell is not None:
                # Not `write`, which makes a formula of "=1+1" and a link of an address.
                page.write_string(y, x, str(cell), None if y else bold)
    for y, note in enumerate(sheet.notes, start=len(sheet.rows) + 1):
        page.write_string(y, 0, str(note))


def _width(cell: object) -> int:
    return len(str(cell.get("date", cell.get("number")) if isinstance(cell, dict) else cell))

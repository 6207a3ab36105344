"""A board's workbook: one sheet for its key figures, and one for each other tile."""

from collections.abc import Sequence
from typing import Any

from odoo.api import Environment

from ...workbook import Sheet, workbook_of
from ..figures import Json, TileFigure
from ..wording import days_text
from .contents import Content, having_of

_DATE_FORMATS = {
    "hour": "d mmm yyyy hh:mm",
    "day": "d mmm yyyy",
    "week": "d mmm yyyy",
    "month": "mmm yyyy",
    "year": "yyyy",
}


def board_workbook(board: Any, contents: Sequence[Content]) -> bytes:
    env = board.env
    figures = [it for it in contents if it.is_one_figure]
    others = [it for it in contents if it.figure and not it.is_one_figure]
    first = [_key_figures(env, board.name, figures)] if figures or not others else []
    return workbook_of([*first, *(_sheet(env, it) for it in others)])


def _format(env: Environment, result: Json) -> str:
    measure = result["measure"]
    if measure["unit"] in ("ratio", "percent"):
        return "0.0%" if measure["unit"] == "ratio" else '0.0"%"'
    digits = 0 if measure["type"] == "integer" else measure["digits"]
    if result["currency_id"]:
        digits = env["res.currency"].browse(result["currency_id"])["decimal_places"]
    return f"#,##0.{'0' * (2 if digits is None else digits)}".rstrip(".")


def _unit(env: Environment, result: Json) -> str:
    if result["currency_id"]:
        return str(env["res.currency"].browse(result["currency_id"])["symbol"])
    names = {"hours": env._("hours"), "minutes": env._("minutes"), "days": env._("days")}
    return names.get(result["measure"]["unit"], "")


def _heading(env: Environment, label: str, result: Json) -> str:
    return f"{label} ({unit})" if (unit := _unit(env, result)) else label


def _notes(figure: TileFigure) -> list[str]:
    companies = ", ".join(figure.tile.env.companies.mapped("name"))
    return [figure.tile.name, *figure.scope_notes, companies, *figure.warnings]


def _key_figures(env: Environment, title: str, contents: Sequence[Content]) -> Sheet:
    rows: list[list[object]] = [
        [
            *(env._("Figure"), env._("Value"), env._("Unit"), env._("Before")),
            *(env._("Target"), env._("Due so far"), env._("Notes")),
        ]
    ]
    for content in contents:
        figure: Any = content.figure
        result = figure.result
        if figure.error:
            rows.append([figure.tile.name, *[None] * 5, figure.error["message"]])
            continue
        target = content.whole_target or result.get("target", figure.target)
        values = (result["value"], result["previous"], target, result.get("expected"))
        value, *others = (
            {"number": it, "format": _format(env, result)} if isinstance(it, (int, float)) else it
            for it in values
        )
        earlier = result.get("previous_period")
        versus = [env._("vs %s", days_text(env, earlier))] if earlier else []
        notes = " · ".join([*figure.scope_notes, *versus, *figure.warnings])
        rows.append([figure.tile.name, value, _unit(env, result), *others, notes])
    return Sheet(title, rows, ["General"] * 7, [", ".join(env.companies.mapped("name"))])


def _sheet(env: Environment, content: Content) -> Sheet:
    figure: Any = content.figure
    if records := content.records:
        rows: list[Any] = [
            records.labels,
            *([value for value, _text in row] for row in records.rows),
        ]
        return Sheet(figure.tile.name, rows, ["General"] * len(records.labels), _notes(figure))
    result, levels = figure.result, figure.result["levels"]
    lines = result["rows"]
    # Each is a heading, its result, its key in a row and in the total, and that of the others.
    columns = [(result["measure"]["label"], result, "value", "others")]
    if earlier := result.get("previous_period"):
        columns.append((days_text(env, earlier), result, "previous", "others_previous"))
    if any(row.get("target") is not None for row in lines):
        # Rows that stop at yesterday have only the part of their target that was due by then.
        if not content.is_cut_short:
            columns.append((env._("Target"), result, "target", ""))
        columns.append((env._("Due so far"), result, "expected", ""))
    further = result.get("also", ())
    table: list[list[object]] = [
        [
            *(level["label"] for level in levels),
            *(_heading(env, label, own) for label, own, *_keys in columns),
            *(_heading(env, it["measure"]["label"], it) for it in further),
        ]
    ]
    for at, row in enumerate(lines):
        names = [_name(env, row, *level) for level in enumerate(levels)]
        table.append(
            [*names, *(row.get(it[2]) for it in columns), *(it["values"][at] for it in further)]
        )
    blank = [None] * (len(levels) - 1)
    is_whole = not having_of(result)
    if is_whole and result.get("others_count"):
        others = [*(result.get(it[3]) for it in columns), *(it.get("others") for it in further)]
        table.append([env._("Others"), *blank, *others])
    if is_whole and not result["asked"]["query"].get("running"):
        totals = [*(result.get(it[2]) for it in columns), *(it["value"] for it in further)]
        table.append([env._("Total"), *blank, *totals])
    formats = [_format(env, it) for it in (*(column[1] for column in columns), *further)]
    notes, kept = _notes(figure), result.get("kept", 0)
    if kept > len(lines):
        notes.append(env._("And %s more.", kept - len(lines)))
    return Sheet(figure.tile.name, table, ["General"] * len(levels) + formats, notes)


def _name(env: Environment, row: Json, at: int, level: Json) -> object:
    key, pattern = row["keys"][at], _DATE_FORMATS.get(level["granularity"])
    if not (pattern and isinstance(key, str)):
        return row["labels"][at]
    # In a spreadsheet's format, text between quotes is written as it is.
    mark = f'" ({days_text(env, row["days"])})"' if "days" in row else ""
    return {"date": key, "format": pattern + mark}

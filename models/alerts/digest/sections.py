"""What the mail's template draws for each tile. It has no picture and no script."""

from collections.abc import Sequence
from typing import Any

from ...tiles.tile import without
from ..figures import Json, TileFigure, limited_note
from ..wording import change_text, days_text, pace_text, value_text
from .contents import Content, having_of, is_timeline

# The workbook has the rest.
_MOST_ROWS = 10
_MOST_COLUMNS = 45
_COLUMN_HEIGHT = 72
_COLOURS = {"good": "#0b6b2d", "fair": "#7a5200", "bad": "#b3261e", "neutral": "#5f636f"}


def shared_notes(contents: Sequence[Content]) -> list[str]:
    """What holds for every figure is said once, above them."""
    figures = [it.figure for it in contents if it.figure and not it.figure.error]
    is_limited = figures and all(it.result.get("is_limited") for it in figures)
    return [limited_note(figures[0].tile.env)] if is_limited else []


def sections_of(contents: Sequence[Content]) -> list[Json]:
    said = shared_notes(contents)
    return [
        {"name": it.tile.name, **_section(it, said)}
        for it in contents
        if it.figure or it.text.strip()
    ]


def _section(content: Content, said: Sequence[str]) -> Json:
    figure = content.figure
    if figure is None:
        return {"shape": "text", "notes": "", "text": content.text.replace("**", "")}
    notes = [figure.error["message"]] if figure.error else figure.scope_notes + figure.warnings
    common = {"notes": " · ".join(it for it in notes if it not in said)}
    if content.is_one_figure:
        return {**common, **_figure(figure, content.whole_target)}
    if records := content.records:
        lines = [
            {"label": row[0][1], "details": " · ".join(text for _value, text in row[1:] if text)}
            for row in records.rows[:_MOST_ROWS]
        ]
        return {**common, **_list(figure, lines, figure.result["count"] - len(lines))}
    result = content.outline or figure.result
    if earlier := result.get("previous_period"):
        env = figure.tile.env
        days = days_text(env, earlier)
        note = (
            env._("The figures are those of %s", days) if _is_past(result) else env._("vs %s", days)
        )
        common["notes"] += f" · {note}"
    is_trend = is_timeline(result["levels"][0]) and content.tile.kind != "table" and result["count"]
    in_order = not result["asked"]["query"].get("order")
    return {**common, **(_trend if is_trend and in_order else _ranking)(figure, result)}


def _is_past(result: Json) -> bool:
    """Groups that have nothing now are listed with what they had."""
    return ["value", "=", 0] in having_of(result) and "previous_period" in result


def _remark(text: str, tone: str = "neutral") -> Json:
    return {"text": text, "colour": _COLOURS[tone]}


def _remarks(figure: TileFigure, held: Json, result: Json) -> list[Json]:
    """Its change and its pace."""
    env, remarks = figure.tile.env, []
    good = (figure.tile.options or {}).get("good") or result.get("indicator", {}).get("good", "up")
    if change := change_text(env, held, result, good):
        remarks.append(_remark(*change))
    if "pace" in held:
        remarks.append(_remark(pace_text(env, held, result), held["pace"]["tone"]))
    return remarks


def _figure(figure: TileFigure, whole_target: float | None) -> Json:
    env, result = figure.tile.env, figure.result
    if figure.error:
        return {"shape": "figure", "value": figure.text, "remarks": []}
    remarks = [_remark(figure.verdict)] if figure.verdict else _remarks(figure, result, result)
    if not figure.verdict and result.get("previous_period") and result["previous"] is not None:
        days, value = days_text(env, result["previous_period"]), figure.format(result["previous"])
        remarks.insert(1, _remark(env._("vs %(days)s: %(value)s", days=days, value=value)))
    if whole_target:
        end = result["value"] * whole_target / result["target"]
        words = {"target": figure.format(whole_target), "end": figure.format(end)}
        remarks.append(
            _remark(env._("On pace for %(end)s, of a whole target of %(target)s", **words))
        )
    return {"shape": "figure", "value": figure.text, "remarks": remarks}


def _list(figure: TileFigure, lines: list[Json], more: int) -> Json:
    env = figure.tile.env
    end = env._("And %s more.", more) if more else "" if lines else env._("No data to display")
    return {"shape": "list", "lines": lines, "end": end}


def _size(value: Any) -> float:
    return abs(value) if isinstance(value, (int, float)) else 0


def _label(figure: TileFigure, row: Json) -> str:
    label = " / ".join(row["labels"])
    return days_text(figure.tile.env, row["days"]) if "days" in row else label


def _ranking(figure: TileFigure, result: Json) -> Json:
    env, further = figure.tile.env, result.get("also", ())
    rows = result["rows"]
    is_past, is_whole = _is_past(result), not having_of(result)
    key = "previous" if is_past else "value"
    largest = max((_size(row[key]) for row in rows), default=0) or 1

    def line(label: str, held: Json, values: Sequence[Any]) -> Json:
        pairs = zip(further, values, strict=True)
        return {
            "label": label,
            "value": value_text(env, held[key], result),
            "details": " · ".join(
                f"{it['measure']['label']} {value_text(env, own, it)}" for it, own in pairs
            ),
            "remarks": [] if is_past else _remarks(figure, held, result),
        }

    lines = [
        line(_label(figure, row), row, [it["values"][at] for it in further])
        | {"width": round(100 * _size(row[key]) / largest)}
        for at, row in enumerate(rows[:_MOST_ROWS])
    ]
    if lines and result.get("others_count") and len(rows) <= _MOST_ROWS and is_whole:
        others = {"value": result["others"], "previous": result.get("others_previous")}
        lines.append(line(env._("Others"), others, [it.get("others") for it in further]))
    if lines and is_whole and not result["asked"]["query"].get("running"):
        # The company's pace says nothing of a list whose rows have no targets.
        has_targets = any(row.get("target") is not None for row in rows)
        total = result if has_targets else without(result, "pace")
        lines.append(
            line(env._("Total"), total, [it["value"] for it in further]) | {"is_total": True}
        )
    return _list(figure, lines, result.get("kept", len(rows)) - len(rows[:_MOST_ROWS]))


def _trend(figure: TileFigure, result: Json) -> Json:
    env, today = figure.tile.env, result.get("today", "9999")
    dated = [row for row in result["rows"] if row["keys"][0]]
    last = max(
        (at for at, row in enumerate(dated) if row["keys"][0][:10] <= today or row["count"]),
        default=0,
    )
    is_so_far = result.get("is_balance") or result["asked"]["query"].get("running")
    if is_so_far:
        dated = [row for row in dated if row["keys"][0][:10] <= today] or dated
    rows = dated[: last + 1][-_MOST_COLUMNS:]
    if not rows:
        return _list(figure, [], 0)

    def label(row: Json) -> str:
        # What has added up since the start is not the figure of the last bucket's days.
        if is_so_far and "days" in row:
            day = min(row["days"]["to"], today)
            return days_text(env, {"from": day, "to": day})
        return _label(figure, row)

    largest = max(_size(row["value"]) for row in rows) or 1
    highest = max(rows, key=lambda row: row["value"] or 0)
    columns = [
        {
            "height": max(1, round(_COLUMN_HEIGHT * _size(row["value"]) / largest)),
            "colour": "#d9534f"
            if (row["value"] or 0) < 0
            else "#a6d3f8"
            if "days" in row
            else "#4ea7f2",
            "title": f"{label(row)}: {value_text(env, row['value'], result)}",
        }
        for row in rows
    ]
    named = [(env._("Highest"), highest), (env._("Latest"), rows[-1])]
    if lowest := min(
        (row for row in rows if (row["value"] or 0) < 0), key=lambda row: row["value"], default=None
    ):
        named.insert(1, (env._("Lowest"), lowest))
    lines: list[Json] = [
        {"label": f"{word}: {label(row)}", "value": value_text(env, row["value"], result)}
        for word, row in named[highest is rows[-1] :]
    ]
    if result["asked"]["query"].get("running") == "period" and not result.get("is_balance"):
        lines.pop()  # the latest is the total
        is_so_far = False
    if not is_so_far:
        total = {"label": env._("Total"), "value": value_text(env, result["value"], result)}
        lines.append({**total, "remarks": _remarks(figure, result, result), "is_total": True})
    ends = [rows[0]["labels"][0], rows[-1]["labels"][0] if len(rows) > 1 else ""]
    return {"shape": "list", "columns": columns, "ends": ends, "lines": lines, "end": ""}

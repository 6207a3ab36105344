"""Figures and dates for a message, written as `src/core/format.ts` writes them on a board."""

from collections.abc import Mapping
from datetime import date
from typing import Any

from babel.dates import format_interval

from odoo.api import Environment
from odoo.tools import float_round
from odoo.tools.misc import (
    babel_locale_parse,
    format_amount,
    format_date,
    format_datetime,
    formatLang,
    get_lang,
)


def value_text(env: Environment, value: float | str | None, result: Mapping[str, Any]) -> str:
    if value is None:
        return "—"
    measure = result["measure"]
    if isinstance(value, str):
        return str((format_date if measure["type"] == "date" else format_datetime)(env, value))
    if unit := measure.get("unit"):
        return _in_unit(env, value, unit)
    if currency_id := result["currency_id"]:
        return format_amount(env, value, env["res.currency"].browse(currency_id))
    is_whole = measure["type"] == "integer" and value == int(value)
    digits = 2 if measure["digits"] is None else measure["digits"]
    return _number(env, value, 0 if is_whole else digits)


def _in_unit(env: Environment, value: float, unit: str) -> str:
    if unit in ("ratio", "percent"):
        return f"{_number(env, value * 100 if unit == 'ratio' else value, 1)}%"
    if unit == "days":
        days = float_round(value, 1)
        number = _number(env, days, int(not days.is_integer()))
        return env._("%s day", number) if abs(days) == 1 else env._("%s days", number)
    whole, sixtieths = divmod(int(float_round(abs(value) * 60, 0)), 60)
    time = f"{'-' if value < 0 else ''}{whole}:{sixtieths:02}"
    return time if unit == "hours" else env._("%s min", time)


def _number(env: Environment, value: float, digits: int) -> str:
    """Halves go up, as they do on the board."""
    return formatLang(env, value, digits=digits, rounding_method="HALF-UP")


def days_text(env: Environment, days: Mapping[str, str], today: str | None = None) -> str:
    """Given `today`, days that have not all passed say how far they have come."""
    if today and days["from"] <= today < days["to"]:
        day = days_text(env, {"from": today, "to": today})
        return env._("%(days)s, as of %(day)s", days=days_text(env, days), day=day)
    first, last = (date.fromisoformat(days[key]) for key in ("from", "to"))
    locale = babel_locale_parse(get_lang(env).code)
    return " ".join(format_interval(first, last, "yMMMd", locale=locale).split())


def share_text(env: Environment, ratio: float) -> str:
    return f"{_number(env, ratio * 100, int(abs(ratio) < 1)).removesuffix(_number(env, 0, 1)[1:])}%"


def _distance(env: Environment, gap: float, result: Mapping[str, Any]) -> str:
    """A percentage of a percentage would be misread."""
    scale = {"ratio": 100, "percent": 1}.get(result["measure"].get("unit"))
    if scale:
        return env._("%s pts", _number(env, abs(gap) * scale, 1))
    is_whole = result["measure"]["type"] == "integer" and round(gap)
    return value_text(env, abs(round(gap) if is_whole else gap), result)


def change_text(
    env: Environment, held: Mapping[str, Any], result: Mapping[str, Any], good: str
) -> tuple[str, str] | None:
    """Of a row or a total, with its tone."""
    value, previous = held["value"], held.get("previous")
    if not (isinstance(value, (int, float)) and isinstance(previous, (int, float))):
        return None
    if not (difference := round(value - previous, 9)):
        return env._("No change"), "neutral"
    text = share_text(env, abs(difference / previous)) if previous else env._("New")
    if result["measure"].get("unit") in ("ratio", "percent"):
        text = _distance(env, difference, result)
    tone = (
        "neutral" if good == "neither" else "good" if (difference > 0) == (good == "up") else "bad"
    )
    return f"{'▲' if difference > 0 else '▼'} {text}", tone


def pace_text(env: Environment, held: Mapping[str, Any], result: Mapping[str, Any]) -> str:
    """Against what was due by the last of the figure's days."""
    gap, due = held["pace"]["gap"], held["expected"]
    is_whole = result["measure"]["type"] == "integer"
    words = {
        "gap": _distance(env, gap, result),
        "due": value_text(env, round(due) if is_whole else due, result),
    }
    # A rate or a ceiling is not something that falls due.
    is_rate = result["measure"].get("unit") in ("ratio", "percent")
    if gap and (is_rate or result["indicator"]["good"] == "down"):
        if gap > 0:
            return env._("%(gap)s over the target of %(due)s", **words)
        return env._("%(gap)s under the target of %(due)s", **words)
    if gap > 0:
        return env._("%(gap)s over the %(due)s due", **words)
    return env._("%(gap)s under the %(due)s due", **words) if gap else env._("Target met")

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

"""How a figure stands against its tile's target or thresholds, in the tile's own words."""

import math

from odoo.tools.misc import formatLang

from .readings import Reading, query_of


def verdict(reading: Reading) -> str:
    if reading.number is None:
        return ""
    if reading.tile.kind == "light":
        return _of_light(reading, reading.number)
    return _of_target(reading, reading.number) if reading.tile.kind in ("gauge", "progress") else ""


def _of_light(reading: Reading, value: float) -> str:
    env, options = reading.tile.env, reading.tile.options or {}
    amber, red = options.get("amber"), options.get("red")
    if amber is None or red is None:
        return ""
    worse = -1 if options.get("good") == "up" else 1
    if value * worse > red * worse:
        return env._("Needs action")
    return env._("Keep an eye on it") if value * worse >= amber * worse else env._("All is well")


def _of_target(reading: Reading, value: float) -> str:
    env, target = reading.tile.env, (reading.tile.options or {}).get("target")
    if target and isinstance(target, dict):
        [result] = env["owlboard.metrics"].evaluate([query_of(reading.tile, of_target=True)])
        target = result.get("value")
    if not isinstance(target, (int, float)) or target <= 0:
        return ""
    percent = formatLang(env, math.floor(value / target * 100 + 1e-9), digits=0)
    return env._("%(value)s of %(target)s", value=f"{percent}%", target=reading.format(target))

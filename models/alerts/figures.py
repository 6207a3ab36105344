"""A tile's one figure in its board's default period, written out for a message."""

import math
from dataclasses import dataclass
from typing import Any

from odoo.api import Environment
from odoo.tools.misc import format_amount, format_date, format_datetime, formatLang

Json = dict[str, Any]


@dataclass(frozen=True)
class TileFigure:
    tile: Any
    result: Json
    target: object = None

    @property
    def error(self) -> Json | None:
        return self.result.get("error")

    @property
    def is_forbidden(self) -> bool:
        return bool(self.error and self.error["code"] == "access")

    @property
    def number(self) -> float | None:
        value = self.result.get("value")
        return value if isinstance(value, (int, float)) else None

    @property
    def warnings(self) -> list[str]:
        return [warning["message"] for warning in self.result.get("warnings", ())]

    @property
    def text(self) -> str:
        return self.format(self.result.get("value"))

    @property
    def verdict(self) -> str:
        """The kind's own word for the figure, or how much of its target it is."""
        if self.number is None:
            return ""
        if own := self.result["tile"].get("verdict"):
            return str(own["label"])
        if not isinstance(self.target, (int, float)) or self.target <= 0:
            return ""
        env = self.tile.env
        percent = formatLang(env, math.floor(self.number / self.target * 100 + 1e-9), digits=0)
        return env._(
            "%(value)s of %(target)s", value=f"{percent}%", target=self.format(self.target)
        )

    def format(self, value: float | str | None) -> str:
        env: Environment = self.tile.env
        if value is None:
            return "—"
        measure = self.result["measure"]
        if isinstance(value, str):
            return str((format_date if measure["type"] == "date" else format_datetime)(env, value))
        if measure.get("unit") == "ratio":
            return f"{_number(env, value * 100, 1)}%"
        if currency_id := self.result["currency_id"]:
            return format_amount(env, value, env["res.currency"].browse(currency_id))
        is_whole = measure["type"] == "integer" and value == int(value)
        digits = 2 if measure["digits"] is None else measure["digits"]
        return _number(env, value, 0 if is_whole else digits)


def _number(env: Environment, value: float, digits: int) -> str:
    """Halves go up, as they do on the board."""
    return formatLang(env, value, digits=digits, rounding_method="HALF-UP")


def read_tiles(tiles: Any) -> list[TileFigure]:
    """As the tiles' own user, in one call of the engine."""
    results = tiles.env["owlboard.metrics"].evaluate([tile._figure("total") for tile in tiles])
    return [TileFigure(*pair) for pair in zip(tiles, results, strict=True)]


def read_for_digest(tiles: Any) -> list[TileFigure]:
    """The same, each with the period before and its target."""
    metrics = tiles.env["owlboard.metrics"]
    results = metrics.evaluate([tile._figure("compared") for tile in tiles])
    aiming = tiles.filtered(lambda tile: tile._as_read()[0].has_target)
    answers = metrics.evaluate([tile._figure("target") for tile in aiming]) if aiming else []
    targets = {
        # A target that is a plain number needs no query.
        tile: (tile.options or {}).get("target") if answer.get("absent") else answer.get("value")
        for tile, answer in zip(aiming, answers, strict=True)
    }
    return [
        TileFigure(tile, it, targets.get(tile)) for tile, it in zip(tiles, results, strict=True)
    ]

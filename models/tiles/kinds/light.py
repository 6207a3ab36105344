from odoo.tools.translate import LazyTranslate

from ....engine import invalid
from ..checks import is_number
from ..kind import Verdict
from ..tile import Tile
from .formula import CALCULATED, TakesFormula

_lt = LazyTranslate(__name__)


class TrafficLight(TakesFormula):
    can_keep_history = False  # it draws no trend
    options = {**TakesFormula.options, "amber": None, "red": None, "good": "down"}
    takes = {**CALCULATED, "amber": float, "red": float, "good": ("up", "down")}

    def verdict(self, tile: Tile, value: float) -> Verdict | None:
        """Amber includes both thresholds."""
        amber, red = tile.options["amber"], tile.options["red"]
        if not (is_number(amber) and is_number(red)):
            return None
        worse = -1 if tile.options["good"] == "up" else 1
        if value * worse > red * worse:
            return Verdict("bad", _lt("Needs action"))
        if value * worse >= amber * worse:
            return Verdict("fair", _lt("Keep an eye on it"))
        return Verdict("good", _lt("All is well"))

    def check(self, tile: Tile) -> None:
        amber, red, good = (tile.options[name] for name in ("amber", "red", "good"))
        if not (is_number(amber) and is_number(red)):
            raise invalid(_lt("A traffic light needs two numbers, “amber” and “red”."))
        if good == "up" and red > amber:
            raise invalid(
                _lt("Where more is better, the red threshold cannot be above the amber one.")
            )
        if good != "up" and red < amber:
            raise invalid(
                _lt("Where less is better, the red threshold cannot be below the amber one.")
            )
        return super().check(tile)

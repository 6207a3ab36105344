from ..tile import Tile
from .formula import CALCULATED, TakesFormula


class AgainstTarget(TakesFormula):
    """Gauges and progress bars."""

    has_target = True
    can_pin = False  # a pin has no room for the target
    can_keep_history = False  # it draws no trend
    takes = {**CALCULATED, "target": float, "target_action": str}

    def shows_pace(self, tile: Tile) -> bool:
        return tile.options.get("target") is None

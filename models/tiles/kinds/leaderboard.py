from ..kind import GOOD, TileKind
from ..tile import Query, Tile


class Leaderboard(TileKind):
    has_rows = True
    has_pace = True
    row_limit = 10
    options = {"compare": False}
    takes = {"compare": bool, "good": GOOD}

    def queries(self, tile: Tile) -> dict[str, Query]:
        return {"main": {"order": "value desc", **super().queries(tile)["main"]}}

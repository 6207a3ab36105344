from ..kind import TileKind
from ..tile import Query, Tile, over_time


class KeyFigure(TileKind):
    has_figure = True
    options = {"compare": True, "sparkline": True}

    def queries(self, tile: Tile) -> dict[str, Query]:
        queries, total = super().queries(tile), self.total(tile)
        if tile.options["sparkline"] and total.get("date_field"):
            queries["trend"] = {**total, "groupby": [over_time(total)]}
        return queries

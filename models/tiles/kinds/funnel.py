from ..kind import TileKind
from ..tile import Query, Tile


class Funnel(TileKind):
    has_rows = True
    row_limit = 20
    takes = {}

    def queries(self, tile: Tile) -> dict[str, Query]:
        main = super().queries(tile)["main"]
        # Stages and statuses come in their own order, not by size.
        return {"main": {"order": main["groupby"][0], **main}}

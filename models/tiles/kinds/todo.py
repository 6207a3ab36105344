from ..kind import TileKind
from ..tile import Query, Tile


class TodoList(TileKind):
    needs_board = True
    takes = {}

    def queries(self, tile: Tile) -> dict[str, Query]:
        return {}

from ....engine import split_extra_measures
from ..checks import check_query
from ..kind import TileKind
from ..tile import Query, Tile


class Table(TileKind):
    has_rows = True
    row_limit = 50
    options = {"measures": None}

    def queries(self, tile: Tile) -> dict[str, Query]:
        main, measures = super().queries(tile)["main"], tile.options["measures"]
        return {"main": main if measures is None else {**main, "also": measures}}

    def check(self, tile: Tile) -> None:
        for measure in split_extra_measures({"also": tile.options["measures"]})[1]:
            check_query({"model": "base", "measure": measure})

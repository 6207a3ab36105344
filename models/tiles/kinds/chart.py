from ..further import check_further_figures, with_further_figures
from ..kind import TileKind
from ..tile import Query, Tile, without

_STEPS = ("hour", "day", "week", "month", "quarter", "year", "fiscal_quarter", "fiscal_year")
_MOST_SERIES = 12


class AxisChart(TileKind):
    has_rows = True
    has_pace = True
    options = {"compare": False, "measures": None}
    takes = {"compare": bool, "measures": object, "stacked": bool, "horizontal": bool, "own": bool}

    def shows_pace(self, tile: Tile) -> bool:
        return super().shows_pace(tile) and len(tile.query["groupby"]) == 1

    def check(self, tile: Tile) -> None:
        check_further_figures(tile)

    def queries(self, tile: Tile) -> dict[str, Query]:
        main = super().queries(tile)["main"]
        if len(main["groupby"]) < 2:
            return {"main": with_further_figures(tile, main)}
        if not main.get("limit") or main.get("series_limit"):
            return {"main": main}
        # The first N cells would be parts of a few bars, each of which looks whole.
        dates = [spec for spec in main["groupby"] if spec.partition(":")[2] in _STEPS]
        if not dates:
            return {"main": {**main, "series_limit": _MOST_SERIES}}
        groupby = list(dict.fromkeys([dates[0], *main["groupby"]]))
        rest = without(main, "limit", "order")
        return {"main": {**rest, "groupby": groupby, "series_limit": main["limit"]}}


class Pie(TileKind):
    has_rows = True
    row_limit = 10
    takes = {}

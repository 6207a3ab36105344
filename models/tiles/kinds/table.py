from ..further import check_further_figures, with_further_figures
from ..kind import GOOD, TileKind
from ..tile import Query, Tile, without

# Of a pivot: its columns of names, and the most of time or of bands.
_NAMED_COLUMNS = 12
_ORDERED_COLUMNS = 60


class Table(TileKind):
    has_rows = True
    has_pace = True
    row_limit = 50
    options = {"measures": None, "compare": False, "pivot": False}
    takes = {"measures": object, "compare": bool, "pivot": bool, "share": bool, "good": GOOD}

    def queries(self, tile: Tile) -> dict[str, Query]:
        main = super().queries(tile)["main"]
        if tile.options["pivot"] and len(main["groupby"]) == 2:
            return _pivot(tile, without(main, "order", "running"))
        if main.get("running") or tile.is_balance_by_date:
            main = without(main, "limit", "order")  # each row rests on those before it
        return {"main": with_further_figures(tile, main)}

    def shows_pace(self, tile: Tile) -> bool:
        return super().shows_pace(tile) and len(tile.query["groupby"]) == 1

    def check(self, tile: Tile) -> None:
        check_further_figures(tile)


def _is_ordered(spec: str) -> bool:
    return ":" in spec


def _pivot(tile: Tile, query: Query) -> dict[str, Query]:
    """Subtotals are figures of their own, since averages and ratios do not add up."""
    down, across = sorted(query["groupby"], key=_is_ordered)
    whole = without(query, "limit", "having", "compare")
    width = {} if _is_ordered(across) else {"limit": _NAMED_COLUMNS}
    rows = {**(query if query.get("having") else without(query, "compare")), "groupby": [down]}
    if _is_ordered(down):
        rows = without(rows, "limit")
    cells = {**whole, "groupby": [down, across]}
    # Otherwise only the engine's grid can tell which rows are shown, so all cells are fetched.
    if "limit" in rows and not (query.get("having") or tile.is_formula or tile.is_balance_by_date):
        cells |= {"limit": rows["limit"], "series_limit": width.get("limit", _ORDERED_COLUMNS)}
    return {"main": cells, "down": rows, "across": {**whole, "groupby": [across], **width}}

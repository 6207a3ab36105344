from odoo.tools.translate import LazyTranslate

from ....engine import invalid
from ..checks import check_query, is_number
from ..kind import TileKind
from ..tile import Query, Tile, total_of

_lt = LazyTranslate(__name__)


class Heatmap(TileKind):
    has_rows = True
    row_limit = 400
    options = {"capacity": 0}
    takes = {"capacity": float}
    titles = {"capacity": _lt("Capacity")}
    unfiltered = ("capacity",)  # capacities are looked up, not counted

    def queries(self, tile: Tile) -> dict[str, Query]:
        main, capacity = super().queries(tile)["main"], tile.options["capacity"]
        if len(main["groupby"]) < 2:
            raise invalid(_lt("A heatmap needs two fields to group by."))
        down, across = main["groupby"][:2]
        # Once the tile is grouped by something else, its capacities no longer apply.
        if not (
            isinstance(capacity, dict)
            and capacity["via"].startswith(f"{down}.")
            and capacity["query"].get("groupby", [])[1:2] == [across]
        ):
            return {"main": main}
        links = {**total_of(main), "measure": "__count", "groupby": [down, capacity["via"]]}
        return {"main": main, "capacity": tile.in_period(capacity["query"]), "links": links}

    def check(self, tile: Tile) -> None:
        capacity = tile.options["capacity"]
        if isinstance(capacity, dict) and isinstance(capacity.get("via"), str):
            check_query(capacity.get("query"))
        elif not is_number(capacity):
            raise invalid(_lt("The capacity must be a number, or have a “query” and a “via”."))

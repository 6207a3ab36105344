from odoo.tools.translate import LazyTranslate

from ....engine import invalid
from ..checks import check_query
from ..further import check_further_figures, with_further_figures
from ..kind import GOOD, TileKind
from ..tile import Query, Tile, over_time

_lt = LazyTranslate(__name__)

# The records without a value may lead, and the next two may be level.
_LEADERS = 3


class KeyFigure(TileKind):
    has_figure = True
    has_pace = True
    options = {"compare": True, "sparkline": True, "measures": None, "top": None}
    takes = {"compare": bool, "sparkline": bool, "measures": object, "top": str, "good": GOOD}

    def queries(self, tile: Tile) -> dict[str, Query]:
        total = self.total(tile)
        if top := tile.options["top"]:
            return {"main": {**total, "groupby": [top], "order": "value desc", "limit": _LEADERS}}
        queries = {"main": with_further_figures(tile, self.compared(tile))}
        if tile.options["sparkline"] and total.get("date_field"):
            queries["trend"] = {**total, "groupby": [over_time(total)]}
        return queries

    def shows_pace(self, tile: Tile) -> bool:
        return super().shows_pace(tile) and not tile.options["top"]

    def abilities_of(self, tile: Tile) -> list[str]:
        """They are all about the total, which a tile that names a leader does not show."""
        return [] if tile.options["top"] else self.abilities

    def check(self, tile: Tile) -> None:
        check_further_figures(tile)
        if top := tile.options["top"]:
            if not isinstance(top, str):
                raise invalid(_lt("“top” must name one field or dimension."))
            check_query({"model": "base", "groupby": [top]})

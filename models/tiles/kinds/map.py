from odoo.tools.translate import LazyTranslate

from ....engine import invalid
from ..kind import TileKind
from ..tile import Query, Tile

_lt = LazyTranslate(__name__)


class CountryMap(TileKind):
    has_rows = True
    takes = {}

    def queries(self, tile: Tile) -> dict[str, Query]:
        main = super().queries(tile)["main"]
        if len(main["groupby"]) > 1:
            raise invalid(_lt("A map is split by a country, and by nothing else."))
        return {"main": {"order": "value desc", **main}}

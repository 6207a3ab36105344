from odoo.tools.translate import LazyTranslate

from ....engine import invalid, is_indicator_query
from ..kind import TileKind
from ..tile import Query, Tile, without

_lt = LazyTranslate(__name__)


def _refuse_indicator(tile: Tile) -> None:
    if is_indicator_query(tile.query):
        raise invalid(_lt("A record list takes a model, not an indicator."))


class RecordList(TileKind):
    """The engine only counts the records. The browser reads them by the result's domain."""

    options = {"fields": [], "sort": ""}
    takes = {"fields": list, "sort": str}

    def total(self, tile: Tile) -> Query:
        return without(super().total(tile), "measure")

    def queries(self, tile: Tile) -> dict[str, Query]:
        # A tile in a component is never saved, and so never checked.
        _refuse_indicator(tile)
        return super().queries(tile)

    def watched(self, tile: Tile) -> list[Query]:
        return [{**self.total(tile), "fields": tile.options["fields"]}]

    def check(self, tile: Tile) -> None:
        _refuse_indicator(tile)
        names = tile.options["fields"]
        if not isinstance(names, list) or not all(isinstance(name, str) for name in names):
            raise invalid(_lt("Write “fields” as a list of names."))
        if not isinstance(tile.options["sort"], str):
            raise invalid(_lt("Write “sort” as text, such as “name desc”."))

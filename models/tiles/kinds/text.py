from odoo.tools.translate import LazyTranslate

from ....engine import invalid
from ..kind import TileKind
from ..tile import Query, Tile

_lt = LazyTranslate(__name__)

MAX_TEXT = 20_000


class Text(TileKind):
    options = {"text": ""}

    def queries(self, tile: Tile) -> dict[str, Query]:
        return {}

    def check(self, tile: Tile) -> None:
        text = tile.options["text"]
        if not isinstance(text, str) or len(text) > MAX_TEXT:
            raise invalid(_lt("The text must have at most %s characters.", MAX_TEXT))

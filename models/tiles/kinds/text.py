from odoo.tools.translate import LazyTranslate

from ....engine import invalid
from ...texts import as_texts
from ..kind import TileKind
from ..tile import Query, Tile

_lt = LazyTranslate(__name__)

MAX_TEXT = 20_000


class Text(TileKind):
    suits_any_record = True
    options = {"text": ""}
    translated = ("text",)
    takes = {"text": object}

    def queries(self, tile: Tile) -> dict[str, Query]:
        return {}

    def check(self, tile: Tile) -> None:
        text = tile.options["text"]
        if isinstance(text, dict) and not as_texts(text):
            raise invalid(_lt("Each language that the text names needs a text of its own."))
        texts = text.values() if isinstance(text, dict) else [text]
        if not all(isinstance(it, str) and len(it) <= MAX_TEXT for it in texts):
            raise invalid(_lt("The text must have at most %s characters.", MAX_TEXT))

"""Notes what each preset was when it was installed, so that it can follow later releases.

`presets.json` has the presets as they were before indicators.
"""

import json
from pathlib import Path
from typing import Any

from odoo.api import SUPERUSER_ID, Environment
from odoo.sql_db import Cursor

Json = dict[str, Any]

# Where the first release's queries differed from those in that file.
_FIRST_RELEASE = {
    ("invoicing", "invoiced_by_month"): {"period": "last_365_days"},
    ("purchase", "top_products"): {"limit": 6},
    ("sales", "revenue_by_month"): {"period": "last_365_days"},
}


def migrate(cr: Cursor, version: str) -> None:
    documents = json.loads(Path(__file__).with_name("presets.json").read_text("utf-8"))
    presets = Environment(cr, SUPERUSER_ID, {})["owlboard.preset"]
    for preset in presets.search([("name", "in", list(documents)), ("board_id", "!=", False)]):
        document, board = documents[preset.name], preset.board_id
        # The preset's own tiles were made with it. A later one is a user's, however alike.
        own = board.tile_ids.filtered(lambda it, made=board.create_date: it.create_date == made)
        tiles = {it["key"]: _entry(preset.name, it, own.sorted("id")) for it in document["tiles"]}
        preset.shipped = {**document, "tiles": tiles}


def _entry(preset: str, item: Json, tiles: Any) -> Json:
    """Without an id if users have changed or removed the tile."""
    earlier = _FIRST_RELEASE.get((preset, item["key"]))
    for shipped in [item, *([{**item, "query": item["query"] | earlier}] if earlier else [])]:
        for tile in tiles:
            if all(tile[key] == shipped.get(key, False) for key in ("kind", "query", "options")):
                return {**shipped, "id": tile.id}
    return {**item, "id": None}

import copy
import json
from collections.abc import Iterator

from odoo import api, models
from odoo.exceptions import UserError

from .decoding import decode_upload
from .missing import missing_fields
from .owlboard_board_reader import BOARD_KEYS, FORMAT, TILE_KEYS
from .references import external_id, find_records, name_records
from .tile_queries import Json, tile_queries

_PROBLEMS_SHOWN = 20


class OwlboardBoard(models.Model):
    """Moves boards between databases, as the files that docs/reference/board-files.md describes."""

    _inherit = "owlboard.board"

    @api.readonly
    def export_json(self) -> str:
        self.ensure_one()
        self.check_access("read")
        tiles = [_exported(tile, TILE_KEYS) for tile in self["tile_ids"]]
        for model, query in self._domains_in(tiles):
            query["domain"] = name_records(model, query["domain"])
        used = {str(query.get("model")) for tile in tiles for _stored, query in tile_queries(tile)}
        document = {
            "format": FORMAT,
            **_exported(self, BOARD_KEYS),
            "modules": sorted(
                {self.env[name]._original_module or "base" for name in used if name in self.env}
            ),
            "groups": [external_id(group) or {"name": group.name} for group in self["group_ids"]],
            "tiles": tiles,
        }
        # Plain ASCII, which every editor and code page leaves as it is.
        return json.dumps(document, indent=2) + "\n"

    @api.model
    def import_file(self, upload: object) -> int:
        """Creates the whole board from a base64 file, or says all that it lacks."""
        self.browse().check_access("create")
        reader = self.env["owlboard.board.reader"]
        document = dict(reader._parse(decode_upload(self.env, upload)))
        if not self.env.user.has_group("web_owlboard.group_manager"):
            document.pop("groups", None)  # only managers share
        tiles = reader._tiles(document)
        problems = [
            self.env._("The module “%s” is not installed.", name)
            for name in reader._missing_modules(document)
        ]
        reader._groups(document, problems)
        for model, query in self._domains_in(tiles):
            query["domain"] = find_records(model, query["domain"], problems)
        problems += missing_fields(self.env, tiles, document.get("filters"))
        if problems:
            lines = [f"• {problem}" for problem in dict.fromkeys(problems)]
            if len(lines) > _PROBLEMS_SHOWN:
                lines[_PROBLEMS_SHOWN:] = ["…"]
            raise UserError("\n".join([self.env._("Nothing was imported."), *lines]))
        return int(reader._create_board(document).id)

    def _domains_in(self, tiles: list[Json]) -> Iterator[tuple[models.BaseModel, Json]]:
        for tile in tiles:
            for stored, query in tile_queries(tile):
                model = query.get("model")
                if isinstance(stored.get("domain"), str) and str(model) in self.env:
                    yield self.env[str(model)], stored


def _exported(record: models.BaseModel, keys: dict[str, type]) -> Json:
    names = record._fields["name"]._get_stored_translations(record)  # type: ignore[attr-defined]
    values = {key: copy.deepcopy(record[key]) for key in keys if record[key] is not False}
    return {"name": names if len(set(names.values())) > 1 else record["name"], **values}

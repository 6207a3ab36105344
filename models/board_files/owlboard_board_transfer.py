import copy
import json
import logging
from collections.abc import Iterator

from odoo import api, models
from odoo.exceptions import UserError

from ..boards.missing import missing_fields
from ..indicators.library import keys_in, main_models, parts_of
from ..texts import exported_texts
from ..tiles.tile_queries import Json, tile_queries
from .carried_indicators import exported_indicators, import_indicators
from .decoding import decode_upload
from .oversights import in_tile
from .owlboard_board_reader import FORMAT
from .references import Aliases, external_id, find_records, name_records
from .spelling import BOARD_KEYS, TILE_KEYS

_logger = logging.getLogger(__name__)

_PROBLEMS_SHOWN = 20


class OwlboardBoard(models.Model):
    """Moves boards between databases, as the files that docs/reference/board-files.md describes."""

    _inherit = "owlboard.board"

    @api.readonly
    def export_json(self) -> str:
        self.ensure_one()
        self.check_access("read")
        tiles = [_exported(tile, TILE_KEYS) for tile in self["tile_ids"]]
        for model, aliases, query in self._domains_in(tiles):
            query["domain"] = name_records(model, query["domain"], aliases)
        library = self.env["owlboard.indicator"]._library()
        queries = [query for tile in tiles for _stored, query in tile_queries(tile)]
        used = {str(name) for query in queries for name in main_models(library, query)}
        has_indicators = bool(keys_in(tiles))
        document = {
            "format": FORMAT if has_indicators else 1,
            **_exported(self, BOARD_KEYS),
            "modules": sorted(
                {self.env[name]._original_module or "base" for name in used if name in self.env}
            ),
            "groups": [external_id(group) or {"name": group.name} for group in self["group_ids"]],
            **({"indicators": exported_indicators(self.env, tiles)} if has_indicators else {}),
            "tiles": tiles,
        }
        # Plain ASCII, which every editor and code page leaves as it is.
        return json.dumps(document, indent=2) + "\n"

    @api.model
    def import_file(self, upload: object, with_warnings: bool = False) -> int | Json:
        """Creates the whole board from a base64 file, or says all that it lacks.

        Gives its id, or that and the warnings. They are logged if the caller does not take them.
        """
        self.browse().check_access("create")
        reader = self.env["owlboard.board.reader"]
        document = dict(reader._parse(decode_upload(self.env, upload)))
        if not self.env.user.has_group("web_owlboard.group_manager"):
            document.pop("groups", None)  # only managers share
        tiles, warnings = reader._tiles(document), reader._oversights(document)
        problems = [
            self.env._("The module “%s” is not installed.", name)
            for name in reader._missing_modules(document)
        ]
        reader._groups(document, problems)
        with self.env.cr.savepoint():
            import_indicators(self.env, reader._list(document, "indicators", dict), tiles, problems)
            for model, aliases, query in self._domains_in(tiles):
                query["domain"] = find_records(model, query["domain"], problems, aliases)
            for tile in tiles:
                problems += [in_tile(self.env, tile, it) for it in missing_fields(self.env, [tile])]
            problems += missing_fields(self.env, [], document.get("filters"))
            if problems:
                lines = [f"• {line}" for line in _shortened([*problems, *warnings])]
                raise UserError("\n".join([self.env._("Nothing was imported."), *lines]))
            board = reader._create_board(document)
        if with_warnings:
            return {"id": board.id, "warnings": _shortened(warnings)}
        for warning in _shortened(warnings):
            _logger.warning("Imported board %s: %s", board.id, warning)
        return int(board.id)

    def _domains_in(self, tiles: list[Json]) -> Iterator[tuple[models.BaseModel, Aliases, Json]]:
        """Each query that has one, with the model and the dimensions that it may name."""
        library = self.env["owlboard.indicator"]._library()
        for tile in tiles:
            for stored, query in tile_queries(tile):
                model = next(iter(main_models(library, query)), None)
                if isinstance(stored.get("domain"), str) and str(model) in self.env:
                    parts = parts_of(library, query["indicator"]) if "indicator" in query else []
                    aliases = {
                        name: (source.model, path)
                        for part in parts[:1]
                        for source in part.sources[::-1]
                        for name, path in source.dimensions.items()
                    }
                    yield self.env[str(model)], aliases, stored


def _exported(record: models.BaseModel, keys: dict[str, type]) -> Json:
    values = {key: copy.deepcopy(record[key]) for key in keys if record[key] is not False}
    return {"name": exported_texts(record, "name"), **values}


def _shortened(lines: list[str]) -> list[str]:
    lines = list(dict.fromkeys(lines))
    return lines if len(lines) <= _PROBLEMS_SHOWN else [*lines[:_PROBLEMS_SHOWN], "…"]

import logging
from collections.abc import Collection
from typing import Any

from odoo import api, fields, models
from odoo.exceptions import UserError
from odoo.tools import SQL

from ..addon_files import OWN, addon_files
from ..boards.flow import flowed
from ..indicators.library import keys_in, parts_of
from ..texts import SOURCE_LANG, has_only, spread_to_variants, store_texts
from .owlboard_board_reader import DEFAULT_PLACE, Document
from .preset_mistakes import preset_mistakes
from .preset_tiles import Json, follow_tiles
from .spelling import BOARD_KEYS

_logger = logging.getLogger(__name__)


class OwlboardPreset(models.Model):
    """A preset that has been installed. It outlives its board, which is thus never made twice."""

    _name = "owlboard.preset"
    _description = "Installed Owlboard Preset"

    name = fields.Char(required=True)
    board_id = fields.Many2one("owlboard.board", ondelete="set null")
    suspended = fields.Boolean(help="The board was archived because its app was uninstalled.")
    shipped = fields.Json(help="The board as it last came from its file.")

    _name_unique = models.Constraint("UNIQUE (name)", "A preset is installed only once.")

    def _register_hook(self) -> None:
        super()._register_hook()
        # The one place that runs after any app's installation. It also runs on every other
        # load of the registry, which must not write.
        if self.pool.updated_modules and not self.pool.ready:
            self.env["owlboard.indicator"]._follow_files()
            self._install_available()

    @api.model
    def _documents(self) -> dict[str, Document]:
        """By the name of the file, after that of its addon if it is not ours."""
        found = {}
        for addon, path in addon_files(self.env, "boards"):
            try:
                document = self.env["owlboard.board.reader"]._parse(path.read_text("utf-8-sig"))
            except (UserError, UnicodeDecodeError) as error:
                _logger.warning("%s is left out: %s", path, error)
            else:
                found[path.stem if addon == OWN else f"{addon}.{path.stem}"] = document
        return found

    @api.model
    def _install_available(self) -> None:
        known = {preset.name: preset for preset in self.search([])}
        for name, document in self._documents().items():
            try:
                with self.env.cr.savepoint():
                    known.get(name, self.browse())._take(name, document)
            except UserError as error:
                _logger.warning("The preset %s is left out: %s", name, error)
            # Owlboard's tests check its own, and an addon's author needs to be told only once.
            addon = name.rpartition(".")[0]
            if addon and (self.pool.ready or addon in self.pool.updated_modules):
                for mistake in preset_mistakes(self.env, document):
                    _logger.warning("The preset %s has a mistake. %s", name, mistake)
        self._spread_names()

    def _take(self, name: str, document: Document) -> None:
        if self.env["owlboard.board.reader"]._missing_modules(document):
            return
        keys, tiles = self._tiles_of(document)
        if not self and keys and not tiles:
            return  # it waits for the first app that it has a tile for
        preset = self or self._install(name, document)
        if preset.suspended:
            preset._resume(document)
        if preset.board_id and preset.shipped:
            shipped = follow_tiles(preset.board_id, preset.shipped["tiles"], tiles, keys)
            preset.shipped = {**preset._follow_settings(document), "tiles": shipped}

    @api.model
    def _tiles_of(self, document: Document) -> tuple[set[str], list[Json]]:
        """The keys of all its tiles, and those tiles whose apps are installed."""
        reader, library = self.env["owlboard.board.reader"], self.env["owlboard.tile"]._library()
        tiles = []
        for item in reader._tiles(document):
            names = reader._names(item.get("name"))
            key = str(item.get("key") or names[SOURCE_LANG])
            tiles.append({**DEFAULT_PLACE, "kind": "kpi", **item, "name": names, "key": key})
            reader._check_values(
                key, {it: reader._typed(it, tiles[-1][it], int) for it in DEFAULT_PLACE}
            )
        keys = {tile["key"] for tile in tiles}
        if len(keys) < len(tiles):
            raise UserError(self.env._("Two tiles have the same key."))
        available = [
            tile
            for tile in tiles
            if not reader._missing_modules(tile)
            and all(parts_of(library, key) for key in keys_in(tile))
        ]
        return keys, available if available == tiles else flowed(available)

    def _settings_of(self, document: Document) -> Json:
        name = self.env["owlboard.board.reader"]._names(document.get("name"))
        return {"name": name, **{key: document[key] for key in BOARD_KEYS if key in document}}

    def _follow_settings(self, document: Document) -> Json:
        board: Any = self.board_id
        before, wanted = self.shipped, self._settings_of(document)
        if wanted["name"] != before["name"] and has_only(board, "name", before["name"]):
            store_texts(board, "name", wanted["name"])
        # A key that the file lacked has left its default on the board.
        before = {**board.default_get(list(BOARD_KEYS)), **before}
        values = {
            key: wanted[key]
            for key in wanted.keys() & BOARD_KEYS
            if wanted[key] != board[key] == (before.get(key) or False)
        }
        self.env["owlboard.board.reader"]._check_values("", values)
        if values:
            board.write(values)
        return wanted

    @api.model
    def _spread_names(self) -> None:
        for table, column in (("owlboard_board", "id"), ("owlboard_tile", "board_id")):
            own = SQL("%s IN (SELECT board_id FROM owlboard_preset)", SQL.identifier(column))
            spread_to_variants(self.env, table, "name", own)

    @api.model
    def _install(self, name: str, document: Document) -> Any:
        """The board, still without its tiles."""
        board = self.env["owlboard.board.reader"]._create_board({**document, "tiles": []})
        board.user_id = False
        addon, _dot, stem = name.rpartition(".")
        self.env["ir.model.data"]._update_xmlids(
            [{"xml_id": f"{addon or OWN}.board_{stem}", "record": board, "noupdate": True}]
        )
        shipped = {**self._settings_of(document), "tiles": {}}
        return self.create({"name": name, "board_id": board.id, "shipped": shipped})

    @api.model
    def _suspend(self, removed_modules: Collection[str]) -> None:
        """Archives the boards that need one of these modules, keeping users' changes to them."""
        names = [
            name
            for name, document in self._documents().items()
            if isinstance(needed := document.get("modules"), list)
            and any(item in removed_modules for item in needed)
        ]
        presets = self.search([("name", "in", names), ("board_id.active", "=", True)])
        presets.suspended = True
        presets.board_id.active = False
        # Odoo deletes an addon's own boards with it, and they are to return if it does.
        of_addons = self.search([("name", "like", ".")])
        of_addons.filtered(lambda it: str(it.name).rpartition(".")[0] in removed_modules).unlink()

    def _resume(self, document: Document) -> None:
        board = self.board_id
        if board and not board.user_id and not board.group_ids:  # its groups left with the app
            board.group_ids = self.env["owlboard.board.reader"]._groups(document)
        board.active = True
        self.suspended = False

import json
from collections.abc import Mapping
from typing import TypeVar

from odoo import api, models
from odoo.exceptions import UserError
from odoo.fields import Command
from odoo.tools import SQL

FORMAT = 1
SOURCE_LANG = "en_US"

Document = Mapping[str, object]
T = TypeVar("T")

_BOARD_KEYS = {"sequence": int, "period": str}
_TILE_KEYS = {"kind": str, "query": dict, "options": dict, "x": int, "y": int, "w": int, "h": int}


class OwlboardBoardReader(models.AbstractModel):
    """Turns a board file, described in docs/dashboards.md, into records."""

    _name = "owlboard.board.reader"
    _description = "Owlboard Board File Reader"

    @api.model
    def _parse(self, text: str) -> Document:
        try:
            document = json.loads(text)
        except ValueError as error:
            raise UserError(self.env._("The file is not valid JSON: %s", error)) from error
        if not isinstance(document, dict) or document.get("format") != FORMAT:
            raise UserError(self.env._("The file is not an Owlboard board of format %s.", FORMAT))
        return document

    @api.model
    def _missing_modules(self, document: Document) -> list[str]:
        needed = self._list(document, "modules", str)
        # Configuration: which apps are installed is no secret, but only administrators may read it.
        modules = self.env["ir.module.module"].sudo()
        installed = modules.search([("name", "in", needed), ("state", "=", "installed")])
        return sorted(set(needed) - set(installed.mapped("name")))

    @api.model
    def _groups(self, document: Document) -> models.BaseModel:
        groups = self.env["res.groups"]
        for xmlid in self._list(document, "groups", str):
            group = self.env.ref(xmlid, raise_if_not_found=False) if "." in xmlid else None
            if not group or group._name != "res.groups":
                raise UserError(self.env._("The group “%s” does not exist here.", xmlid))
            groups |= group
        return groups

    @api.model
    def _create_board(self, document: Document) -> models.BaseModel:
        """Creates the whole board, with the rights of the current user, or nothing."""
        if missing := self._missing_modules(document):
            raise UserError(self.env._("The board needs these modules: %s.", ", ".join(missing)))
        groups = Command.set(self._groups(document).ids)
        with self.env.cr.savepoint():
            board = self._create_item("owlboard.board", document, _BOARD_KEYS, group_ids=[groups])
            for tile in self._list(document, "tiles", dict):
                self._create_item("owlboard.tile", tile, _TILE_KEYS, board_id=board.id)
        return board

    def _create_item(
        self, model: str, item: Document, keys: Mapping[str, type], **links: object
    ) -> models.BaseModel:
        names = self._names(item.get("name"))
        values: Document = {
            key: self._typed(key, item[key], keys[key]) for key in keys if key in item
        }
        name = names.get(SOURCE_LANG) or next(iter(names.values()))
        record = self.env[model].with_context(lang=None).create({**values, **links, "name": name})
        if len(names) > 1:
            # The ORM refuses languages that are not active yet; they may be one day.
            record.flush_recordset(["name"])
            self.env.cr.execute(
                SQL(
                    "UPDATE %s SET name = name || %s::jsonb WHERE id = %s",
                    SQL.identifier(record._table),
                    json.dumps(names),
                    record.id,
                )
            )
            record.invalidate_recordset(["name"])
        return record.with_env(self.env)

    def _names(self, name: object) -> dict[str, str]:
        names = name if isinstance(name, dict) else {SOURCE_LANG: name}
        if not names or not all(isinstance(text, str) and text for text in names.values()):
            raise UserError(self.env._("Every board and tile in the file needs a name."))
        return {lang: str(text) for lang, text in names.items()}

    def _list(self, document: Document, key: str, kind: type[T]) -> list[T]:
        items = self._typed(key, document.get(key, []), list)
        return [self._typed(key, item, kind) for item in items]

    def _typed(self, key: str, value: object, kind: type[T]) -> T:
        if not isinstance(value, kind):
            raise UserError(
                self.env._("“%(key)s” cannot hold %(value).80s.", key=key, value=json.dumps(value))
            )
        return value

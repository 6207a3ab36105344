import json
from collections.abc import Mapping
from typing import TypeVar, cast

from odoo import api, models
from odoo.exceptions import UserError
from odoo.fields import Command

from ..addon_files import missing_modules
from ..arguments import holds_nul
from ..boards.owlboard_board import COMPARISONS, PERIODS, SECTIONS
from ..mistakes import VERY_ALIKE, did_you_mean, nearest
from ..texts import SOURCE_LANG, as_texts, store_texts
from .oversights import oversights
from .spelling import BOARD_KEYS, TILE_KEYS, respell

# Format 2 adds indicators. A board without any is still written as format 1.
FORMAT = 2

Document = Mapping[str, object]
T = TypeVar("T")

MAX_TILES = 200

DEFAULT_PLACE = {"x": 0, "y": 0, "w": 3, "h": 2}
_CHOICES = {"period": dict(PERIODS), "compare": dict(COMPARISONS), "section": dict(SECTIONS)}


class OwlboardBoardReader(models.AbstractModel):
    """Turns a board file, described in docs/reference/board-files.md, into records."""

    _name = "owlboard.board.reader"
    _description = "Owlboard Board File Reader"

    @api.model
    def _parse(self, text: str) -> Document:
        try:
            document = json.loads(text)
            # PostgreSQL stores neither NaN, NUL nor half a surrogate pair.
            stored = json.dumps(document, allow_nan=False, ensure_ascii=False).encode()
            if isinstance(document, dict):
                respell(document, self.env["owlboard.tile"]._kinds(), self._languages())
        except (ValueError, RecursionError) as error:
            raise UserError(self.env._("The file is not valid JSON: %s", error)) from error
        if holds_nul(stored):
            raise UserError(self.env._("The file holds a NUL character."))
        version = document.get("format") if isinstance(document, dict) else None
        if type(version) is int and version > FORMAT:
            raise UserError(
                self.env._(
                    "The file has format %(given)s. This Owlboard reads format %(known)s: "
                    "upgrade it first.",
                    given=version,
                    known=FORMAT,
                )
            )
        if type(version) is not int or version < 1:
            raise UserError(self.env._("The file is not an Owlboard board of format 1 or 2."))
        return dict(document)

    @api.model
    def _oversights(self, document: Document) -> list[str]:
        return oversights(self.env, document, self._languages())

    def _languages(self) -> list[str]:
        languages = self.env["res.lang"].with_context(active_test=False)
        return list(languages.search_fetch([], ["code"]).mapped("code"))

    @api.model
    def _missing_modules(self, document: Document) -> list[str]:
        return missing_modules(self.env, self._list(document, "modules", str))

    @api.model
    def _groups(self, document: Document, problems: list[str] | None = None) -> models.BaseModel:
        """Those that are missing raise, unless `problems` is there to list them."""
        groups = self.env["res.groups"]
        for item in self._typed("groups", document.get("groups", []), list):
            name = str(item.get("name") if isinstance(item, dict) else item)
            if isinstance(item, dict):
                group = groups.search([("name", "=", name)])
            else:
                group = self.env.ref(name, raise_if_not_found=False) if "." in name else None
            if group and group._name == "res.groups" and len(group) == 1:
                groups |= group
                continue
            problem = self.env._("The group “%s” is missing, or several have that name.", name)
            # Configuration: the external ids of groups.
            ids = self.env["ir.model.data"].sudo().search([("model", "=", "res.groups")])
            if meant := nearest(name, ids.mapped("complete_name"), VERY_ALIKE):
                problem = f"{problem} {self.env._('Did you mean “%s”?', meant)}"
            if problems is None:
                raise UserError(problem)
            problems.append(problem)
        return groups

    @api.model
    def _tiles(self, document: Document) -> list[dict[str, object]]:
        tiles = self._list(document, "tiles", dict)
        if len(tiles) > MAX_TILES:
            raise UserError(self.env._("A board file holds at most %s tiles.", MAX_TILES))
        return tiles

    @api.model
    def _create_board(self, document: Document) -> models.BaseModel:
        """Creates the whole board, with the rights of the current user, or nothing."""
        if missing := self._missing_modules(document):
            raise UserError(self.env._("The board needs these modules: %s.", ", ".join(missing)))
        groups = Command.set(self._groups(document).ids)
        with self.env.cr.savepoint():
            board = self._create_item("owlboard.board", document, BOARD_KEYS, group_ids=[groups])
            for tile in self._tiles(document):
                self._create_item("owlboard.tile", tile, TILE_KEYS, board_id=board.id)
        return board

    def _create_item(
        self, model: str, item: Document, keys: Mapping[str, type], **links: object
    ) -> models.BaseModel:
        names = self._names(item.get("name"))
        values: Document = {
            key: self._typed(key, item[key], keys[key]) for key in keys if item.get(key) is not None
        }
        name = names[SOURCE_LANG]
        self._check_values(name, values)
        record = self.env[model].with_context(lang=None).create({**values, **links, "name": name})
        if len(names) > 1:
            store_texts(record, "name", names)
        return record.with_env(self.env)

    def _check_values(self, name: str, values: Document) -> None:
        """What PostgreSQL or the ORM would refuse without naming the place in the file."""
        x, y, w, h = (cast("int", values.get(key, size)) for key, size in DEFAULT_PLACE.items())
        if not (0 <= x < x + w <= 12 and 0 <= y <= 10_000 and 1 <= h <= 24):
            raise UserError(self.env._("The tile “%s” does not fit on a board.", name))
        for key, choices in _CHOICES.items():
            if key in values and values[key] not in choices:
                hint = did_you_mean(self.env, values[key], choices)
                raise UserError(f"{self._not_a_choice(key, values[key])} {hint}".strip())

    def _not_a_choice(self, key: str, value: object) -> str:
        if key == "period":
            return self.env._("“%s” is not a period of a board.", value)
        if key == "compare":
            return self.env._("“%s” is not a comparison of a board.", value)
        return self.env._("“%s” is not a section of boards.", value)

    def _names(self, name: object) -> dict[str, str]:
        if not (names := as_texts(name)):
            raise UserError(self.env._("Every board and tile in the file needs a name."))
        return names

    def _list(self, document: Document, key: str, kind: type[T]) -> list[T]:
        items = self._typed(key, document.get(key, []), list)
        return [self._typed(key, item, kind) for item in items]

    def _typed(self, key: str, value: object, kind: type[T]) -> T:
        if type(value) is not kind or (isinstance(value, int) and abs(value) >= 2**31):
            raise UserError(
                self.env._("“%(key)s” cannot hold %(value).80s.", key=key, value=json.dumps(value))
            )
        return value

import json
from contextlib import suppress
from typing import Any, Literal

from odoo import api, fields, models
from odoo.api import Self, ValuesType
from odoo.exceptions import ValidationError
from odoo.tools import SQL

from ...engine import Library, QueryError
from ..indicators.library import keys_in, main_models
from ..mistakes import explained, is_loading
from ..texts import as_texts, in_language, rewritten
from .checks import check_query_and_target
from .kind import TileKind
from .kinds import KINDS
from .options import option_mistakes
from .reading import refusing_odd_shapes, tile_for
from .tile import Query, Tile, plain_queries


class OwlboardTile(models.Model):
    _name = "owlboard.tile"
    _description = "Owlboard Tile"
    _order = "y, x, id"

    board_id = fields.Many2one("owlboard.board", required=True, ondelete="cascade", index=True)
    name = fields.Char(required=True, translate=True)
    kind = fields.Char(
        required=True,
        default="kpi",
        help="Such as kpi, bar or table. Other addons can provide kinds.",
    )
    # The model is named in the query rather than linked, so a tile outlives its app.
    query = fields.Json()
    options = fields.Json()
    query_text = fields.Text(
        "Query as JSON", compute="_compute_query_text", inverse="_inverse_query_text"
    )
    options_text = fields.Text(
        "Options as JSON", compute="_compute_options_text", inverse="_inverse_options_text"
    )
    x = fields.Integer("Column", help="From 0 to 11.")
    y = fields.Integer("Row", help="From 0. Tiles move up to fill the gaps above them.")
    w = fields.Integer("Width", default=3, help="In columns, of which a board has 12.")
    h = fields.Integer("Height", default=2, help="In rows: 2 suits a figure, 4 a chart.")

    _within_columns = models.Constraint(
        "CHECK (x >= 0 AND w >= 1 AND x + w <= 12)",
        "A tile must be at least one column wide and fit within the board's 12 columns.",
    )
    _within_rows = models.Constraint(
        "CHECK (y >= 0 AND h BETWEEN 1 AND 24)",
        "A tile must start at row 0 or further down, and be 1 to 24 rows high.",
    )

    @api.depends("query")
    def _compute_query_text(self) -> None:
        for tile in self:
            tile.query_text = _as_text(tile.query)

    @api.depends("options")
    def _compute_options_text(self) -> None:
        for tile in self:
            tile.options_text = _as_text(tile.options)

    def _inverse_query_text(self) -> None:
        for tile in self:
            tile.query = tile._from_text(tile.query_text)

    def _inverse_options_text(self) -> None:
        for tile in self:
            known = tile._option_mistakes()
            tile.options = tile._from_text(tile.options_text)
            made = [it for it in tile._option_mistakes() if it not in known]
            if made and not is_loading(self.env):
                raise tile._invalid(" ".join(made))

    def _option_mistakes(self) -> list[str]:
        options = self.options if isinstance(self.options, dict) else {}
        return option_mistakes(self.env, self._kinds(), str(self.kind), options, was_edited=True)

    def _from_text(self, text: str | Literal[False]) -> object:
        try:
            return json.loads((text or "").strip() or "null")
        except ValueError as error:
            raise self._invalid(self.env._("This is not valid JSON: %s", error)) from error

    @api.constrains("kind", "query", "options")
    def _check_shapes(self) -> None:
        for tile in self:
            query, options = tile.query or {}, tile.options or {}
            if not isinstance(query, dict) or not isinstance(options, dict):
                raise tile._invalid(self.env._("The query and the options must be JSON objects."))
            try:
                json.dumps([query, options], allow_nan=False)
            except ValueError as error:
                raise tile._invalid(self.env._("Numbers must be finite.")) from error
            try:
                kind, definition = tile._as_read()
                check_query_and_target(definition)
                with refusing_odd_shapes():
                    kind.check(definition)
            except QueryError as error:
                raise tile._invalid(explained(self.env, error)) from error

    def _invalid(self, reason: str) -> ValidationError:
        return ValidationError(
            self.env._("Tile “%(name)s”: %(reason)s", name=self.name, reason=reason)
        )

    def write(self, vals: ValuesType) -> Literal[True]:
        super().write(vals)
        if self and "board_id" in vals:
            # Record rules have only judged the board that the tile came from.
            self.check_access("write")
        return True

    @api.model
    def _kinds(self) -> dict[str, TileKind]:
        """Another addon adds its own to what `super()` gives."""
        return dict(KINDS)

    def _library(self) -> Library:
        return self.env["owlboard.indicator"]._library()

    def _as_read(
        self, period: object = None, library: Library | None = None
    ) -> tuple[TileKind, Tile]:
        """A kind that only the browser knows has a total, and no ability."""
        kind = self._kinds().get(str(self.kind), TileKind())
        query, options = (it if isinstance(it, dict) else None for it in (self.query, self.options))
        return kind, tile_for(kind, query, options, period, library or self._library())

    def _can(self, ability: str) -> bool:
        kind, tile = self._as_read()
        return ability in kind.abilities_of(tile)

    def _scope(self, saved: Query | None = None) -> Query:
        """Its part of a saved scope. What that lacks is the default of its board."""
        filters = [it for it in (saved or {}).get("filters", ()) if it.get("tile_id") != self.id]
        chosen = {
            key: (saved or {}).get(key) or self.board_id[key] for key in ("period", "compare")
        }
        return {**chosen, "filters": filters}

    def _figure(self, name: str, saved: Query | None = None, ended: str | None = None) -> Query:
        """What to ask `evaluate` for one of its figures."""
        tile = {key: self[key] or None for key in ("kind", "query", "options")}
        return {"tile": tile, "scope": {**self._scope(saved), "ended": ended}, "figure": name}

    def _total(self, period: object = None) -> Query:
        """The query behind its figure "total". It is empty if the tile cannot be read."""
        kind, tile = self._as_read(period or self.board_id.period)
        with suppress(QueryError), refusing_odd_shapes():
            return kind.total(tile)
        return {}

    def _is_ratio(self) -> bool:
        kind, tile = self._as_read()
        with suppress(QueryError), refusing_odd_shapes():
            return kind.is_ratio(tile)
        return False

    def _watched(self, library: Library | None = None) -> list[Query]:
        """The queries that it shows, without formulas. There are none if it cannot be read."""
        kind, tile = self._as_read(library=library)
        with suppress(QueryError), refusing_odd_shapes():
            return [part for query in kind.watched(tile) for part in plain_queries(query)]
        return []

    def _models(self) -> list[str]:
        """Those that a board's filters can reach, in the order of the tiles."""
        library = self._library()
        queries = (query for tile in self for query in tile._watched(library))
        names = (name for query in queries for name in main_models(library, query))
        return list(dict.fromkeys(name for name in names if isinstance(name, str)))

    def _indicator_keys(self) -> list[str]:
        return keys_in([[tile.query, tile.options] for tile in self])

    @api.model
    def _with_indicators(self) -> Self:
        """Everybody's. Configuration: it tells what uses an indicator, and shows no tile."""
        self.flush_model(["query", "options"])
        rows = self.env.execute_query(
            SQL(
                "SELECT id FROM owlboard_tile WHERE concat(query, options) LIKE %s", '%"indicator"%'
            )
        )
        return self.sudo().browse(row[0] for row in rows)

    def _rewrite(self, values: ValuesType) -> None:
        """Gives it another way to ask for the same figure, so that its history goes on."""
        self.write(values)

    def _saved_scopes(self) -> list[models.BaseModel]:
        """The records that keep a `scope` in which to compute it."""
        return []

    def _definition(self) -> dict[str, object]:
        return {
            **{name: self[name] for name in ("id", "name", "kind", "x", "y", "w", "h")},
            "query": self.query or None,
            "options": self._shown_options(),
        }

    def _shown_options(self) -> dict[str, Any]:
        """With their texts in the user's language."""
        options = dict(self.options or {})
        for name in self._kinds().get(str(self.kind), TileKind()).translated:
            if texts := as_texts(options.get(name)):
                options[name] = in_language(texts, self.env.lang)
        return options

    def _as_edited(self, values: ValuesType) -> ValuesType:
        """The editor shows a text in one language, and must leave the others as they are."""
        kind = self._kinds().get(str(values.get("kind", self.kind)), TileKind())
        options, stored = values.get("options"), self.options or {}
        if not isinstance(options, dict):
            return values
        texts = {
            name: rewritten(self.env, stored.get(name), options[name])
            for name in kind.translated
            if isinstance(options.get(name), str)
        }
        return {**values, "options": options | texts}


def _as_text(value: object) -> str:
    return json.dumps(value, indent=2, ensure_ascii=False) if value else ""

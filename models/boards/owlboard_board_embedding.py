from contextlib import suppress
from typing import Any

from odoo import api, models
from odoo.exceptions import UserError

from ...engine import QueryError
from ..arguments import check_storable
from ..mistakes import explained
from ..tiles.checks import is_number
from ..tiles.links import NoLinkError
from ..tiles.reading import refusing_odd_shapes
from ..tiles.ties import Ties
from ..tiles.tile import plain_queries, without
from .flow import flowed

_MAX_ID = 2**31


class OwlboardBoard(models.Model):
    _inherit = "owlboard.board"

    @api.model
    @api.readonly
    def read_embedded(
        self, board: object, model: object = None, link: object = None
    ) -> dict[str, Any]:
        """A board by its id or external id, with the tiles that can be held to a `model`'s record.

        `board` is None if it is gone or not the user's to see. `left_out` names the other tiles.
        """
        check_storable(self.env, [board, model, link])
        found = self._embedded(board)
        if model and not (isinstance(model, str) and model in self.env):
            raise UserError(self.env._("Name the model of the record."))
        if link and not isinstance(link, str):
            raise UserError(self.env._("A link is a dimension or a path of fields."))
        if not found:
            return {"board": None, "left_out": []}
        definition = found._definition()
        if not model:
            return {"board": definition, "left_out": []}
        reasons = found._untied_tiles(model, link)
        # An alert or a history is about all records.
        tiles = [without(tile, "alert", "history") for tile in definition["tiles"]]
        kept = [tile for tile in tiles if tile["id"] not in reasons]
        return {
            "board": {**definition, "tiles": kept if kept == tiles else flowed(kept)},
            "left_out": [
                {"name": tile["name"], "reason": reasons[tile["id"]]}
                for tile in tiles
                if tile["id"] in reasons
            ],
            "fixed_targets": [tile["name"] for tile in kept if self._has_fixed_target(tile)],
        }

    def _embedded(self, reference: object) -> Any:
        self.browse().check_access("read")
        if isinstance(reference, str):
            record = "." in reference and self.env.ref(reference, raise_if_not_found=False)
            reference = record.id if record and record._name == self._name else 0
        if type(reference) is not int:
            raise UserError(self.env._("A board is named by its id or its external id."))
        return self.search([("id", "=", reference)]) if 0 < reference < _MAX_ID else self.browse()

    def _has_fixed_target(self, tile: dict[str, Any]) -> bool:
        """It may have been meant for the whole company, which only the board's author knows."""
        kind = self.env["owlboard.tile"]._kinds().get(tile["kind"])
        return bool(kind and kind.has_target and is_number(tile["options"].get("target")))

    def _untied_tiles(self, model: str, link: str | None) -> dict[int, str]:
        """Why each cannot be held to such a record. One that fails otherwise says so itself."""
        library = self.env["owlboard.indicator"]._library()
        ties, reasons = Ties(self.env, library), {}
        for tile in self.tile_ids:
            kind, definition = tile._as_read(self.period, library)
            with suppress(QueryError), refusing_odd_shapes():
                is_figure = tile.query or tile.kind in tile._kinds()
                figures = kind.queries(definition) if is_figure else {}
                if not (figures or kind.suits_any_record):
                    reasons[tile.id] = self.env._("It is about no record.")
                try:
                    for query in without(figures, *kind.unfiltered).values():
                        for part in plain_queries(query):
                            ties.link(part, model, link)
                except NoLinkError as error:
                    reasons[tile.id] = explained(self.env, error)
        return reasons

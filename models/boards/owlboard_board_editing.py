from typing import Any

from odoo import api, models
from odoo.api import Self
from odoo.exceptions import AccessError, UserError
from odoo.fields import Command

from ...engine import selection_labels
from ..arguments import check_board_id, check_storable

Values = dict[str, Any]
Change = dict[str, Any]

BOARD_FIELDS = {"name", "period", "compare", "group_ids"}
TILE_FIELDS = {"name", "kind", "query", "options", "x", "y", "w", "h"}


class OwlboardBoard(models.Model):
    """The server's side of edit mode. docs/reference/building-boards.md describes the calls."""

    _inherit = "owlboard.board"

    @api.model
    @api.readonly
    def read_for_editing(self, board_id: int | None = None) -> Values:
        """The board, or the defaults of a new one, and what its settings may be."""
        board = self._board_to_edit(board_id)
        if board_id and not board:
            raise UserError(self.env._("This board no longer exists."))
        blank = {
            "name": self.env._("My board"),
            **self.default_get(["period", "compare"]),
            "group_ids": [],
            "tiles": [],
        }
        periods, offered = (
            selection_labels(self.env, self._fields["period"]),
            board._offered_periods(),
        )
        return {
            "board": board._editable_values() if board else blank,
            "periods": [(name, periods[name]) for name in offered],
            "can_share": self.env.user.has_group("web_owlboard.group_manager"),
        }

    @api.model
    @api.readonly
    def check_tile(self, values: Values) -> None:
        """Raise now what saving a tile with these values would raise."""
        self.check_access("create")
        self._check_values(values, TILE_FIELDS)
        self.env["owlboard.tile"].new(values)._validate_fields(values)

    @api.model
    def save_edits(self, board_id: int | None, settings: Change, tiles: list[Change]) -> Values:
        """Apply all the changes, or none if someone else has changed one of the same values.

        A change holds the values that were edited, as they were `before` and are to be `after`.
        No lock is needed: each row that is compared is also written, so PostgreSQL makes the
        later of two simultaneous saves start again.
        """
        self._check_changes(settings, tiles)
        board = self._board_to_edit(board_id)
        if board_id:
            current = board._editable_values() if board else None
            if current is None or _is_outdated(current, settings, tiles):
                return {"saved": False, "current": current}
        values = dict(settings["after"])
        if "group_ids" in values:
            values["group_ids"] = [Command.set(values["group_ids"])]
        with self.env.cr.savepoint():
            if not board:
                board = self.create(values)
            elif values:
                board.write(values)
            board._apply_to_tiles(tiles)
        return {"saved": True, "id": board.id}

    def action_edit(self) -> Values:
        self.ensure_one()
        return {"type": "ir.actions.client", "tag": "owlboard_edit", "params": {"resId": self.id}}

    def _board_to_edit(self, board_id: int | None) -> Self:
        self.browse().check_access("write")
        check_board_id(self.env, board_id)
        board = self.browse(board_id or ()).exists()
        if not board.has_access("write"):
            raise AccessError(
                self.env._(
                    "You may not edit this board. Owners edit their private boards, "
                    "and Owlboard managers the shared ones."
                )
            )
        return board

    def _editable_values(self) -> Values:
        definitions = [tile._definition() for tile in self["tile_ids"]]
        return {
            "name": self["name"],
            "period": self["period"],
            "compare": self["compare"],
            "group_ids": sorted(self["group_ids"].ids),
            "tiles": [{key: tile[key] for key in ("id", *TILE_FIELDS)} for tile in definitions],
        }

    def _apply_to_tiles(self, changes: list[Change]) -> None:
        own = {tile.id: tile for tile in self["tile_ids"]}
        for change in changes:
            tile = own.pop(change.get("id"), None)
            if tile and change["after"] is None:
                tile.unlink()
            elif tile:
                tile.write(tile._as_edited(change["after"]))
        tiles = self.env["owlboard.tile"]
        added = [tiles._as_edited(change["after"]) for change in changes if not change.get("id")]
        tiles.create([{**values, "board_id": self.id} for values in added])

    def _check_changes(self, settings: object, tiles: object) -> None:
        if not isinstance(tiles, list):
            raise UserError(self.env._("The changes to tiles must be given as a list."))
        for change in [settings, *tiles]:
            if not (
                isinstance(change, dict)
                and {"before", "after"} <= change.keys()
                and isinstance(change.get("id", 0), int)
            ):
                raise UserError(self.env._("A change needs “before”, “after” and at most an id."))
            allowed = BOARD_FIELDS if change is settings else TILE_FIELDS
            self._check_values(change["before"], allowed)
            if change is settings or not change.get("id") or change["after"] is not None:
                self._check_values(change["after"], allowed)
                if "name" in change["after"] and not str(change["after"]["name"] or "").strip():
                    raise UserError(self.env._("A board and each of its tiles need a name."))

    def _check_values(self, values: object, allowed: set[str]) -> None:
        if not isinstance(values, dict) or not values.keys() <= allowed:
            raise UserError(
                self.env._("Only these values can be edited: %s.", ", ".join(sorted(allowed)))
            )
        check_storable(self.env, values)
        reader = self.env["owlboard.board.reader"]
        for key in values.keys() & {"x", "y", "w", "h"}:
            reader._typed(key, values[key], int)
        if "group_ids" in values:
            reader._list(values, "group_ids", int)
        for key in values.keys() & {"period", "compare"}:
            reader._check_values("", {key: reader._typed(key, values[key], str)})


def _is_outdated(current: Values, settings: Change, tiles: list[Change]) -> bool:
    stored = {tile["id"]: tile for tile in current["tiles"]}
    return _clashes(current, settings) or any(
        _clashes(stored.get(change["id"]), change) for change in tiles if change.get("id")
    )


def _clashes(stored: Values | None, change: Change) -> bool:
    if stored is None:
        return change["after"] is not None
    return any(stored[name] != value for name, value in change["before"].items())

from collections.abc import Collection
from typing import Any, Literal

from odoo import api, fields, models
from odoo.api import Self, ValuesType

from ...engine import Viewer, is_limited, selection_labels
from ..arguments import check_board_id
from ..indicators.offers import readable_keys
from .filter_choices import readable
from .fiscal_years import fiscal_start
from .flow import flowed

PERIODS = [
    ("today", "Today"),
    ("yesterday", "Yesterday"),
    ("tomorrow", "Tomorrow"),
    ("last_7_days", "Last 7 days"),
    ("last_30_days", "Last 30 days"),
    ("last_90_days", "Last 90 days"),
    ("last_365_days", "Last 365 days"),
    ("last_12_months", "Last 12 months"),
    ("this_week", "This week"),
    ("this_month", "This month"),
    ("this_quarter", "This quarter"),
    ("this_year", "This year"),
    ("month_to_date", "Month to date"),
    ("year_to_date", "Year to date"),
    ("last_month", "Last month"),
    ("last_quarter", "Last quarter"),
    ("last_year", "Last year"),
    ("next_7_days", "Next 7 days"),
    ("next_30_days", "Next 30 days"),
    ("next_month", "Next month"),
    ("next_quarter", "Next quarter"),
    ("this_fiscal_quarter", "This fiscal quarter"),
    ("this_fiscal_year", "This fiscal year"),
    ("fiscal_year_to_date", "Fiscal year to date"),
    ("last_fiscal_year", "Last fiscal year"),
    ("all_time", "All time"),
]
COMPARISONS = [
    ("previous_period", "The period before"),
    ("previous_year", "Last year"),
    ("none", "Nothing"),
]
SECTIONS = [
    ("overview", "Overview"),
    ("sales", "Sales and Marketing"),
    ("finance", "Finance"),
    ("operations", "Operations"),
    ("people", "People"),
]


class OwlboardBoard(models.Model):
    _name = "owlboard.board"
    _description = "Owlboard Board"
    _order = "sequence, id"

    name = fields.Char(required=True, translate=True)
    sequence = fields.Integer(default=100)
    active = fields.Boolean(default=True)
    user_id = fields.Many2one(
        "res.users",
        string="Owner",
        default=lambda self: self.env.user,
        domain=[("share", "=", False)],
        copy=False,
        index=True,
    )
    group_ids = fields.Many2many(
        "res.groups",
        string="Shared With",
        copy=False,
        help="Leave empty to keep the board private. Sharing a board shares no data: "
        "everyone sees the figures of the records that they may read.",
    )
    period = fields.Selection(
        PERIODS, string="Default Period", required=True, default="last_30_days"
    )
    offered_periods = fields.Json(compute="_compute_offered_periods")
    compare = fields.Selection(
        COMPARISONS,
        string="Compare With",
        required=True,
        default="previous_period",
        help="What its figures are held against, until a viewer chooses otherwise.",
    )
    section = fields.Selection(SECTIONS, help="Its heading in the list of boards, once shared.")
    tile_ids = fields.One2many("owlboard.tile", "board_id", string="Tiles", copy=True)
    can_edit = fields.Boolean(compute="_compute_can_edit")
    first_free_row = fields.Integer(compute="_compute_first_free_row")

    @api.depends_context("uid")
    @api.depends("user_id", "group_ids")
    def _compute_can_edit(self) -> None:
        for board in self:
            board.can_edit = board._origin.has_access("write")

    @api.depends_context("company")
    @api.depends("period")
    def _compute_offered_periods(self) -> None:
        for board in self:
            board.offered_periods = board._offered_periods()

    def _offered_periods(self) -> list[str]:
        """Fiscal ones would only repeat the others where the fiscal year is the calendar's."""
        is_fiscal = bool(fiscal_start(self.env.company))
        names = dict(PERIODS)
        return [name for name in names if is_fiscal or "fiscal" not in name or name == self.period]

    @api.depends("tile_ids.y", "tile_ids.h")
    def _compute_first_free_row(self) -> None:
        for board in self:
            board.first_free_row = max((tile.y + tile.h for tile in board.tile_ids), default=0)

    def write(self, vals: ValuesType) -> Literal[True]:
        if not self:
            return super().write(vals)
        shared = self.filtered("group_ids") if "group_ids" in vals else self.browse()
        super().write(vals)
        if not self.env.su and vals.keys() & {"user_id", "group_ids"}:
            # Configuration: a board that is no longer shared stays with whoever took it back,
            # who has just lost the right to write it. A preset would else be left to nobody.
            taken_back = shared.sudo().filtered(lambda board: not board.group_ids)
            taken_back.user_id = self.env.user
            # Record rules only judge a record as it was before the write.
            self.check_access("write")
        return True

    def copy_data(self, default: ValuesType | None = None) -> list[ValuesType]:
        vals_list: list[ValuesType] = super().copy_data(default)
        if "name" not in (default or {}):
            for board, vals in zip(self, vals_list, strict=True):
                vals["name"] = self.env._("%s (copy)", board.name)
        return vals_list

    def copy_translations(self, new: Self, excluded: Collection[str] = ()) -> None:
        # The original's translations would hide "(copy)" in every other language.
        return super().copy_translations(new, excluded=(*excluded, "name"))

    @api.model
    @api.readonly
    def read_dashboard(self, board_id: int | None = None) -> dict[str, object]:
        """The boards to switch between, and the one asked for or else the first."""
        check_board_id(self.env, board_id)
        user = self.env.user
        # Managers may read every shared board, but are only offered those meant for them.
        boards = self.search(
            [
                "|",
                "|",
                ("user_id", "=", user.id),
                ("group_ids", "in", user.all_group_ids.ids),
                ("id", "=", board_id or False),
            ]
        )
        current = boards.filtered(lambda board: board.id == board_id) or boards[:1]
        return {
            "boards": [
                {"id": board.id, "name": board.name, "shared": bool(board.group_ids)}
                | ({"section": board.section} if board.section else {})
                for board in boards
            ],
            "sections": list(selection_labels(self.env, self._fields["section"]).items()),
            "board": current._definition() if current else None,
        }

    def _definition(self) -> dict[str, object]:
        shown = self._shown_tiles()
        names, tiles = shown._models(), [tile._definition() for tile in shown]
        return {
            "id": self.id,
            "name": self.name,
            "period": self.period,
            "compare": self.compare,
            "can_edit": self.can_edit,
            "tiles": tiles if shown == self.tile_ids else flowed(tiles),
            "indicators": shown._indicator_keys(),
            "models": names,
            "limited": [
                self.env["ir.model"]._get(model._name).name
                for model in readable(Viewer(self.env).env, names)
                if is_limited(model)
            ],
        }

    def _shown_tiles(self) -> Any:
        """A tile with the option `optional` is left out for those who could not read it."""
        optional = self.tile_ids.filtered(lambda tile: (tile.options or {}).get("optional"))
        if not optional:
            return self.tile_ids
        viewer = Viewer(self.env)
        keys = set(readable_keys(viewer, optional._library(), optional._indicator_keys()))

        def is_hidden(tile: Any) -> bool:
            if own := tile._indicator_keys():
                return not keys.issuperset(own)
            return len(readable(viewer.env, tile._models())) < len(tile._models())

        return self.tile_ids - optional.filtered(is_hidden)

    def action_open(self) -> dict[str, object]:
        self.ensure_one()
        action = self.env["ir.actions.actions"]._for_xml_id("web_owlboard.action_dashboard")
        return {**action, "params": {"resId": self.id}}

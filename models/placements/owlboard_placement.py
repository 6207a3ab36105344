import logging
from typing import Any, Literal

from odoo import api, fields, models
from odoo.api import Self, ValuesType
from odoo.exceptions import UserError, ValidationError
from odoo.tools import ormcache
from odoo.tools.sql import table_exists

from ...engine import refusal
from ..boards.owlboard_board import PERIODS
from ..mistakes import did_you_mean, is_loading
from .figures import read_figures
from .menus import follow_placement, remove_menu
from .ways import tied_tiles, ways_to_records

_logger = logging.getLogger(__name__)

KINDS = [
    ("menu", "In a menu"),
    ("page", "As a page of a form"),
    ("figures", "Above a list or kanban"),
]
_NO_PERIOD = "all_time"


class OwlboardPlacement(models.Model):
    """Where a board is shown in another app. See docs/reference/placements.md."""

    _name = "owlboard.placement"
    _description = "Owlboard Placement"
    _order = "id"

    name = fields.Char("Title", translate=True, help="By default, the name of the board.")
    active = fields.Boolean(default=True)
    kind = fields.Selection(KINDS, required=True)
    board_id = fields.Many2one("owlboard.board", ondelete="cascade", index=True)
    board_ref = fields.Char(
        "External ID of the Board",
        help="For a preset, whose board is made after the data files of its addon are loaded.",
    )
    parent_menu_id = fields.Many2one("ir.ui.menu", ondelete="cascade")
    sequence = fields.Integer(help="Its place in the parent menu. By default, near the end.")
    menu_id = fields.Many2one("ir.ui.menu", "Own Menu", readonly=True, copy=False)
    action_id = fields.Many2one("ir.actions.act_window", "Screen", ondelete="cascade")
    model_id = fields.Many2one(
        "ir.model",
        "Kind of Record",
        ondelete="cascade",
        compute="_compute_model_id",
        store=True,
        readonly=False,
        precompute=True,
    )
    link = fields.Char(help="The dimension or field by which the tiles are tied to the record.")
    period = fields.Selection(PERIODS)

    @api.depends("action_id")
    def _compute_model_id(self) -> None:
        for placement in self.filtered("action_id"):
            placement.model_id = self.env["ir.model"]._get(placement.action_id.res_model)

    @api.constrains("kind", "board_id", "board_ref", "parent_menu_id", "model_id")
    def _check_place(self) -> None:
        for placement in self:
            if not (placement.board_id or placement.board_ref):
                raise ValidationError(self.env._("A placement needs a board."))
            if placement.kind == "menu" and not placement.parent_menu_id:
                raise ValidationError(self.env._("Choose the menu to put the board in."))
            if placement.kind != "menu" and not placement.model_id:
                raise ValidationError(self.env._("Choose the records to show the board with."))

    @api.constrains("kind", "board_id", "model_id", "link")
    def _check_link(self) -> None:
        for page in self.filtered(lambda it: it.kind == "page" and bool(it.link and it.board_id)):
            board, model, link = page.board_id, page.model_id.model, str(page.link)
            reasons = board._untied_tiles(model, link)
            if reasons and not tied_tiles(board, model, link):
                names = [way.name for way in ways_to_records(board).get(model, ())]
                reason = next(iter(reasons.values()))
                page._tell(f"{reason} {did_you_mean(self.env, link, names)}")

    def _tell(self, mistake: str) -> None:
        if not is_loading(self.env):
            raise ValidationError(mistake.strip())
        _logger.warning("Placement %s: %s", self.get_external_id()[self.id] or self.id, mistake)

    @api.model_create_multi
    def create(self, vals_list: list[ValuesType]) -> Self:
        placements = super().create(vals_list)
        placements._find_boards()
        placements._follow()
        return placements

    def write(self, vals: ValuesType) -> Literal[True]:
        super().write(vals)
        if self and vals.get("board_ref"):
            self._find_boards()
        if self and vals.keys() - {"menu_id"}:
            self._follow()
        return True

    def unlink(self) -> Literal[True]:
        # Configuration: only administrators may delete menus, and these are ours.
        menus = self.sudo().exists().menu_id
        super().unlink()
        remove_menu(menus)
        self._forget_hosts()
        return True

    def _take_away(self) -> None:
        """One that an addon declares is archived, since an upgrade would make it again."""
        ids = self.get_external_id()
        declared = self.filtered(lambda placement: bool(ids[placement.id]))
        declared.active = False
        (self - declared).unlink()

    def _find_boards(self) -> None:
        """While addons load, their presets are still to come."""
        for placement in self.filtered("board_ref"):
            board = self.env.ref(str(placement.board_ref), raise_if_not_found=False)
            if board and board._name == "owlboard.board":
                if board != placement.board_id:
                    placement.board_id = board
            elif self.pool.ready:
                placement._check_board_ref()

    def _check_board_ref(self) -> None:
        """A preset that waits for its app, or that users have deleted, is no mistake."""
        known = self.env["owlboard.preset"]._external_ids()
        if self.board_ref not in known:
            problem = self.env._("There is no board “%s”.", self.board_ref)
            self._tell(f"{problem} {did_you_mean(self.env, self.board_ref, known)}")

    def _follow(self) -> None:
        """Brings what Odoo shows in line with these placements and their boards."""
        # Configuration: only administrators may write menus.
        for placement in self.sudo():
            follow_placement(placement)
        self._forget_hosts()

    def _forget_hosts(self) -> None:
        if self:
            self.env.registry.clear_cache("stable")

    @api.model
    @ormcache(cache="stable")
    def _hosts(self) -> frozenset[tuple[str, str | bool]]:
        """Kinds and models, so that a screen without a placement costs no query."""
        # Between a new release and its upgrade, Odoo's own screens must still open.
        if not table_exists(self.env.cr, self._table):
            return frozenset()
        # Configuration: the same for everybody.
        placements = self.sudo().search([("active", "=", True)])
        return frozenset(
            (str(it.kind), it.kind != "menu" and it.model_id.model) for it in placements
        )

    @api.model
    def _shown(self, kind: str, model: str | bool = False) -> Self:
        """Those whose board is the current user's own, or shared with them."""
        if (kind, model) not in self._hosts() or not self.env.user._is_internal():
            return self.browse()
        user = self.env.user
        audience = ["|", ("user_id", "=", user.id), ("group_ids", "in", user.all_group_ids.ids)]
        # Configuration: where a board is. The board itself is then read as the user.
        return self.sudo().search(
            [
                ("active", "=", True),
                ("kind", "=", kind),
                *([("model_id.model", "=", model)] if model else []),
                ("board_id", "any", [("active", "=", True), *audience]),
            ]
        )

    @api.model
    def _above(self, model: str, action_id: object) -> Self:
        placements = self._shown("figures", model)
        return placements.filtered(lambda it: it.action_id.id in (False, action_id))

    @api.model
    @api.readonly
    def read_figures(self, model: object, action_id: object, domain: object) -> list[Any]:
        """The key figures above a list or kanban, of the records that its search finds."""
        if not isinstance(model, str) or not isinstance(domain, list):
            raise UserError(self.env._("Give the name of a model and a domain."))
        if refusal(self.env):
            return []
        periods = {it.board_id.id: it.period or _NO_PERIOD for it in self._above(model, action_id)}
        return read_figures(self.env, periods, model, domain)

from typing import Any, Literal

from lxml import etree

from odoo import api, models
from odoo.api import ValuesType
from odoo.exceptions import AccessError, UserError

from ..arguments import check_storable
from ..boards.owlboard_board import PERIODS
from .offers import Offers

_LONGEST_TITLE = 100
_WHERE = ("kind", "parent_menu_id", "model_id", "action_id", "link")


class OwlboardBoard(models.Model):
    _inherit = "owlboard.board"

    def write(self, vals: ValuesType) -> Literal[True]:
        super().write(vals)
        if self and vals.keys() & {"name", "active", "user_id", "group_ids"}:
            self._placements()._follow()
        return True

    def unlink(self) -> Literal[True]:
        self.check_access("unlink")
        self._placements(active_test=False).unlink()
        return super().unlink()

    def _placements(self, active_test: bool = True) -> Any:
        # Configuration: managers reach placements only through the methods below.
        placements = self.env["owlboard.placement"].sudo().with_context(active_test=active_test)
        return placements.search([("board_id", "in", self.ids)])

    def _is_manager(self) -> bool:
        return bool(self.env.user.has_group("web_owlboard.group_manager"))

    def _definition(self) -> dict[str, object]:
        return super()._definition() | ({"can_place": True} if self._is_manager() else {})

    def _check_placing(self) -> None:
        if not self._is_manager():
            raise AccessError(self.env._("Only Owlboard managers can show a board in other apps."))
        self.ensure_one()
        self.check_access("write")

    @api.readonly
    def read_places(self) -> dict[str, object]:
        """Where the board is, where else it can go, and who sees it there."""
        self._check_placing()
        offers, placements = Offers(self), self._placements()
        taken = [_where(it) for it in placements]
        return {
            "places": [
                {"id": it.id, "kind": it.kind, "label": offers.label_of(it)}
                | {"title": it.name or "", "period": it.period}
                for it in placements
            ],
            "offers": [it.as_json() for it in offers.all() if _where(it.values) not in taken],
            "periods": self._offered_periods(),
            "groups": self.group_ids.mapped("display_name"),
            "is_for_me": self.user_id == self.env.user
            or bool(self.group_ids & self.env.user.all_group_ids),
        }

    def add_place(self, key: object, title: object = False, period: object = False) -> int:
        """Takes the key of one of the offers of `read_places`."""
        self._check_placing()
        offer = next((it for it in Offers(self).all() if it.key == key), None)
        if offer is None:
            raise UserError(self.env._("The board cannot be shown there. Choose another place."))
        if title and not (isinstance(title, str) and len(title) <= _LONGEST_TITLE):
            raise UserError(self.env._("A title has at most %s characters.", _LONGEST_TITLE))
        check_storable(self.env, title)
        if period and not (isinstance(period, str) and period in dict(PERIODS)):
            raise UserError(self.env._("“%.80s” is not a period of a board.", str(period)))
        placements = self._placements()
        if _where(offer.values) in map(_where, placements):
            raise UserError(self.env._("The board is already there."))
        # A line break or a control character could not be put in a view.
        name = "".join(it for it in " ".join(str(title or "").split()) if it.isprintable())
        if not name and self["name"] in self._neighbours(offer.values):
            name = self.env._("%s dashboard", self["name"])
        values = {**offer.values, "board_id": self.id, "name": name or False}
        own_context = placements.with_env(placements.env(context={"lang": self.env.lang}))
        return int(own_context.create({**values, "period": period or False}).id)

    def _neighbours(self, place: dict[str, Any]) -> list[str]:
        """The titles of the menus or the pages that it would stand beside."""
        if place["kind"] == "menu":
            return list(
                self.env["ir.ui.menu"].browse(place["parent_menu_id"]).child_id.mapped("name")
            )
        if place["kind"] != "page":
            return []
        # Configuration: the model's name.
        model = self.env[self.env["ir.model"].sudo().browse(place["model_id"]).model]
        return list(
            etree.fromstring(model.get_view(view_type="form")["arch"]).xpath("//page/@string")
        )

    def remove_place(self, placement_id: object) -> None:
        self._check_placing()
        self._placements().filtered(lambda it: it.id == placement_id)._take_away()


def _where(place: Any) -> tuple[object, ...]:
    """Of a placement, or of the values for one."""
    values = (place.get(it) if isinstance(place, dict) else place[it] for it in _WHERE)
    return tuple(getattr(value, "id", value) or False for value in values)

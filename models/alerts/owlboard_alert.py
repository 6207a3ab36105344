from datetime import datetime, timedelta
from typing import Any

from odoo import api, fields, models
from odoo.api import Environment
from odoo.exceptions import UserError

from ...engine import Viewer
from ..tiles.saved_scope import checked_scope
from ..tiles.tile import ALL_TIME, plain_queries, without
from .figures import TileFigure

# Less than the cron's interval: it only keeps a resumed run from starting over.
_REST = timedelta(minutes=5)


class OwlboardAlert(models.Model):
    _name = "owlboard.alert"
    _inherit = ["owlboard.scoped"]
    _description = "Owlboard Alert"
    _rec_name = "tile_id"

    tile_id = fields.Many2one("owlboard.tile", required=True, ondelete="cascade", index=True)
    board_id = fields.Many2one(related="tile_id.board_id")
    condition = fields.Selection([("above", "Above"), ("below", "Below")], required=True)
    threshold = fields.Float(required=True)
    threshold_text = fields.Char("Threshold as Shown")
    is_crossed = fields.Boolean("Crossed")

    _once = models.UniqueIndex("(user_id, tile_id)", "You already have an alert on this tile.")

    @api.model
    def set_alert(
        self,
        tile_id: int,
        condition: str | bool,
        threshold: float = 0,
        scope: object = None,
        include_unfinished: bool = False,
    ) -> None:
        """Sets the current user's alert on a tile, or with no condition removes it."""
        tile = self._readable("owlboard.tile", tile_id)
        alert = self._own(tile_id=tile.id)
        if not condition:
            alert.unlink()
            return
        if condition not in ("above", "below"):
            raise UserError(self.env._("An alert is for a figure above or below its threshold."))
        if type(threshold) not in (int, float) or not abs(threshold) < 1e300:
            raise UserError(self.env._("The threshold must be a number."))
        if self.env.user.notification_type == "email" and not self.env.user.email:
            raise UserError(self.env._("Add an email address to your preferences first."))
        values = {
            "condition": condition,
            "threshold": threshold,
            "scope": checked_scope(self.env, scope) or False,
            "include_unfinished": bool(include_unfinished),
        }
        figure = self._number_of(tile, values["scope"])
        is_same = _watched({name: alert[name] for name in values}) == _watched(values)
        alert._save(
            **values,
            tile_id=tile.id,
            threshold_text=figure.format(threshold),
            is_crossed=is_same and alert.is_crossed,
            next_run=fields.Datetime.now(),
        )

    def _period_in(self, scope: dict[str, Any]) -> Any:
        # Configuration: the board may no longer be shared with them.
        total = self.tile_id.sudo()._total(scope["period"])
        dated = [it for it in plain_queries(total) if it.get("date_field")]
        return dated[0].get("period", ALL_TIME) if dated else None

    def _following_run(self, viewer: Viewer) -> datetime:
        now: datetime = fields.Datetime.now()
        return now + _REST

    def _run(self, env: Environment) -> None:
        is_above = self.condition == "above"
        # A figure that is still growing starts below any threshold.
        ended = None if is_above or self.include_unfinished else "period"
        figure = self._figure_of(env, self.tile_id, self.scope, ended)
        if figure is None or figure.number is None or (ended and _is_running(figure)):
            return
        shown = figure.format(self.threshold)
        if self.threshold_text != shown:
            self.threshold_text = shown
        is_beyond = figure.number > self.threshold if is_above else figure.number < self.threshold
        is_crossed = is_beyond and figure.text != shown
        if is_crossed == self.is_crossed:
            return
        self.is_crossed = is_crossed
        words = {"tile": figure.tile.name, "threshold": shown}
        subject = {
            (True, True): env._("%(tile)s is above %(threshold)s", **words),
            (False, True): env._("%(tile)s is below %(threshold)s", **words),
            (True, False): env._("%(tile)s is no longer above %(threshold)s", **words),
            (False, False): env._("%(tile)s is no longer below %(threshold)s", **words),
        }[is_above, is_crossed]
        has_ended = ended and "period" in figure.result
        value = (
            env._("It was %s.", figure.text) if has_ended else env._("It is now %s.", figure.text)
        )
        notes = " · ".join([*figure.scope_notes, ", ".join(env.companies.mapped("name"))])
        text = " ".join([f"{subject}.", value, f"({notes})", *figure.warnings])
        self._notify(self.user_id, subject, text, self.board_id._url(self.scope))


def _is_running(figure: TileFigure) -> bool:
    """Fixed dates have no earlier period to judge meanwhile."""
    periods = [part.get("period") for part in plain_queries(figure.result["asked"]["query"])]
    return any(
        isinstance(it, dict) and it["to"] >= figure.result.get("today", "") for it in periods
    )


def _watched(values: dict[str, Any]) -> dict[str, Any]:
    """The comparison only serves the link to the board, so another is no reason to tell again."""
    return {**values, "scope": without(values["scope"] or {}, "compare")}

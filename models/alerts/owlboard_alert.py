from datetime import datetime, timedelta

from odoo import api, fields, models
from odoo.api import Environment
from odoo.exceptions import UserError

from ...engine import Viewer

# Less than the cron's interval: it only keeps a resumed run from starting over.
_REST = timedelta(minutes=5)


class OwlboardAlert(models.Model):
    _name = "owlboard.alert"
    _inherit = ["owlboard.errand"]
    _description = "Owlboard Alert"
    _rec_name = "tile_id"

    tile_id = fields.Many2one("owlboard.tile", required=True, ondelete="cascade", index=True)
    board_id = fields.Many2one(related="tile_id.board_id")
    condition = fields.Selection([("above", "Above"), ("below", "Below")], required=True)
    threshold = fields.Float(required=True)
    is_crossed = fields.Boolean("Crossed")

    _once = models.UniqueIndex("(user_id, tile_id)", "You already have an alert on this tile.")

    @api.model
    def set_alert(self, tile_id: int, condition: str | bool, threshold: float = 0) -> None:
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
        self._number_of(tile)
        is_same = (alert.condition, alert.threshold) == (condition, threshold)
        alert._save(
            tile_id=tile.id,
            condition=condition,
            threshold=threshold,
            is_crossed=is_same and alert.is_crossed,
            next_run=fields.Datetime.now(),
        )

    def _following_run(self, viewer: Viewer) -> datetime:
        now: datetime = fields.Datetime.now()
        return now + _REST

    def _run(self, env: Environment) -> None:
        figure = self._figure_of(env, self.tile_id)
        if figure is None or figure.number is None:
            return
        is_above = self.condition == "above"
        value = figure.number
        is_crossed = value > self.threshold if is_above else value < self.threshold
        if is_crossed == self.is_crossed:
            return
        self.is_crossed = is_crossed
        words = {"tile": figure.tile.name, "threshold": figure.format(self.threshold)}
        subject = {
            (True, True): env._("%(tile)s is above %(threshold)s", **words),
            (False, True): env._("%(tile)s is below %(threshold)s", **words),
            (True, False): env._("%(tile)s is no longer above %(threshold)s", **words),
            (False, False): env._("%(tile)s is no longer below %(threshold)s", **words),
        }[is_above, is_crossed]
        text = " ".join([f"{subject}.", env._("It is now %s.", figure.text), *figure.warnings])
        self._notify(self.user_id, subject, text, self.board_id)

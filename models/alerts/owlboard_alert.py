from datetime import datetime, timedelta
from typing import Any

from odoo import api, fields, models
from odoo.api import Environment
from odoo.exceptions import UserError

from ...engine import Viewer
from ..tiles.saved_scope import checked_scope
from ..tiles.tile import ALL_TIME, plain_queries, without
from .figures import TileFigure
from .watching import Watch, groupings_of, some_of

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
    watch = fields.Selection(
        [("figure", "The figure"), ("pace", "Its pace"), ("change", "Its change")],
        "Watches",
        required=True,
        default="figure",
    )
    each_group = fields.Boolean()
    crossed_groups = fields.Json(help="The names of the groups that have crossed, by their keys.")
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
        watch: str = "figure",
        each_group: bool = False,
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
        if watch not in ("figure", "pace", "change"):
            raise UserError(self.env._("An alert watches a figure, its pace or its change."))
        if watch != "figure" and threshold < 0:
            raise UserError(self.env._("The percentage cannot be negative."))
        if each_group and not groupings_of(tile):
            raise UserError(self.env._("This tile has no groups to watch."))
        if self.env.user.notification_type == "email" and not self.env.user.email:
            raise UserError(self.env._("Add an email address to your preferences first."))
        saved = checked_scope(self.env, scope)
        values = {
            "condition": condition,
            "threshold": threshold,
            "scope": saved or False,
            "include_unfinished": bool(include_unfinished),
            "watch": watch,
            "each_group": bool(each_group),
        }
        watching = Watch(watch, condition == "above", threshold, bool(each_group))
        figure = self._number_of(tile, watching.query(tile, saved, None))
        if watch == "change" and "previous_period" not in figure.result:
            raise UserError(self.env._("This figure has no earlier period to be compared with."))
        is_same = _watched({name: alert[name] for name in values}) == _watched(values)
        alert._save(
            **values,
            tile_id=tile.id,
            threshold_text=watching.threshold_text(figure),
            is_crossed=is_same and alert.is_crossed,
            crossed_groups=is_same and alert.crossed_groups,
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
        watch = Watch(str(self.watch), self.condition == "above", self.threshold, self.each_group)
        ended = None
        if not self.include_unfinished:
            # A figure that is still growing starts below any threshold, and so does each day.
            ended = "days" if watch.subject != "figure" else None if watch.is_above else "period"
        figure = self._figure_of(env, self.tile_id, watch.query(self.tile_id, self.scope, ended))
        if figure is None or (ended == "period" and _is_running(figure)):
            return
        if self.threshold_text != (shown := watch.threshold_text(figure)):
            self.threshold_text = shown
        news = (self._news_of_groups if watch.each_group else self._news)(watch, figure, ended)
        if news:
            notes = " · ".join([*figure.scope_notes, ", ".join(env.companies.mapped("name"))])
            text = " ".join([*news[1:], f"({notes})", *figure.warnings])
            self._notify(self.user_id, news[0], text, self.board_id._url(self.scope))

    def _news(self, watch: Watch, figure: TileFigure, ended: str | None) -> list[str]:
        """A subject and sentences, or nothing."""
        env, is_crossed = figure.tile.env, watch.has_crossed(figure, figure.result)
        if is_crossed is None or is_crossed == self.is_crossed:
            return []
        self.is_crossed = is_crossed
        subject = watch.headline(figure, str(self.threshold_text), is_crossed=is_crossed)
        standing, has_ended = (
            watch.standing(figure, figure.result),
            ended and "period" in figure.result,
        )
        value = env._("It was %s.", standing) if has_ended else env._("It is now %s.", standing)
        return [subject, f"{subject}.", value]

    def _news_of_groups(self, watch: Watch, figure: TileFigure, _ended: str | None) -> list[str]:
        env, before = figure.tile.env, self.crossed_groups or {}
        rows = {repr(it["keys"]): it for it in figure.result["rows"]}
        verdicts = {key: watch.has_crossed(figure, row) for key, row in rows.items()}
        names = {key: " / ".join(rows[key]["labels"]) for key in rows if verdicts[key]}
        if names.keys() == before.keys():
            return []
        self.write({"crossed_groups": names, "is_crossed": bool(names)})
        new = [key for key in names if key not in before]
        # The query leaves out those on the good side, but of a pace only those without a target.
        unlisted = None if watch.subject == "pace" else False
        back = [name for key, name in before.items() if verdicts.get(key, unlisted) is False]
        if not (new or back):
            return []
        details = [f"{names[key]} ({watch.standing(figure, rows[key])})" for key in new]

        def told(groups: list[str], *, is_crossed: bool) -> str:
            line = watch.headline(figure, str(self.threshold_text), is_crossed=is_crossed)
            return env._("%(news)s for %(groups)s", news=line, groups=some_of(env, groups))

        subject = told([names[key] for key in new] or back, is_crossed=bool(new))
        parts = ((details, True), (back, False))
        return [subject, *(f"{told(groups, is_crossed=it)}." for groups, it in parts if groups)]


def _is_running(figure: TileFigure) -> bool:
    """Fixed dates have no earlier period to judge meanwhile."""
    periods = [part.get("period") for part in plain_queries(figure.result["asked"]["query"])]
    return any(
        isinstance(it, dict) and it["to"] >= figure.result.get("today", "") for it in periods
    )


def _watched(values: dict[str, Any]) -> dict[str, Any]:
    """The comparison only serves the link to the board, so another is no reason to tell again."""
    return {**values, "scope": without(values["scope"] or {}, "compare")}

import re
from collections.abc import Sequence
from typing import Any

from odoo import api, models
from odoo.exceptions import UserError
from odoo.fields import Command

from ...engine import Description
from ..arguments import check_storable
from . import field_ranking
from .generated_figure import GeneratedFigure
from .owlboard_board import PERIODS

Json = dict[str, Any]


class OwlboardBoard(models.Model):
    _inherit = "owlboard.board"

    @api.model
    def create_for_model(
        self, model: str, domain: str = "[]", name: str | None = None, view: Json | None = None
    ) -> int:
        """A private board of totals, trend, stages and top people, for the records of a view."""
        if not isinstance(view or {}, dict):
            raise UserError(self.env._("Give the view's settings as a dictionary."))
        check_storable(self.env, [domain, name])
        metrics = self.env["owlboard.metrics"]
        offer = metrics.describe(model)
        base = {"model": offer["model"], "domain": domain}
        [probe] = metrics.evaluate([base])
        if "error" in probe:
            raise UserError(probe["error"]["message"])
        figure = GeneratedFigure(self.env[offer["model"]], offer, base, view or {})
        is_offered = isinstance(figure.period, str) and figure.period in dict(PERIODS)
        if figure.period and not is_offered:
            base["period"] = figure.period
        tiles = self._suggest_tiles(offer, base, figure)
        board = self.create(
            {
                "name": name or offer["label"],
                "period": figure.period if is_offered else "all_time",
                "filters": [
                    {"model": offer["model"], "field": field["name"]}
                    for field in (field_ranking.person(offer), field_ranking.stage(offer))
                    if field and field["name"] not in field_ranking.AUDIT
                ],
                "tile_ids": [Command.create(tile) for tile in tiles],
            }
        )
        return int(board.id)

    def _suggest_tiles(self, offer: Description, base: Json, figure: GeneratedFigure) -> list[Json]:
        amount, date_field = figure.measure, figure.date_field
        dated = {**base, "date_field": date_field} if date_field else base
        measured, subject = dated, self.env._("Count")
        # A search on the date would empty the period before.
        is_cut = re.search(rf"""['"]{date_field}['"]""", str(base["domain"]))
        options = {"compare": False} if is_cut else {}
        totals = [_tile(subject, "kpi", dated, **options)]
        if amount:
            titles = {
                "sum": amount["label"],
                "avg": self.env._("%s (average)", amount["label"]),
                "min": self.env._("%s (lowest)", amount["label"]),
                "max": self.env._("%s (highest)", amount["label"]),
            }
            ways = [it for it in (amount["default"], "avg") if it in amount["aggregators"]]
            totals += [
                _tile(
                    titles[way], "kpi", {**dated, "measure": f"{amount['name']}:{way}"}, **options
                )
                for way in dict.fromkeys(ways)
            ]
            measured, subject = totals[1]["query"], totals[1]["name"]

        def split(kind: str, field: Json, **keys: object) -> Json:
            name = self.env._("%(measure)s by %(field)s", measure=subject, field=field["label"])
            return _tile(name, kind, {**measured, "groupby": [field["name"]], **keys})

        stage = field_ranking.stage(offer)
        candidates = (field_ranking.person(offer), *field_ranking.subjects(offer)[:8])
        rankings = list({it["name"]: it for it in candidates if it and it != stage}.values())
        total, *tops = self.env["owlboard.metrics"].evaluate(
            [measured, *({**dated, "groupby": [field["name"]], "limit": 2} for field in rankings)]
        )
        # Vendor bills, say, are negative: the largest is then the lowest, and a pie stays empty.
        is_negative = (total.get("value") or 0) < 0
        charts = []
        if date_field:
            trend = {**measured, "groupby": [f"{date_field}:month"]}
            name = self.env._("%s over time", subject)
            charts.append(_tile(name, "bar", trend, auto_interval=True))
        if stage:
            ordered = stage["name"] == "stage_id"
            shape = (
                "pie" if not is_negative and (not amount or amount["default"] == "sum") else "bar"
            )
            charts.append(
                split("bar", stage, order="stage_id", limit=20) if ordered else split(shape, stage)
            )
        order = {"order": "value asc"} if is_negative else {}
        leaders = [
            split("leaderboard", field, limit=6, **order)
            for field, top in zip(rankings, tops, strict=True)
            if [row["keys"] for row in top.get("rows", ())] != [[False]]
        ]
        return _in_rows([(2, totals), (4, charts), (5, leaders[:3])])


def _tile(name: str, kind: str, query: Json, **options: object) -> Json:
    return {"name": name, "kind": kind, "query": query, "options": options}


def _in_rows(rows: Sequence[tuple[int, list[Json]]]) -> list[Json]:
    """Each row's tiles share the board's width."""
    placed, y = [], 0
    for height, tiles in rows:
        for index, tile in enumerate(tiles):
            width = 12 // len(tiles)
            placed.append({**tile, "x": index * width, "y": y, "w": width, "h": height})
        y += height if tiles else 0
    return placed

from collections.abc import Sequence
from typing import Any

from odoo import api, models
from odoo.exceptions import UserError
from odoo.fields import Command

from ...engine import Description
from ..arguments import check_storable
from . import field_ranking

Json = dict[str, Any]


class OwlboardBoard(models.Model):
    _inherit = "owlboard.board"

    @api.model
    def create_for_model(self, model: str, domain: str = "[]", name: str | None = None) -> int:
        """A private board of totals, trend, stages and top people, chosen from the fields."""
        check_storable(self.env, [domain, name])
        metrics = self.env["owlboard.metrics"]
        offer = metrics.describe(model)
        base = {"model": offer["model"], "domain": domain}
        [probe] = metrics.evaluate([base])
        if "error" in probe:
            raise UserError(probe["error"]["message"])
        board = self.create(
            {
                "name": name or offer["label"],
                "period": "last_365_days",
                "filters": [
                    {"model": offer["model"], "field": field["name"]}
                    for field in (field_ranking.person(offer), field_ranking.stage(offer))
                    if field and field["name"] not in field_ranking.AUDIT
                ],
                "tile_ids": [Command.create(tile) for tile in self._suggest_tiles(offer, base)],
            }
        )
        return int(board.id)

    def _suggest_tiles(self, offer: Description, base: Json) -> list[Json]:
        amount = field_ranking.amount(offer)
        dated = {**base, "date_field": offer["date_field"]} if offer["date_field"] else base
        measured = {**dated, "measure": f"{amount['name']}:sum"} if amount else dated
        subject = amount["label"] if amount else self.env._("Count")
        totals = [_tile(self.env._("Count"), "kpi", dated)]
        if amount:
            mean = {**dated, "measure": f"{amount['name']}:avg"}
            totals.append(_tile(subject, "kpi", measured))
            totals.append(_tile(self.env._("%s (average)", subject), "kpi", mean))
        if dated is not base:
            totals.append(_tile(self.env._("Count, all time"), "kpi", base))

        def split(kind: str, field: Json, **keys: object) -> Json:
            name = self.env._("%(measure)s by %(field)s", measure=subject, field=field["label"])
            return _tile(name, kind, {**measured, "groupby": [field["name"]], **keys})

        rankings = [
            field
            for field in (field_ranking.person(offer), *field_ranking.subjects(offer)[:8])
            if field
        ]
        total, *tops = self.env["owlboard.metrics"].evaluate(
            [measured, *({**base, "groupby": [field["name"]], "limit": 2} for field in rankings)]
        )
        # Vendor bills, say, are negative: the largest is then the lowest, and a pie stays empty.
        is_negative = (total.get("value") or 0) < 0
        charts = []
        if dated is not base:
            trend = {**measured, "groupby": [f"{offer['date_field']}:month"]}
            name = self.env._("%s over time", subject)
            charts.append(_tile(name, "bar", trend, auto_interval=True))
        if stage := field_ranking.stage(offer):
            ordered = stage["name"] == "stage_id"
            shape = "bar" if is_negative else "pie"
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

from collections.abc import Sequence
from typing import Any

from odoo import api, models
from odoo.exceptions import UserError
from odoo.fields import Command

from ..engine.catalog import Description

Json = dict[str, Any]

# Field names by Odoo's conventions, the most telling first.
_AMOUNTS = (
    *("amount_untaxed_signed", "amount_untaxed", "expected_revenue", "price_subtotal"),
    *("untaxed_total", "amount_total", "amount", "quantity", "product_qty", "duration"),
)
_STAGES = ("stage_id", "state", "status")
_PEOPLE = ("user_id", "user_ids", "invoice_user_id", "employee_id", "responsible_id")
_SUBJECTS = (
    *("partner_id", "product_id", "team_id", "project_id", "categ_id", "category_id"),
    *("department_id", "country_id", "location_id", "tag_ids"),
)
_AUDIT = ("create_uid", "write_uid", "company_id", "currency_id", "activity_state")


class OwlboardBoard(models.Model):
    _inherit = "owlboard.board"

    @api.model
    def create_for_model(self, model: str, domain: str = "[]", name: str | None = None) -> int:
        """A private board of totals, trend, stages and top people, chosen from the fields."""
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
                    for field in (_person(offer), _stage(offer))
                    if field and field["name"] not in _AUDIT
                ],
                "tile_ids": [Command.create(tile) for tile in self._suggest_tiles(offer, base)],
            }
        )
        return int(board.id)

    def _suggest_tiles(self, offer: Description, base: Json) -> list[Json]:
        amount = _amount(offer)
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

        rankings = [field for field in (_person(offer), *_subjects(offer)[:8]) if field]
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
        if stage := _stage(offer):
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


def _ranked(fields: Sequence[Json], names: Sequence[str]) -> list[Json]:
    return [field for name in names for field in fields if field["name"] == name]


def _amount(offer: Description) -> Json | None:
    # One without an average is added up in Python, record by record.
    numbers = [field for field in offer["measures"] if "avg" in field["aggregators"]]
    sums = [field for field in numbers if field["default"] == "sum"]
    money = [field for field in sums if field["type"] == "monetary"]
    return next(iter(_ranked(sums, _AMOUNTS) + money), None)


def _stage(offer: Description) -> Json | None:
    fields = offer["groupings"]
    kinds = [item for item in fields if item["type"] == "selection" and "type" in item["name"]]
    return next(iter(_ranked(fields, _STAGES) + kinds), None)


def _person(offer: Description) -> Json | None:
    fields = offer["groupings"]
    users = [item for item in fields if item["relation"] == "res.users"]
    others = [item for item in users if item["name"] not in _AUDIT]
    return next(iter(_ranked(fields, _PEOPLE) + others + _ranked(users, ["create_uid"])), None)


def _subjects(offer: Description) -> list[Json]:
    fields = offer["groupings"]
    others = [
        item
        for item in fields
        if item["type"] == "many2one"
        and item["relation"] != "res.users"
        and item["name"] not in (*_AUDIT, *_STAGES)
    ]
    return _ranked(fields, _SUBJECTS) or others

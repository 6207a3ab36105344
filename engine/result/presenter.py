"""From tallies to the result that callers see."""

from collections.abc import Mapping
from datetime import date

from odoo.api import Environment
from odoo.models import BaseModel

from ..bind.binding import BoundQuery
from ..bind.currency import currencies_without_rate
from ..bind.domains import as_json
from ..bind.figures import Figure, Group, Tally
from ..bind.groupings import Key
from ..bind.labels import Labels
from ..bind.viewer import Viewer
from ..spec.errors import QueryError
from .breakdown import Breakdown

Result = dict[str, object]


def error_result(env: Environment, error: QueryError) -> Result:
    return {"error": {"code": error.code, "message": error.text(env)}}


class Presenter:
    def __init__(self, viewer: Viewer, tallies: Mapping[Figure, Tally]) -> None:
        self._viewer = viewer
        self._tallies = tallies
        self._labels = Labels(viewer)
        self._refreshes: dict[str, str | None] = {}
        self._unrated: dict[int, str] | None = None

    def result(self, query: BoundQuery, breakdown: Breakdown | None) -> Result:
        viewer, measure = self._viewer, query.total.measure
        total = self._tallies[query.total].groups[0]
        result: Result = {
            "value": measure.finish(viewer, total.value),
            "previous": None,
            "count": total.count,
            "domain": as_json(query.total.full_domain),
            "rows": [],
            "levels": [],
            "measure": measure.describe(viewer),
            "currency_id": viewer.currency.id if measure.money else False,
            "warnings": self._warnings(query),
        }
        if refreshed := self._refreshed_at(query.total.model):
            result["as_of"] = refreshed
        if query.days:
            result |= {"period": query.days.as_json(), "today": viewer.calendar.today.isoformat()}
        if query.previous and query.previous_days:
            result |= {
                "previous": measure.finish(viewer, self._tallies[query.previous].groups[0].value),
                "previous_period": query.previous_days.as_json(),
                "previous_domain": as_json(query.previous.full_domain),
            }
        if breakdown:
            result |= self._rows(query, breakdown) | self._others(breakdown)
        return result

    def _refreshed_at(self, model: BaseModel) -> str | None:
        """For a report that is a stored copy."""
        if model._name not in self._refreshes:
            moment = hasattr(model, "_refreshed_at") and model._refreshed_at()
            self._refreshes[model._name] = str(moment) if moment else None
        return self._refreshes[model._name]

    def _rows(self, query: BoundQuery, breakdown: Breakdown) -> Result:
        figure, labels = breakdown.figure, self._labels
        for level, grouping in enumerate(figure.groupings):
            labels.load(grouping, {row.group.keys[level] for row in breakdown.rows})
        domain = as_json(figure.full_domain)
        rows = []
        for row in breakdown.rows:
            levels = list(zip(figure.groupings, row.group.keys, strict=True))
            condition = as_json(row.condition)
            shown: Result = {
                "keys": [_key_json(key) for key in row.group.keys],
                "labels": [labels.of(*level) for level in levels],
                "value": figure.measure.finish(self._viewer, row.group.value),
                "count": row.group.count,
                "domain": domain + condition,
            }
            if row.previous and query.previous:
                shown["previous"] = figure.measure.finish(self._viewer, row.previous.value)
                shown["previous_domain"] = as_json(query.previous.full_domain) + condition
            if any(labels.is_restricted(*level) for level in levels):
                shown["restricted"] = True
            rows.append(shown)
        return {"rows": rows, "levels": [labels.describe(item) for item in figure.groupings]}

    def _others(self, breakdown: Breakdown) -> Result:
        figure, rest = breakdown.figure, breakdown.rest
        if rest is None:
            return {}
        group = rest.group if isinstance(rest.group, Group) else self._tallies[rest.group].groups[0]
        result: Result = {
            "others": figure.measure.finish(self._viewer, group.value),
            "others_count": group.count,
            "others_domain": as_json(figure.full_domain & rest.condition),
        }
        if rest.previous:
            result["others_previous"] = figure.measure.finish(self._viewer, rest.previous.value)
        return result

    def _warnings(self, query: BoundQuery) -> list[dict[str, str]]:
        if self._unrated is None:
            in_call = {item for tally in self._tallies.values() for item in tally.currency_ids}
            self._unrated = currencies_without_rate(self._viewer, in_call)
        used = {item for figure in query.figures for item in self._tallies[figure].currency_ids}
        return [
            {
                "code": "missing_rate",
                "message": self._viewer.env._(
                    "%s has no exchange rate, so its amounts are taken at a rate of 1.", name
                ),
            }
            for name in sorted(self._unrated[item] for item in used & self._unrated.keys())
        ]


def _key_json(key: Key) -> object:
    if key is None:
        return False
    return str(key) if isinstance(key, date) else key

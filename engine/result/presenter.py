"""From tallies to the result that callers see."""

from collections.abc import Mapping, Sequence
from datetime import date

from odoo.api import Environment
from odoo.models import BaseModel

from ..bind.binding import BoundQuery
from ..bind.comparisons import Comparison
from ..bind.domains import as_json
from ..bind.figures import Figure, Group, Tally
from ..bind.groupings import Key
from ..bind.labels import Labels
from ..bind.record_names import records_called
from ..bind.record_rules import is_limited
from ..bind.viewer import Viewer
from ..spec.errors import QueryError
from .breakdown import Breakdown, Past
from .timeline import Buckets
from .warnings import Warnings

Result = dict[str, object]


def error_result(env: Environment, error: QueryError) -> Result:
    return {"error": {"code": error.code, "message": error.text(env)}}


class Presenter:
    def __init__(self, viewer: Viewer, tallies: Mapping[Figure, Tally]) -> None:
        self._viewer = viewer
        self._tallies = tallies
        self._labels = Labels(viewer)
        self._refreshes: dict[str, str | None] = {}
        self._warnings = Warnings(viewer, tallies, self._labels)

    def result(self, query: BoundQuery, breakdown: Breakdown | None) -> Result:
        viewer, measure = self._viewer, query.total.measure
        total = self.total(query.total)
        result: Result = {
            "value": measure.finish(viewer, total.value),
            "previous": None,
            "count": total.count,
            "domain": as_json(query.total.full_domain),
            "rows": [],
            "levels": [],
            "measure": measure.describe(viewer),
            "currency_id": viewer.currency.id if measure.money and measure.is_in_unit else False,
            "warnings": self._warnings.of(query),
            "records": records_called(query.total.model, query.total.domain),
        }
        if is_limited(query.total.model):
            result["is_limited"] = True
        if refreshed := self._refreshed_at(query.total.model):
            result["as_of"] = refreshed
        if days := query.total.days:
            result |= {"period": days.as_json(), "today": viewer.calendar.today.isoformat()}
        if query.total.reaches_back:
            result["is_balance"] = True
        if query.comparison:
            result |= self._previous(query.comparison)
        if breakdown:
            result |= self.rows(query, breakdown) | self.others(breakdown)
        return result

    def total(self, figure: Figure) -> Group:
        return self._tallies[figure].groups[0]

    def _previous(self, comparison: Comparison) -> Result:
        figure = comparison.total
        result: Result = {
            "compare": comparison.name,
            "previous": figure.measure.finish(self._viewer, self.total(figure).value),
            "previous_count": self.total(figure).count,
            "previous_period": comparison.days.as_json(),
            "previous_domain": as_json(figure.full_domain),
        }
        if comparison.until:
            result["previous_until"] = str(self._viewer.to_utc(comparison.until))
        return result

    def _refreshed_at(self, model: BaseModel) -> str | None:
        """For a report that is a stored copy."""
        if model._name not in self._refreshes:
            moment = hasattr(model, "_refreshed_at") and model._refreshed_at()
            self._refreshes[model._name] = str(moment) if moment else None
        return self._refreshes[model._name]

    def rows(self, query: BoundQuery, breakdown: Breakdown, among: Sequence[Group] = ()) -> Result:
        """`among` has all the groups, where the rows are a choice of them."""
        figure, labels = breakdown.figure, self._labels
        described = []
        for level, grouping in enumerate(figure.groupings):
            keys = {row.group.keys[level] for row in breakdown.rows}
            labels.load(grouping, keys)
            described.append(labels.describe(grouping, keys))
        domain = as_json(figure.full_domain)
        buckets = Buckets(
            self._viewer,
            figure,
            among or [row.group for row in breakdown.rows],
            is_running=query.is_running,
        )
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
                **buckets.describe(row.group),
            }
            if row.is_others:
                shown["labels"] = [labels.of(*levels[0]), self._viewer.env._("Others")]
                shown["others"] = True
            if query.comparison:
                shown |= self._past(figure, row.previous)
            if any(labels.is_restricted(*level) for level in levels):
                shown["restricted"] = True
            rows.append(shown)
        return {"rows": rows, "levels": described}

    def _past(self, figure: Figure, past: Past | None) -> Result:
        if past is None:
            return {"previous": None}
        return {
            "previous": figure.measure.finish(self._viewer, past.group.value),
            "previous_count": past.group.count,
            "previous_domain": as_json(past.domain),
            **({"previous_days": past.days.as_json()} if past.days else {}),
        }

    def others(self, breakdown: Breakdown) -> Result:
        figure, rest = breakdown.figure, breakdown.rest
        if rest is None:
            return {}
        group = rest.group if isinstance(rest.group, Group) else self.total(rest.group)
        result: Result = {
            "others": figure.measure.finish(self._viewer, group.value),
            "others_count": group.count,
            "others_domain": as_json(figure.full_domain & rest.condition),
        }
        if rest.previous:
            result |= {f"others_{key}": it for key, it in self._past(figure, rest.previous).items()}
        return result


def _key_json(key: Key) -> object:
    if key is None:
        return False
    return str(key) if isinstance(key, date) else key

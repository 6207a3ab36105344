"""From tallies to the result that callers see."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import date

from odoo.fields import Domain
from odoo.tools.translate import LazyTranslate

from . import limits
from .binding import BoundQuery
from .currency import currencies_without_rate
from .domains import as_json
from .errors import over_limit
from .figures import Figure, Group, Tally
from .groupings import Grouping, Key
from .labels import Labels
from .series import fill_gaps
from .viewer import Viewer

_lt = LazyTranslate(__name__)

Result = dict[str, object]


class Breakdown:
    """The rows to show, and what they leave out."""

    def __init__(self, viewer: Viewer, query: BoundQuery, figure: Figure, tally: Tally) -> None:
        self.figure = figure
        self.groups = fill_gaps(viewer, query, figure, tally.groups)
        _check_size(figure, len(self.groups))
        self.conditions = [
            Domain.AND(item.domain(viewer, key) for item, key in self.levels(group))
            for group in self.groups
        ]
        self.others: Group | Figure | None = None
        if not figure.limit:
            return
        filled = [item for item, row in zip(self.conditions, self.groups, strict=True) if row.count]
        self.unshown = ~Domain.OR(filled)
        if len(filled) == len(tally.groups) < figure.limit:
            self.others, self.unshown = Group(()), Domain(False)
        elif len(filled) == len(tally.groups) and tally.others:
            self.others = tally.others
        else:
            # The scan could not tell, so the rest is a figure of its own, for a second round.
            self.others = replace(query.total, domain=figure.domain & self.unshown)

    def levels(self, group: Group) -> list[tuple[Grouping, Key]]:
        return list(zip(self.figure.groupings, group.keys, strict=True))


def _check_size(figure: Figure, rows: int) -> None:
    if rows > limits.ROWS_PER_RESULT:
        raise over_limit(
            _lt(
                "The result has more than %s rows. Set a limit or group more coarsely.",
                limits.ROWS_PER_RESULT,
            )
        )
    if rows * len(repr(figure.full_domain)) > limits.RESULT_DOMAIN_CHARACTERS:
        raise over_limit(_lt("The domain is too long to be repeated in %s rows.", rows))


class Presenter:
    def __init__(self, viewer: Viewer, tallies: Mapping[Figure, Tally]) -> None:
        self._viewer = viewer
        self._tallies = tallies
        self._labels = Labels(viewer)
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
        if query.days:
            result |= {"period": query.days.as_json(), "today": viewer.calendar.today.isoformat()}
        if query.previous and query.previous_days:
            result |= {
                "previous": measure.finish(viewer, self._tallies[query.previous].groups[0].value),
                "previous_period": query.previous_days.as_json(),
                "previous_domain": as_json(query.previous.full_domain),
            }
        if breakdown:
            result |= self._rows(breakdown) | self._others(breakdown)
        return result

    def _rows(self, breakdown: Breakdown) -> Result:
        figure, labels = breakdown.figure, self._labels
        for level, grouping in enumerate(figure.groupings):
            labels.load(grouping, {group.keys[level] for group in breakdown.groups})
        domain = as_json(figure.full_domain)
        rows = []
        for group, condition in zip(breakdown.groups, breakdown.conditions, strict=True):
            levels = breakdown.levels(group)
            row: Result = {
                "keys": [_key_json(key) for key in group.keys],
                "labels": [labels.of(*level) for level in levels],
                "value": figure.measure.finish(self._viewer, group.value),
                "count": group.count,
                "domain": domain + as_json(condition),
            }
            if any(labels.is_restricted(*level) for level in levels):
                row["restricted"] = True
            rows.append(row)
        return {"rows": rows, "levels": [labels.describe(item) for item in figure.groupings]}

    def _others(self, breakdown: Breakdown) -> Result:
        figure, others = breakdown.figure, breakdown.others
        if others is None:
            return {}
        if isinstance(others, Figure):
            others = self._tallies[others].groups[0]
        return {
            "others": figure.measure.finish(self._viewer, others.value),
            "others_count": others.count,
            "others_domain": as_json(figure.full_domain & breakdown.unshown),
        }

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

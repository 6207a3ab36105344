"""All the groups of one query, from which a grid chooses its rows. Only those get names."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date

from odoo.fields import Domain

from ..bind.binding import BoundQuery
from ..bind.domains import along, as_json, date_before
from ..bind.figures import Group
from ..bind.measures import Value
from ..bind.viewer import Viewer
from .breakdown import Breakdown, Past, Rest, Row, check_size, conditions_of, less
from .earlier_rows import Keys, Lookup
from .presenter import Presenter, Result
from .running import SoFar


@dataclass(frozen=True)
class Unranked:
    """Asks a batch for a result that has `AllGroups` under "groups", in place of its rows."""

    query: object


class AllGroups:
    def __init__(
        self,
        viewer: Viewer,
        presenter: Presenter,
        query: BoundQuery,
        breakdown: Breakdown,
        earlier: Lookup | None,
    ) -> None:
        self._viewer, self._presenter, self._query = viewer, presenter, query
        self._earlier, self.figure = earlier, breakdown.figure
        self._rows = {row.group.keys: row for row in breakdown.rows}
        groups = breakdown.unchosen or [row.group for row in breakdown.rows]
        self.by_keys = {group.keys: group for group in groups}
        times = [at for at, it in enumerate(self.figure.groupings) if it.is_timeline]
        self._time = times[0] if times else None
        self._so_far = SoFar(groups, times[0], are_summed=True) if query.is_running else None

    @property
    def adds_up(self) -> bool:
        return self.figure.adds_up and not self._so_far

    @property
    def earlier_keys(self) -> list[Keys]:
        """The groups that the earlier period had. Buckets of time never come back."""
        return list(self._earlier.groups) if self._earlier and self._time is None else []

    def values(self, rows: Sequence[Keys]) -> list[Value]:
        finish, viewer, known = self.figure.measure.finish, self._viewer, self.by_keys
        return [finish(viewer, (known.get(keys) or self._group(keys)).value) for keys in rows]

    def previous_values(self, rows: Sequence[Keys]) -> list[Value]:
        groups = (self._earlier and self._earlier.group(keys) for keys in rows)
        return [self.figure.measure.finish(self._viewer, it.value) if it else None for it in groups]

    def _group(self, keys: Keys) -> Group:
        if keys in self.by_keys:
            return self.by_keys[keys]
        is_dated = self._time is not None and keys[self._time] is not None
        return self._so_far.at(keys) if self._so_far and is_dated else Group(keys)

    def _row(self, keys: Keys) -> Row:
        previous = self._earlier.past(keys) if self._earlier else None
        if keys in self._rows:
            return replace(self._rows[keys], previous=previous)
        conditions = list(conditions_of(self._viewer, self.figure, Group(keys)))
        if self._so_far and self._time is not None and isinstance(start := keys[self._time], date):
            level = self.figure.groupings[self._time]
            so_far = date_before(self._viewer, level.field, level.next_start(start))
            conditions[self._time] = along(level.path, so_far)
        return Row(self._group(keys), tuple(conditions), previous)

    def shown(self, shown: Sequence[Keys]) -> Result:
        """As `rows` and `levels` of a result."""
        check_size(self.figure, len(shown))
        breakdown = Breakdown(self.figure, list(map(self._row, shown)), None)
        return self._presenter.rows(self._query, breakdown, list(self.by_keys.values()))

    def _unshown(self, shown: Sequence[Keys]) -> Domain:
        return ~Domain.OR(self._row(keys).condition for keys in shown)

    def rest_query(self, shown: Sequence[Keys]) -> Result:
        """The keys that turn its query into that of the others, where they are no difference."""
        comparison = self._query.comparison
        return {
            **dict.fromkeys(("groupby", "order", "running")),
            "domain": as_json(self.figure.domain & self._unshown(shown)),
            "compare": comparison.name if comparison and self._time is None else None,
        }

    def rest(self, shown: Sequence[Keys]) -> Result:
        """As the keys about the others in a result."""
        query, total, rows = self._query, self._presenter.total, list(map(self._row, shown))
        group = less(total(query.total), [row.group for row in rows])
        rest = Rest(self._unshown(shown), group)
        if self._earlier and query.comparison:
            earlier = query.comparison.total
            old = less(total(earlier), [row.previous.group for row in rows if row.previous])
            unshown = ~Domain.OR(map(self._earlier.condition, shown))
            rest = replace(rest, previous=Past(old, earlier.full_domain & unshown))
        return self._presenter.others(Breakdown(self.figure, rows, rest))

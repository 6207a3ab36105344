"""The rows of `series_limit`: each row of the first grouping, split into the same few series."""

from collections.abc import Mapping
from dataclasses import replace

from odoo.fields import Domain

from ..bind.figures import Figure, Group, Tally
from ..bind.series import Series
from ..bind.viewer import Viewer
from .breakdown import Breakdown, Row, check_size


class SeriesGrid:
    """The others are a figure of their own, since averages and distinct counts do not add up."""

    def __init__(
        self, viewer: Viewer, first: Breakdown, series: Series, tallies: Mapping[Figure, Tally]
    ) -> None:
        self._first, self._figure = first, series.cells
        grouping, ranked = series.ranking.groupings[0], tallies[series.ranking].groups
        keys = [group.keys[0] for group in ranked[: series.limit]]
        self._conditions = {key: grouping.domain(viewer, key) for key in keys}
        shown = Domain.OR(self._conditions.values())
        self._unshown = ~shown
        has_others = len(ranked) > series.limit
        check_size(self._figure, len(first.rows) * (len(keys) + has_others))

        in_rows = ~first.rest.condition if first.rest else Domain(True)
        self._cells = series.cells.narrowed(in_rows & shown if has_others else in_rows)
        by_first = replace(
            series.cells, groupings=first.figure.groupings, order=series.ranking.order
        )
        self._others = by_first.narrowed(in_rows & self._unshown) if has_others else None

    @property
    def pending(self) -> list[Figure]:
        return [self._cells, self._others] if self._others else [self._cells]

    def filled(self, tallies: Mapping[Figure, Tally]) -> Breakdown:
        for figure in self.pending:
            check_size(figure, len(tallies[figure].groups))
        found = {group.keys: group for figure in self.pending for group in tallies[figure].groups}
        series = list(self._conditions)
        if self._cells.order[0].level:  # by their own order, not by size
            in_order = (group.keys[1] for group in tallies[self._cells].groups)
            series = list(dict.fromkeys([*(key for key in in_order if key in series), *series]))
        rows = []
        for row in self._first.rows:
            for key in series:
                keys, condition = (*row.group.keys, key), self._conditions[key]
                rows.append(Row(found.get(keys, Group(keys)), (row.condition, condition)))
            if self._others:
                group = replace(found.get(row.group.keys, Group(())), keys=(*row.group.keys, None))
                rows.append(Row(group, (row.condition, self._unshown), is_others=True))
        return Breakdown(self._figure, rows, self._first.rest)

"""The rows of a grid: the groups that any column has, kept, ranked and cut."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, compress
from typing import Any

from odoo.tools.translate import LazyTranslate

from ..spec.errors import invalid, quoted
from ..spec.grid_query import GridQuery
from ..spec.query import OrderTerm
from .earlier_rows import Keys
from .grid_column import GridColumn
from .presenter import Result

_lt = LazyTranslate(__name__)


class Grid:
    def __init__(self, query: GridQuery, columns: Sequence[GridColumn]) -> None:
        self._query, self._columns = query, columns
        self._shown: list[Keys] = []
        self._kept = 0
        if query.groupby:
            self._check_groupings()
            kept = self._candidates()
            for test in query.having:
                kept = list(compress(kept, map(test.passes, self._figures(test.subject, kept))))
            self._shown, self._kept = self._ranked(kept)[: query.limit], len(kept)

    def _check_groupings(self) -> None:
        kinds = [
            (
                name or column.total["measure"]["label"],
                [
                    (it.relation, it.relation or it.granularity or it.field.type)
                    for it in groups.figure.groupings
                ],
            )
            for column in self._columns
            for name, groups in column.groups.items()
        ]
        for name, own in kinds:
            if own != kinds[0][1]:
                raise invalid(_lt("The figure “%s” is grouped by something else.", quoted(name)))

    def _candidates(self) -> list[Keys]:
        """The longest list first, since it tells most about the order of the keys."""
        lists = [list(it.by_keys) for column in self._columns for it in column.groups.values()]
        lists.sort(key=len, reverse=True)
        if self._query.looks_back:
            lists += [groups.earlier_keys for groups in self._columns[0].groups.values()]
        return list(dict.fromkeys(chain.from_iterable(lists)))

    def _figures(self, subject: str, rows: list[Keys]) -> list[Any]:
        own = self._columns[0]
        if subject == "change":
            return list(map(_change, own.values(rows), own.previous_values(rows)))
        if subject == "previous":
            return own.previous_values(rows)
        at = 0 if subject == "value" else int(subject.partition(".")[2]) + 1
        return self._columns[at].values(rows)

    def _ranked(self, rows: list[Keys]) -> list[Keys]:
        """As plain queries are: dates, then the largest values. What has no value comes last."""
        levels = next(iter(self._columns[0].groups.values())).figure.groupings
        dates = [OrderTerm(at, False) for at, level in enumerate(levels) if level.granularity]
        fetched = rows
        for term in reversed(self._query.order or (*dates, OrderTerm(None, True))):
            at, descending = term.level, term.descending
            if at is None:
                ranks = dict(zip(rows, self._figures(term.subject, rows), strict=True))
            elif levels[at].granularity:
                ranks = {keys: keys[at] for keys in rows}
            else:  # the database has sorted them
                known = dict.fromkeys(keys[at] for keys in fetched if keys[at] is not None)
                places = {key: place for place, key in enumerate(known)}
                ranks, descending = {keys: places.get(keys[at]) for keys in rows}, False
            ranked = [keys for keys in rows if ranks[keys] is not None]
            unset = [keys for keys in rows if ranks[keys] is None]
            rows = sorted(ranked, key=ranks.__getitem__, reverse=descending) + unset
        return rows

    @property
    def _has_others(self) -> bool:
        return bool(self._query.groupby and (self._query.limit or self._query.having))

    @property
    def follow_ups(self) -> list[object]:
        columns = self._columns if self._has_others else ()
        return [query for column in columns for query in column.follow_ups(self._shown)]

    def result(self, answers: Sequence[Result]) -> Result:
        pending = iter(answers)
        own, *further = (self._of(column, pending) for column in self._columns)
        also = [
            {**it, "query": column.query, "values": [row["value"] for row in it["rows"]]}
            for it, column in zip(further, self._columns[1:], strict=True)
        ]
        if self._query.having:
            own["kept"] = self._kept
        return {**own, "also": also} if also else own

    def _of(self, column: GridColumn, pending: Iterator[Mapping[str, Any]]) -> dict[str, Any]:
        result = dict(column.total)
        if self._query.groupby:
            result |= column.rows(self._shown)
        if self._has_others:
            result |= column.others(self._shown, pending)
        return result


def _change(now: Any, before: Any) -> float | None:
    are_numbers = isinstance(now, (int, float)) and isinstance(before, (int, float))
    return round(now - before, 9) if are_numbers else None

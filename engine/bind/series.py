"""The second grouping of a query with `series_limit`."""

from dataclasses import dataclass, replace

from ..spec.query import OrderTerm, QuerySpec
from .figures import Figure
from .groupings import Grouping


@dataclass(frozen=True)
class Series:
    ranking: Figure  # by the second grouping alone, with one row more than is shown
    cells: Figure  # by both, and computed once the ranking tells for which keys
    limit: int


def bind_series(total: Figure, groupings: tuple[Grouping, ...], spec: QuerySpec) -> Series:
    by_value, limit = (OrderTerm(None, True),), spec.series_limit or 0
    own_order = tuple(term for term in spec.order if term.level == 1)
    if not own_order and groupings[1].granularity:
        own_order = (OrderTerm(1, False),)
    return Series(
        ranking=replace(total, groupings=groupings[1:], order=by_value, limit=limit + 1),
        cells=replace(total, groupings=groupings, order=own_order or by_value),
        limit=limit,
    )

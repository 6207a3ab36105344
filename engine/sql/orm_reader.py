"""Figures of models that aggregate in their own way, read through their `_read_group`."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from itertools import product
from typing import Any

from odoo.fields import Domain
from odoo.tools import SQL
from odoo.tools.translate import LazyTranslate

from ..bind.bands import Banded
from ..bind.currency import Money, factor_sql
from ..bind.figures import Figure, Group, Tally
from ..bind.fiscal import FiscalGrouping
from ..bind.groupings import Key
from ..bind.viewer import Viewer
from ..spec import limits
from ..spec.errors import invalid, over_limit
from ..spec.query import SPREADS
from .ordering import declared_order

_lt = LazyTranslate(__name__)

_COMBINE: dict[str, Callable[[list[Any]], object]] = {"sum": sum, "min": min, "max": max}
# The groupings that `_read_group` does not know.
_OURS = (Banded, FiscalGrouping)


def read_by_orm(viewer: Viewer, figure: Figure) -> Tally:
    if figure.measure.aggregator in SPREADS:
        spec = str(figure.measure.spec)
        raise invalid(_lt("This model adds up its records in its own way, and has no “%s”.", spec))
    money = figure.measure.money
    levels = [grouping.spec for grouping in figure.groupings if not isinstance(grouping, _OURS)]
    if money and money.source:
        levels.append(money.source)
    if money and money.rate_day:
        levels.append(money.rate_day.spec)
    groupby = list(dict.fromkeys(levels))
    aggregates = list(dict.fromkeys(["__count", str(figure.measure.spec)]))
    cells = _cells(viewer, figure, groupby, aggregates)
    for cell in cells:
        value = cell[aggregates[-1]]
        cell["value"] = None if value is False else value
        if value and figure.measure.is_negated:
            cell["value"] = -value
    currency_ids = _convert(viewer, money, cells) if money else set()

    by_keys: dict[tuple[Key, ...], list[dict[str, Any]]] = defaultdict(list)
    for cell in cells:
        by_keys[tuple(item.read_key(cell[item.spec]) for item in figure.groupings)].append(cell)
    groups = [_combine(figure, keys, own) for keys, own in by_keys.items()]
    if not figure.groupings:
        return Tally(groups or [Group(())], currency_ids=currency_ids)
    return Tally(_sorted(viewer, figure, groups)[: figure.rows_to_fetch])


def _cells(
    viewer: Viewer, figure: Figure, groupby: list[str], aggregates: list[str]
) -> list[dict[str, Any]]:
    """Each band, fiscal year or fiscal quarter is read by itself."""
    ours = [item for item in figure.groupings if isinstance(item, _OURS)]
    cells: list[dict[str, Any]] = []
    for keys in product(*(_keys_of(figure, item) for item in ours)):
        levels = list(zip(ours, keys, strict=True))
        domain = figure.full_domain & Domain.AND(item.domain(viewer, key) for item, key in levels)
        rows = figure.model._read_group(
            domain, groupby, aggregates, limit=limits.GROUPS_IN_MEMORY + 1
        )
        known = {item.spec: key for item, key in levels}
        cells += [dict(zip(groupby + aggregates, row, strict=True), **known) for row in rows]
        if len(cells) > limits.GROUPS_IN_MEMORY:
            raise over_limit(
                _lt("This model can be split into at most %s groups.", limits.GROUPS_IN_MEMORY)
            )
    return [cell for cell in cells if cell["__count"]]


def _keys_of(figure: Figure, grouping: Banded | FiscalGrouping) -> list[Key]:
    if isinstance(grouping, Banded):
        return [*range(len(grouping.bands)), None]
    return [*grouping.starts_in(figure.model, figure.full_domain), None]


def _convert(viewer: Viewer, money: Money, cells: Sequence[dict[str, Any]]) -> set[int]:
    """Converts the cells' values in place, and returns the currencies that they were in."""
    pairs = []
    for cell in cells:
        currency = money.currency_of((cell[money.source].id or None) if money.source else None)
        day = money.rate_day and money.rate_day.read_key(cell[money.rate_day.spec])
        pairs.append((currency or viewer.currency.id, day or viewer.calendar.today))
    factors = _factors(viewer, {pair for pair in pairs if pair[0] != viewer.currency.id})
    for cell, pair in zip(cells, pairs, strict=True):
        if cell["value"]:
            cell["value"] *= factors.get(pair, 1)
    return {currency for currency, _day in pairs}


def _factors(viewer: Viewer, pairs: set[tuple[int, Key]]) -> dict[tuple[int, Key], float]:
    if not pairs:
        return {}
    rows = viewer.env.execute_query(
        SQL(
            "SELECT currency, day, %s FROM (VALUES %s) AS used (currency, day)",
            factor_sql(viewer, SQL("used.currency"), SQL("used.day")),
            SQL(", ").join(SQL("%s", pair) for pair in pairs),
        )
    )
    return {(currency, day): factor for currency, day, factor in rows}


def _combine(figure: Figure, keys: tuple[Key, ...], cells: Sequence[dict[str, Any]]) -> Group:
    values = [cell["value"] for cell in cells if cell["value"] is not None]
    count = sum(cell["__count"] for cell in cells)
    aggregator = figure.measure.aggregator
    if len(values) <= 1:
        return Group(keys, values[0] if values else None, count)
    if combine := _COMBINE.get("sum" if aggregator == "count" else aggregator):
        return Group(keys, combine(values), count)
    raise invalid(
        _lt(
            "This model computes “%s” in its own way, which cannot be combined across "
            "currencies, rates or empty values.",
            str(figure.measure.spec),
        )
    )


def _sorted(viewer: Viewer, figure: Figure, groups: list[Group]) -> list[Group]:
    """As `ordering.order_sql` does, by stable sorts from the last term to the first."""
    passes: list[tuple[dict[Group, Any], bool]] = []
    for term in figure.order:
        if term.level is None:
            ranks = {group: figure.measure.finish(viewer, group.value) for group in groups}
        else:
            ranks = _key_ranks(viewer, figure, term.level, groups)
        passes.append((ranks, term.descending))
    for level in range(len(figure.groupings)):
        passes.append(({group: group.keys[level] for group in groups}, False))
    for rank, descending in reversed(passes):
        ranked = [group for group in groups if rank[group] is not None]
        unset = [group for group in groups if rank[group] is None]
        groups = sorted(ranked, key=rank.__getitem__, reverse=descending) + unset
    return groups


def _key_ranks(viewer: Viewer, figure: Figure, level: int, groups: list[Group]) -> dict[Group, Any]:
    grouping = figure.groupings[level]
    keys = {group: group.keys[level] for group in groups}
    declared = declared_order(viewer, grouping)
    if grouping.relation and viewer.env[grouping.relation].has_access("read"):
        comodel = viewer.env[grouping.relation].with_context(active_test=False)
        declared = list(comodel.search([("id", "in", list(filter(None, keys.values())))]).ids)
    if declared is None:
        return keys
    positions = {key: position for position, key in enumerate(declared)}
    return {group: positions.get(key) for group, key in keys.items()}

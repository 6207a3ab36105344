"""Which figures share a pass over their table. Tune here: every plan gives the same figures."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass

from odoo.fields import Domain
from odoo.models import BaseModel

from .domains import conjuncts, reads_own_columns
from .figures import Figure
from .groupings import Grouping
from .overrides import search_reads_domain

# PostgreSQL's GROUPING() takes 31 arguments.
_DIMENSIONS_PER_SCAN = 31
_FIGURES_PER_SCAN = 120
_FEW_VALUES = ("boolean", "selection", "date", "datetime")


@dataclass(frozen=True)
class CurrencyOf:
    """The currency of a monetary field's amounts."""

    field: str


@dataclass(frozen=True)
class ValuesOf:
    """The values of a field that is counted without repeats."""

    field: str


# What cells are grouped by: the figures' own groupings, and what their roll-up needs besides.
Dimension = Grouping | CurrencyOf | ValuesOf
Grain = frozenset[Dimension]


@dataclass(frozen=True)
class Part:
    """One figure's share of a scan."""

    figure: Figure
    condition: Domain  # picks its records among the scanned ones
    grain: Grain  # the cells that it is rolled up from


@dataclass(frozen=True)
class Scan:
    model: BaseModel
    domain: Domain
    parts: tuple[Part, ...]


def plan_scans(figures: Iterable[Figure]) -> list[Scan]:
    families: dict[Hashable, list[Figure]] = defaultdict(list)
    for figure in figures:
        families[_family(figure)].append(figure)
    return [_scan(batch) for family in families.values() for batch in _batches(family)]


def dimensions_of(figure: Figure) -> list[Dimension]:
    measure = figure.measure
    dimensions: list[Dimension] = [*figure.groupings]
    if measure.field and measure.aggregator == "count_distinct":
        dimensions.append(ValuesOf(measure.field.name))
    if measure.field and measure.money:
        dimensions.append(CurrencyOf(measure.field.name))
        if measure.money.rate_day:
            dimensions.append(measure.money.rate_day)
    return dimensions


def _family(figure: Figure) -> Hashable:
    """Figures with an equal family can share a scan."""
    model = figure.model
    # A subquery is only planned as a join in WHERE. In a FILTER it may run once for each row.
    in_where = [
        item for item in conjuncts(figure.full_domain) if not reads_own_columns(model, item)
    ]
    if search_reads_domain(model):
        in_where += conjuncts(figure.domain)
    # A many2many join repeats rows, which would inflate any figure that does not group by it.
    joins = frozenset(item.spec for item in figure.groupings if item.repeats_records)
    return model._name, frozenset(map(repr, in_where)), joins


def _batches(figures: Sequence[Figure]) -> list[list[Figure]]:
    batches: list[list[Figure]] = [[]]
    dimensions: set[Dimension] = set()
    for figure in figures:
        dimensions.update(dimensions_of(figure))
        if len(dimensions) > _DIMENSIONS_PER_SCAN or len(batches[-1]) == _FIGURES_PER_SCAN:
            batches.append([])
            dimensions = set(dimensions_of(figure))
        batches[-1].append(figure)
    return batches


def _scan(figures: Sequence[Figure]) -> Scan:
    terms = [{repr(item): item for item in conjuncts(figure.full_domain)} for figure in figures]
    common = {text: item for text, item in terms[0].items() if all(text in own for own in terms)}
    conditions = [Domain.AND(own[text] for text in own if text not in common) for own in terms]
    any_condition = Domain.OR({repr(item): item for item in conditions}.values())
    grains = _grains([frozenset(dimensions_of(figure)) for figure in figures])
    return Scan(
        model=figures[0].model,
        domain=Domain.AND(common.values()) & any_condition,
        parts=tuple(map(Part, figures, conditions, grains)),
    )


def _grains(needs: Sequence[Grain]) -> list[Grain]:
    """For each need, the grain to roll up from. One that a finer grain covers is not computed."""
    finest = [grain for grain in dict.fromkeys(needs) if not any(grain < other for other in needs)]
    finest.sort(key=_likely_size)
    return [next(grain for grain in finest if need <= grain) for need in needs]


def _likely_size(grain: Grain) -> tuple[int, int]:
    wide = [
        dimension
        for dimension in grain
        if isinstance(dimension, ValuesOf)
        or (isinstance(dimension, Grouping) and dimension.field.type not in _FEW_VALUES)
    ]
    return len(wide), len(grain)

"""What cells are grouped by: the figures' own groupings, and what their roll-up needs besides."""

from dataclasses import dataclass

from ..bind.figures import Figure
from ..bind.groupings import Grouping


@dataclass(frozen=True)
class CurrencyOf:
    """The currency of a monetary field's amounts."""

    field: str


@dataclass(frozen=True)
class ValuesOf:
    """The values of a field that is counted without repeats."""

    field: str


@dataclass(frozen=True)
class RateDayOf:
    """The day whose rate converts a monetary field's amounts. Those at home need none."""

    field: str
    day: Grouping


Dimension = Grouping | CurrencyOf | RateDayOf | ValuesOf
Grain = frozenset[Dimension]


def dimensions_of(figure: Figure) -> list[Dimension]:
    measure = figure.measure
    dimensions: list[Dimension] = [*figure.groupings]
    if measure.field and measure.aggregator == "count_distinct":
        dimensions.append(ValuesOf(measure.field.name))
    if measure.field and measure.money:
        dimensions.append(CurrencyOf(measure.field.name))
        if measure.money.rate_day:
            dimensions.append(RateDayOf(measure.field.name, measure.money.rate_day))
    return dimensions


def grain_of(*figures: Figure) -> Grain:
    return frozenset(dimension for figure in figures for dimension in dimensions_of(figure))

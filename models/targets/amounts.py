"""What some targets come to over some days. It knows no model."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from ...engine import DAY, Days


@dataclass(frozen=True)
class Target:
    days: Days
    value: float  # in the viewer's currency
    company: int
    dimension: str | None
    res_id: int


@dataclass(frozen=True)
class Amount:
    value: float
    days: int  # how many of the days asked for have a target


@dataclass(frozen=True)
class Nature:
    is_level: bool
    adds_up: bool
    # In order of preference: those whose targets stand in for a company's that is not set.
    dimensions: Sequence[str] = ()


def amount_over(targets: Iterable[Target], days: Days, nature: Nature) -> Amount | None:
    """A sum is shared out by days. Levels that follow each other are averaged by days."""
    near = [it for it in targets if it.days.meets(days)]
    edges = {day for it in near for day in (it.days.first, it.days.last + DAY)}
    cuts = sorted(
        {days.first, days.last + DAY, *(it for it in edges if days.first < it <= days.last)}
    )
    total, covered = 0.0, 0
    for first, end in pairwise(cuts):
        daily = _daily([it for it in near if it.days.first <= first <= it.days.last], nature)
        if daily is not None:
            total, covered = total + daily * (end - first).days, covered + (end - first).days
    return Amount(total / covered if nature.is_level else total, covered) if covered else None


def _daily(targets: Sequence[Target], nature: Nature) -> float | None:
    """Of targets that all hold on one day."""
    by_company: dict[int, list[Target]] = defaultdict(list)
    for target in targets:
        by_company[target.company].append(target)
    counted = [it for own in by_company.values() for it in _counted(own, nature)]
    values = [it.value if nature.is_level else it.value / it.days.length.days for it in counted]
    if nature.adds_up:
        return sum(values) if values else None
    # Rates cannot be added. Several have a common target only if it is the same.
    return values[0] if len({round(it, 9) for it in values}) == 1 else None


def _counted(targets: Sequence[Target], nature: Nature) -> list[Target]:
    for dimension in (None, *nature.dimensions):
        if own := [it for it in targets if it.dimension == dimension]:
            return own
    return []

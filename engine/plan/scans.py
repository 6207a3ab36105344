"""Which figures share a pass over their table. Tune here: every plan gives the same figures."""

from collections import defaultdict
from collections.abc import Container, Hashable, Iterable, Sequence
from dataclasses import dataclass

from odoo.fields import Domain
from odoo.models import BaseModel

from ..bind.domains import conjuncts, reads_own_columns
from ..bind.figures import Figure
from ..bind.groupings import Grouping
from ..bind.overrides import search_reads_domain
from .dimensions import Dimension, Grain, ValuesOf, dimensions_of, grain_of
from .sizes import Sizes

# PostgreSQL's GROUPING() takes 31 arguments.
_DIMENSIONS_PER_SCAN = 31
_FIGURES_PER_SCAN = 120
LARGE_TABLE = 50_000
_ROWS_PER_CELL = 5
_FEW_VALUES = ("boolean", "selection", "date", "datetime")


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


def plan_scans(figures: Iterable[Figure], *, has_few_rows: bool = False) -> list[Scan]:
    families: dict[Hashable, list[Figure]] = defaultdict(list)
    for figure in figures:
        families[_family(figure)].append(figure)
    passes = [
        own
        for family in families.values()
        for own in ([family] if has_few_rows else _passes(family))
    ]
    return [_scan(batch) for own in passes for batch in _batches(own)]


def _passes(figures: list[Figure]) -> list[list[Figure]]:
    """On a large table, a second pass costs less than carrying many groups through the first."""
    # With thousands of customers among its keys, the first pass would hardly reduce the rows.
    if len({figure.groupings for figure in figures}) == 1 or not figures[0].model._auto:
        return [figures]
    sizes = Sizes(figures[0].model, grain_of(*figures))
    if sizes.rows < LARGE_TABLE:
        return [figures]
    passes: list[list[Figure]] = []
    for figure in sorted(figures, key=lambda figure: sizes.cells(grain_of(figure))):
        for own in passes:
            most = max(sizes.rows / _ROWS_PER_CELL, sizes.cells(grain_of(*own)))
            if sizes.cells(grain_of(figure, *own)) <= most:
                own.append(figure)
                break
        else:
            passes.append([figure])
    return _without_covered(passes)


def _without_covered(passes: list[list[Figure]]) -> list[list[Figure]]:
    """A total needs no pass of its own beside its breakdown, nor a count beside its sum."""
    needed = []
    for at, own in enumerate(passes):
        for later in passes[at + 1 :]:
            if all(any(_covers(wide, figure) for wide in later) for figure in own):
                later.extend(own)
                break
        else:
            needed.append(own)
    return needed


def _covers(wide: Figure, figure: Figure) -> bool:
    return grain_of(figure) <= grain_of(wide) and figure.full_domain == wide.full_domain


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
    grains = _grains([grain_of(figure) for figure in figures])
    return Scan(
        model=figures[0].model,
        domain=Domain.AND(common.values()) & _any_of(figures, common),
        parts=tuple(map(Part, figures, conditions, grains)),
    )


def _any_of(figures: Sequence[Figure], common: Container[str]) -> Domain:
    """Each period is tested once, and first."""

    def own(domain: Domain) -> Domain:
        return Domain.AND(item for item in conjuncts(domain) if repr(item) not in common)

    periods: dict[str, tuple[Domain, dict[str, Domain]]] = {}
    for figure in figures:
        dates, domain = own(figure.dates), own(figure.domain)
        periods.setdefault(repr(dates), (dates, {}))[1][repr(domain)] = domain
    return Domain.OR(dates & Domain.OR(domains.values()) for dates, domains in periods.values())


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

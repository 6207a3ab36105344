"""The rows to show, and what they leave out."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import cast

from odoo.fields import Domain
from odoo.tools.translate import LazyTranslate

from ..bind.binding import BoundQuery
from ..bind.figures import Figure, Group, Tally
from ..bind.viewer import Viewer
from ..spec import limits
from ..spec.errors import over_limit
from .timeline import fill_gaps

_lt = LazyTranslate(__name__)


@dataclass(frozen=True)
class Row:
    group: Group
    conditions: tuple[Domain, ...]  # one for each grouping
    previous: Group | None = None
    is_others: bool = False  # of the series that stands for all the further ones

    @property
    def condition(self) -> Domain:
        return Domain.AND(self.conditions)


@dataclass(frozen=True)
class Rest:
    condition: Domain
    # A figure where the scan could not tell: it is computed in a second round.
    group: Group | Figure
    previous: Group | None = None


@dataclass(frozen=True)
class Breakdown:
    figure: Figure
    rows: Sequence[Row]
    rest: Rest | None

    @property
    def pending(self) -> list[Figure]:
        return [self.rest.group] if self.rest and isinstance(self.rest.group, Figure) else []


def break_down(
    viewer: Viewer, query: BoundQuery, tallies: Mapping[Figure, Tally]
) -> Breakdown | None:
    figure = query.breakdown
    if figure is None:
        return None
    tally = tallies[figure]
    if query.comparison and query.comparison.breakdown:
        return _movers(viewer, figure, tally, tallies[query.comparison.breakdown])
    groups = fill_gaps(viewer, figure, tally.groups)
    check_size(figure, len(groups))
    rows = [Row(group, _conditions(viewer, figure, group)) for group in groups]
    return Breakdown(figure, rows, _rest(query.total, figure, rows, tally))


def _rest(total: Figure, figure: Figure, rows: Sequence[Row], tally: Tally) -> Rest | None:
    if not figure.limit:
        return None
    filled = [row.condition for row in rows if row.group.count]
    all_fetched_are_shown = len(filled) == len(tally.groups)
    if all_fetched_are_shown and len(filled) < figure.limit:
        return Rest(Domain(False), Group(()))
    unshown = ~Domain.OR(filled)
    if all_fetched_are_shown and tally.others:
        return Rest(unshown, tally.others)
    return Rest(unshown, total.narrowed(unshown))


def _movers(viewer: Viewer, figure: Figure, now: Tally, before: Tally) -> Breakdown:
    """The groups that moved most, up or down. Those that vanished count too."""
    if max(len(now.groups), len(before.groups)) > limits.GROUPS_IN_MEMORY:
        raise over_limit(_lt("At most %s groups can be compared.", limits.GROUPS_IN_MEMORY))
    current, previous = ({group.keys: group for group in tally.groups} for tally in (now, before))
    pairs = [
        (current.get(keys, Group(keys)), previous.get(keys, Group(keys)))
        for keys in {**current, **previous}
    ]

    def distance(pair: tuple[Group, Group]) -> float:
        return round(abs(_amount(pair[0]) - _amount(pair[1])), 9)

    pairs.sort(key=distance, reverse=True)
    shown = min(sum(distance(pair) > 0 for pair in pairs), figure.limit or limits.ROWS_PER_RESULT)
    check_size(figure, shown)
    rows = [Row(group, _conditions(viewer, figure, group), old) for group, old in pairs[:shown]]
    rest, old_rest = (_together([pair[side] for pair in pairs[shown:]]) for side in (0, 1))
    return Breakdown(figure, rows, Rest(~Domain.OR(row.condition for row in rows), rest, old_rest))


def _amount(group: Group) -> float:
    return cast("float", group.value or 0)


def _together(groups: Sequence[Group]) -> Group:
    return Group((), sum(map(_amount, groups)), sum(group.count for group in groups))


def _conditions(viewer: Viewer, figure: Figure, group: Group) -> tuple[Domain, ...]:
    levels = zip(figure.groupings, group.keys, strict=True)
    return tuple(grouping.domain(viewer, key) for grouping, key in levels)


def check_size(figure: Figure, rows: int) -> None:
    if rows > limits.ROWS_PER_RESULT:
        raise over_limit(
            _lt(
                "The result has more than %s rows. Set a limit or group more coarsely.",
                limits.ROWS_PER_RESULT,
            )
        )
    if rows * len(repr(figure.full_domain)) > limits.RESULT_DOMAIN_CHARACTERS:
        raise over_limit(_lt("The domain is too long to be repeated in %s rows.", rows))

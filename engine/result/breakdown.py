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
from ..spec.periods import Days
from .timeline import fill_gaps

_lt = LazyTranslate(__name__)


@dataclass(frozen=True)
class Past:
    """What a row is held against."""

    group: Group
    domain: Domain
    days: Days | None = None  # of a bucket of time


@dataclass(frozen=True)
class Row:
    group: Group
    conditions: tuple[Domain, ...]  # one for each grouping
    previous: Past | None = None
    is_others: bool = False  # of the series that stands for all the further ones

    @property
    def condition(self) -> Domain:
        return Domain.AND(self.conditions)


@dataclass(frozen=True)
class Rest:
    condition: Domain
    # A figure where the scan could not tell: it is computed in a second round.
    group: Group | Figure
    previous: Past | None = None


@dataclass(frozen=True)
class Breakdown:
    figure: Figure
    rows: Sequence[Row]
    rest: Rest | None
    unchosen: Sequence[Group] = ()  # in place of rows, until a grid has chosen among them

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
        earlier = query.comparison.breakdown
        return _movers(viewer, figure, tally, earlier.full_domain, tallies[earlier])
    groups = fill_gaps(viewer, figure, tally.groups)
    if figure.fetch_all:
        check_group_count(len(groups))
    else:
        check_size(figure, len(groups))
    if figure.fetch_all and not (figure.limit or query.is_running or query.series):
        return Breakdown(figure, [], None, groups)
    rows = [Row(group, conditions_of(viewer, figure, group)) for group in groups]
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


def _movers(
    viewer: Viewer, figure: Figure, now: Tally, earlier: Domain, before: Tally
) -> Breakdown:
    """The groups that moved most, up or down. Those that vanished count too."""
    check_group_count(max(len(now.groups), len(before.groups)))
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
    rows = []
    for group, old in pairs[:shown]:
        conditions = conditions_of(viewer, figure, group)
        rows.append(Row(group, conditions, Past(old, earlier & Domain.AND(conditions))))
    rest, old_rest = (together([pair[side] for pair in pairs[shown:]]) for side in (0, 1))
    unshown = ~Domain.OR(row.condition for row in rows)
    return Breakdown(figure, rows, Rest(unshown, rest, Past(old_rest, earlier & unshown)))


def _amount(group: Group) -> float:
    return cast("float", group.value or 0)


def together(groups: Sequence[Group]) -> Group:
    """Of sums and counts."""
    return Group((), sum(map(_amount, groups)), sum(group.count for group in groups))


def conditions_of(viewer: Viewer, figure: Figure, group: Group) -> tuple[Domain, ...]:
    levels = zip(figure.groupings, group.keys, strict=True)
    return tuple(grouping.domain(viewer, key) for grouping, key in levels)


def less(whole: Group, parts: Sequence[Group]) -> Group:
    """Of sums and counts."""
    taken = together(parts)
    count = whole.count - taken.count
    return Group((), round(_amount(whole) - _amount(taken), 9) if count else 0, count)


def check_group_count(count: int) -> None:
    if count > limits.GROUPS_IN_MEMORY:
        raise over_limit(_lt("At most %s groups can be compared.", limits.GROUPS_IN_MEMORY))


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

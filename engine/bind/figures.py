"""The unit of work between a query and the database, and its answer."""

from dataclasses import dataclass, field, replace

from odoo.fields import Domain
from odoo.models import BaseModel

from ..spec import limits
from ..spec.periods import Days
from ..spec.query import OrderTerm
from .groupings import Grouping, Key
from .measures import Measure
from .paths import FieldPath


@dataclass(frozen=True, eq=False)
class Figure:
    """One aggregate over one set of records: a total or, with groupings, a breakdown."""

    model: BaseModel
    measure: Measure
    domain: Domain
    dates: Domain  # the period, apart because it is what sibling figures differ by
    by_orm: bool  # only the model's own `_read_group` computes it rightly
    date_path: FieldPath | None  # with `days`, what `dates` says
    days: Days | None
    groupings: tuple[Grouping, ...] = ()
    order: tuple[OrderTerm, ...] = ()
    limit: int | None = None
    reaches_back: bool = False  # `dates` takes in all that came before `days` too
    fetch_all: bool = False  # its rows are ranked later, against another figure's

    @property
    def full_domain(self) -> Domain:
        return self.domain & self.dates

    def narrowed(self, condition: Domain) -> "Figure":
        return replace(self, domain=self.domain & condition)

    @property
    def repeats_records(self) -> bool:
        return any(grouping.repeats_records for grouping in self.groupings)

    @property
    def adds_up(self) -> bool:
        """Whether its groups add up to its total."""
        return self.measure.aggregator in ("sum", "count") and not self.repeats_records

    @property
    def rows_to_fetch(self) -> int:
        """Without a limit, one more than a result may hold, to tell that there are too many."""
        if self.fetch_all:
            return limits.GROUPS_IN_MEMORY + 1
        return self.limit or limits.ROWS_PER_RESULT + 1


# Not frozen, which would make it four times as slow to build, and there are thousands.
@dataclass(slots=True, unsafe_hash=True)
class Group:
    """An aggregate as the database gave it: converted, but not rounded."""

    keys: tuple[Key, ...]
    value: object = None
    count: int = 0


@dataclass
class Tally:
    groups: list[Group]  # a total has exactly one
    # The records in no group above, where the scan could tell.
    others: Group | None = None
    currency_ids: set[int] = field(default_factory=set)

"""One way to read a question: about which indicator, and what each further phrase does."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from ....engine import OWN_DATE, Indicator, QueryError, limits, resolve_period
from ..files import Json
from .dates import named_days
from .matching import Match, role_of, value_of

_PEOPLE = ("res.users", "res.partner", "hr.employee")
_RANKED = 10
_OF_SHARES = ("pie", "funnel", "treemap")
_OF_ONE_SPLIT = ("pie", "funnel", "map")
_PERIODS_BY_STEP = {
    "week": "last_12_weeks",
    "month": "last_12_months",
    "quarter": "last_4_quarters",
    "year": "last_5_years",
    "fiscal_quarter": "this_fiscal_year",
    "fiscal_year": "all_time",  # any span of calendar years would cut the first one
}
# What these do depends on the groupings.
_LATER = {"hint": 1, "rank": 2, "kind": 2}


@dataclass
class Reading:
    """A phrase that it cannot use stays in `unused`, so that none is dropped in silence."""

    offer: Json
    parts: list[Indicator]
    calendar: Any
    matches: list[Match]
    groupby: list[str] = field(default_factory=list)
    period: object = None
    compare: str | None = None
    order: str | None = None
    limit: int | None = None
    kind: str | None = None
    auto_interval: bool = False
    mine: str | None = None  # the path to the user
    # Each with what it did: indicator, split, period, rank, limit, compare, kind or mine.
    used: list[tuple[Match, str, Any]] = field(default_factory=list)
    unused: list[Match] = field(default_factory=list)

    def __post_init__(self) -> None:
        steps: dict[str, Callable[[Match, Any], bool]] = {
            "indicator": lambda match, key: self._use(match, "indicator", key),
            "dimension": self._split,
            "step": self._step,
            "period": self._set_period,
            "rank": self._rank,
            "kind": self._set_kind,
            "hint": self._hint,
        }
        rest = self._without_dates(self.matches)
        for match in sorted(rest, key=lambda it: _LATER.get(role_of(it), 0)):
            step = steps.get(role_of(match))
            if not (step and match.meaning and step(match, match.meaning.value)):
                self.unused.append(match)
        self._take_limit()
        self._assume_period()

    @property
    def dimensions(self) -> dict[str, Json]:
        return {it["name"]: it for it in self.offer["dimensions"]}

    def _use(self, match: Match, effect: str, value: object) -> bool:
        self.used.append((match, effect, value))
        return True

    def _add_grouping(self, match: Match, spec: str) -> bool:
        if spec not in self.groupby:
            if len(self.groupby) == limits.GROUPBY_LEVELS:
                return False
            self.groupby.insert(0 if ":" in spec else len(self.groupby), spec)
        return self._use(match, "split", spec)

    def _split(self, match: Match, name: str) -> bool:
        return name in self.dimensions and self._add_grouping(match, name)

    def _step(self, match: Match, step: str) -> bool:
        # In "older than 60 days" it is a unit, and in "top 3 months" a split.
        is_unit = any(role_of(it) == "number" and it.end == match.first for it in self.matches)
        is_ranked = any(role_of(it) == "rank" for it in self.matches)
        if not self.offer["has_date"] or (is_unit and not is_ranked):
            return False
        if any(":" in spec for spec in self.groupby):
            return step == "auto"  # as in "monthly revenue over time"
        self.auto_interval = step == "auto"
        return self._add_grouping(match, f"{OWN_DATE}:{'month' if step == 'auto' else step}")

    def _set_period(self, match: Match, period: object) -> bool:
        if period == "today" and not self.offer["follows_period"]:
            return self._use(match, "period", None)
        if self.period or not self.offer["has_date"]:
            return False
        try:
            if period != "all_time":
                resolve_period(period, self.calendar)
        except QueryError:
            return False
        self.period = period
        return self._use(match, "period", period)

    def _without_dates(self, matches: list[Match]) -> list[Match]:
        if not (found := named_days(self.calendar.today, matches)):
            return matches
        taken, days = found
        whole = Match(min(it.first for it in taken), max(it.end for it in taken), None)
        return (
            [it for it in matches if it not in taken] if self._set_period(whole, days) else matches
        )

    def _rank(self, match: Match, rank: str) -> bool:
        if rank in ("best", "worst"):
            rank = "desc" if (rank == "best") == (self.offer["good"] != "down") else "asc"
        if self.order:
            return self.order == f"value {rank}"
        if len(self.groupby) != 1 or (self.offer["is_balance"] and ":" in self.groupby[0]):
            return False
        self.order, self.limit = f"value {rank}", _RANKED
        return self._use(match, "rank", rank)

    def _take_limit(self) -> None:
        ranks = [match for match, effect, _value in self.used if effect == "rank"]
        for number in [it for it in self.unused if ranks and role_of(it) == "number"]:
            # "Top 5 customers" and "the 5 customers with the most", but not "most above 100".
            if number.first <= ranks[0].end and 0 < value_of(number) <= limits.ROWS_PER_RESULT:
                self.limit = value_of(number)
                self.unused.remove(number)
                self._use(number, "limit", self.limit)
                return

    def _assume_period(self) -> None:
        """A board's usual 30 days would make one or two bars of "by month"."""
        step = next((spec.partition(":")[2] for spec in self.groupby if ":" in spec), None)
        period = "this_year" if self.compare else _PERIODS_BY_STEP.get(str(step))
        if period and not (self.period or self.auto_interval):
            end = self.matches[-1].end
            self._set_period(Match(end, end, None), period)

    def _set_kind(self, match: Match, kind: str) -> bool:
        if self.kind or (kind in _OF_SHARES and not self.offer["adds_up"]):
            return False
        if kind == "map" and not self._split_by_country(match):
            return False
        if kind == "treemap" and not all(map(self._adds_up_by, self.groupby)):
            return False
        if not self.groupby or (kind in _OF_ONE_SPLIT and len(self.groupby) > 1):
            return False
        self.kind = kind
        return self._use(match, "kind", kind)

    def _adds_up_by(self, spec: str) -> bool:
        if spec in self.dimensions:
            return self.dimensions[spec]["adds_up"]
        return not self.offer["is_balance"]

    def _split_by_country(self, match: Match) -> bool:
        """In "a map of revenue", the map names the split."""
        names = [name for name, it in self.dimensions.items() if it["relation"] == "res.country"]
        if names and not self.groupby:
            return self._add_grouping(match, names[0])
        return any(name in names for name in self.groupby)

    def _hint(self, match: Match, hint: str) -> bool:
        if hint == "who":
            people = [name for name, it in self.dimensions.items() if it["relation"] in _PEOPLE]
            people.sort(key=lambda name: self.dimensions[name]["relation"] == "res.partner")
            people.sort(key=lambda name: name != self.parts[0].sources[0].who)
            is_told = any(name in people for name in self.groupby)
            return is_told or (bool(people) and self._add_grouping(match, people[0]))
        if hint == "mine":
            self.mine = next(filter(None, map(_path_to_user, self.dimensions.values())), None)
            return bool(self.mine) and self._use(match, "mine", self.mine)
        if hint == "now":
            return self._set_period(match, "today")
        if hint == "count":
            counts = ("__count", "count_distinct", "qty", "quantity")
            return len(self.parts) == 1 and any(
                word in self.parts[0].sources[0].measure for word in counts
            )
        if hint == "compare":
            self.compare = (
                "same_span_last_year" if self.offer["follows_period"] and not self.groupby else None
            )
            return bool(self.compare) and self._use(match, "compare", self.compare)
        return hint in ("", "until")


def _path_to_user(dimension: Json) -> str | None:
    paths = {"res.users": dimension["name"], "hr.employee": f"{dimension['name']}.user_id"}
    return paths.get(dimension["relation"])

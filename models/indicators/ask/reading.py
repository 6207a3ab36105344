"""One way to read a question: about which indicator, and what each further phrase does."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date, timedelta
from typing import Any

from dateutil.relativedelta import relativedelta

from ....engine import OWN_DATE, Indicator, QueryError, limits, resolve_period
from ..files import Json
from .matching import Match
from .vocabulary import Meaning

_YEARS = range(1990, 2101)
_PEOPLE = ("res.users", "res.partner", "hr.employee")
_RANKED = 10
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
    order: str | None = None
    limit: int | None = None
    kind: str | None = None
    auto_interval: bool = False
    mine: str | None = None  # the path to the user
    # Each with what it did: "indicator", "split", "period", "rank", "limit", "kind" or "mine".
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
        for match in sorted(rest, key=lambda it: _LATER.get(_role(it), 0)):
            step = steps.get(_role(match))
            if not (step and match.meaning and step(match, match.meaning.value)):
                self.unused.append(match)
        self._take_limit()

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
        if not self.offer["has_date"]:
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
        """Takes a month, a quarter, a year, or one of the first two with its year."""
        years = [
            it
            for it in matches
            if it.meaning
            and (
                (_role(it) == "number" and it.meaning.value in _YEARS)
                or (_role(it) == "period" and it.meaning.value in ("this_year", "last_year"))
            )
        ]
        part = next((it for it in matches if _role(it) in ("month", "quarter")), None)
        year = next((it for it in years if part or _role(it) == "number"), None)
        taken = [it for it in (part, year) if it]
        if not taken:
            return matches
        days = _days(self.calendar.today, *(it.meaning if it else None for it in (part, year)))
        whole = Match(min(it.first for it in taken), max(it.end for it in taken), None)
        if not self._set_period(whole, days):
            return matches
        return [it for it in matches if it not in taken]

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
        numbers = [it for it in self.unused if _role(it) == "number" and it.meaning]
        ranks = [match for match, effect, _value in self.used if effect == "rank"]
        for number in numbers if ranks else ():
            # "Top 5 customers" and "the 5 customers with the most", but not "most above 100".
            value = number.meaning.value if number.meaning else 0
            if number.first <= ranks[0].end and 0 < value <= limits.ROWS_PER_RESULT:
                self.limit = value
                self.unused.remove(number)
                self._use(number, "limit", value)
                return

    def _set_kind(self, match: Match, kind: str) -> bool:
        is_share = kind in ("pie", "funnel")
        if self.kind or (is_share and not self.offer["adds_up"]):
            return False
        if not self.groupby or (is_share and len(self.groupby) > 1):
            return False
        self.kind = kind
        return self._use(match, "kind", kind)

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
        return True


def _role(match: Match) -> str:
    return match.meaning.role if match.meaning else ""


def _path_to_user(dimension: Json) -> str | None:
    paths = {"res.users": dimension["name"], "hr.employee": f"{dimension['name']}.user_id"}
    return paths.get(dimension["relation"])


def _days(today: date, part: Meaning | None, year: Meaning | None) -> dict[str, str]:
    """A month without a year is the last one of that name that has begun."""
    months = 12 if part is None else 3 if part.role == "quarter" else 1
    month = (part.value - 1) * months + 1 if part else 1
    named = {"this_year": today.year, "last_year": today.year - 1}
    number = named.get(year.value, year.value) if year else today.year - (month > today.month)
    first = date(number, month, 1)
    return {"from": str(first), "to": str(first + relativedelta(months=months) - timedelta(days=1))}

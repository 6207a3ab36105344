"""The shape of a query, checked without knowing any model."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, fields
from typing import Any

from odoo.tools.translate import LazyTranslate

from . import limits
from .errors import invalid, over_limit, quoted
from .within import RUNNING, RowSpec, parse_within

_lt = LazyTranslate(__name__)

COUNT = "__count"
# How far values lie apart, under PostgreSQL's names: in a sample, and in a whole population.
DEVIATIONS = ("stddev", "stddev_pop")
VARIANCES = ("variance", "var_pop")
SPREADS = (*DEVIATIONS, *VARIANCES)
AGGREGATORS = ("sum", "avg", "min", "max", "count_distinct", *SPREADS)
# Each comparison that cuts the earlier period, and the one that takes it whole.
WHOLE_COMPARISONS = {"same_span": "previous_period", "same_span_last_year": "previous_year"}
COMPARISONS = (*WHOLE_COMPARISONS.values(), *WHOLE_COMPARISONS)
RATES = ("today", "date")
ENDED = ("days", "period")
UNITS = ("hours", "minutes", "days", "ratio", "percent")

PATH = r"\w+(?:\.\w+)*"
_GRANULARITY = r"\w+(?:\([^()]*\))?"


@dataclass(frozen=True)
class MeasureSpec:
    field: str | None  # None counts records
    aggregator: str

    def __str__(self) -> str:
        return f"{self.field}:{self.aggregator}" if self.field else COUNT


@dataclass(frozen=True)
class GroupSpec:
    path: str
    granularity: str | None

    def __str__(self) -> str:
        return f"{self.path}:{self.granularity}" if self.granularity else self.path


@dataclass(frozen=True)
class OrderTerm:
    level: int | None  # index into the groupby; None sorts by value
    descending: bool
    subject: str = "value"  # without a level. Only a grid has others: see `grid_query`


# No term of SQL's: it ranks by the distance between two periods.
BY_CHANGE = OrderTerm(level=-1, descending=True)


@dataclass(frozen=True)
class QuerySpec:
    model: str
    measure: MeasureSpec
    domain: object
    within: tuple[RowSpec, ...]
    groupby: tuple[GroupSpec, ...]
    limit: int | None
    series_limit: int | None
    running: str | None
    order: tuple[OrderTerm, ...]
    date_field: str | None
    period: object
    ended: str | None
    compare: str | None
    rate: str
    balance: bool
    negate: bool


QUERY_KEYS = tuple(field.name for field in fields(QuerySpec))


def given_keys(query: Mapping[str, Any]) -> dict[str, Any]:
    """XML-RPC has no None and sends False for what is left out."""
    return {key: value for key, value in query.items() if value is not None and value is not False}


def parse_query(query: object) -> QuerySpec:
    if not isinstance(query, Mapping):
        raise invalid(_lt("A query must be a dictionary, not “%s”.", quoted(query)))
    if unknown := [key for key in query if key not in QUERY_KEYS]:
        raise invalid(_lt("“%s” is not a key of a query.", quoted(unknown[0]))).about(
            unknown[0], (*QUERY_KEYS, "indicator")
        )
    given = given_keys(query)
    model = parse_text(given, "model")
    if not model:
        raise invalid(_lt("The query names no model."))
    measure = parse_measure(parse_text(given, "measure") or COUNT)
    groupby = parse_groupby(given.get("groupby", ()))
    spec = QuerySpec(
        model=model,
        measure=measure,
        domain=given.get("domain", []),
        within=parse_within(given.get("within", ())),
        groupby=groupby,
        limit=parse_limit(given, "limit"),
        series_limit=parse_limit(given, "series_limit"),
        ended=parse_choice(given, "ended", ENDED),
        running=parse_choice(given, "running", RUNNING),
        order=parse_order(given, measure, groupby),
        date_field=parse_text(given, "date_field"),
        period=None if given.get("period") == "" else given.get("period"),
        compare=parse_choice(given, "compare", COMPARISONS),
        rate=parse_choice(given, "rate", RATES) or "today",
        balance=_flag(given, "balance"),
        negate=_flag(given, "negate"),
    )
    _check_dates(spec)
    if spec.series_limit and len(groupby) != 2:
        raise invalid(_lt("“series_limit” needs two groupings: it limits the second."))
    if spec.running and (spec.limit or spec.order or measure.aggregator not in ("sum", "count")):
        raise invalid(_lt("“running” needs a sum or a count, and takes no “limit” or “order”."))
    if spec.balance and not (spec.date_field and measure.aggregator in ("sum", "count")):
        raise invalid(_lt("A balance needs a sum or a count, and a date."))
    if spec.negate and measure.aggregator not in ("sum", "avg"):
        raise invalid(_lt("Only a sum or an average can have its sign turned."))
    if BY_CHANGE in spec.order and not (
        spec.compare and len(groupby) == 1 and measure.aggregator in ("sum", "count")
    ):
        raise invalid(_lt("Ordering by change needs “compare”, one grouping, and a sum or count."))
    return spec


def parse_text(query: Mapping[str, object], key: str) -> str | None:
    value = query.get(key, "")
    if not isinstance(value, str):
        raise invalid(_lt("“%(key)s” must be text, not “%(value)s”.", key=key, value=quoted(value)))
    return value.strip() or None


def _flag(query: Mapping[str, object], key: str) -> bool:
    value = query.get(key, False)
    if not isinstance(value, bool):
        raise invalid(_lt("“%(key)s” cannot hold %(value)s.", key=key, value=quoted(value)))
    return value


def parse_choice(query: Mapping[str, object], key: str, choices: tuple[str, ...]) -> str | None:
    value = parse_text(query, key)
    if value and value not in choices:
        raise invalid(
            _lt(
                "“%(key)s” must be one of %(choices)s, not “%(value)s”.",
                key=key,
                choices=", ".join(choices),
                value=quoted(value),
            )
        ).about(value, choices)
    return value


def parse_measure(text: str) -> MeasureSpec:
    if text == COUNT:
        return MeasureSpec(None, "count")
    field, _, aggregator = text.partition(":")
    if not re.fullmatch(r"\w+", field) or aggregator not in AGGREGATORS:
        raise invalid(
            _lt(
                "The measure “%(measure)s” must be __count, or a field of the model "
                "followed by one of %(aggregators)s.",
                measure=quoted(text),
                aggregators=", ".join(f":{name}" for name in AGGREGATORS),
            )
        ).about(text, [COUNT, *(f"{field}:{name}" for name in AGGREGATORS)])
    return MeasureSpec(field, aggregator)


def parse_groupby(groupby: object) -> tuple[GroupSpec, ...]:
    if isinstance(groupby, str):
        groupby = [groupby] if groupby else []
    if not isinstance(groupby, (list, tuple)):
        raise invalid(_lt("“groupby” must be a list, not “%s”.", quoted(groupby)))
    if len(groupby) > limits.GROUPBY_LEVELS:
        raise invalid(_lt("“groupby” takes at most %s fields.", limits.GROUPBY_LEVELS))
    specs: list[GroupSpec] = []
    for text in groupby:
        match = (
            re.fullmatch(rf"({PATH})(?::({_GRANULARITY}))?", text)
            if isinstance(text, str)
            else None
        )
        if not match:
            raise invalid(_lt("“%s” is not a field to group by.", quoted(text)))
        spec = GroupSpec(match[1], match[2] and match[2].replace(", ", ","))
        if spec in specs:
            raise invalid(_lt("The query groups by “%s” twice.", quoted(text)))
        specs.append(spec)
    return tuple(specs)


def parse_limit(query: Mapping[str, object], key: str) -> int | None:
    limit = query.get(key)
    if limit is None:
        return None
    if type(limit) is not int or limit < 1:
        raise invalid(
            _lt(
                "“%(key)s” must be a whole number above 0, not “%(value)s”.",
                key=key,
                value=quoted(limit),
            )
        )
    if limit > limits.ROWS_PER_RESULT:
        raise over_limit(
            _lt("“%(key)s” can be at most %(most)s.", key=key, most=limits.ROWS_PER_RESULT)
        )
    return limit


def parse_order(
    query: Mapping[str, object],
    measure: MeasureSpec,
    groupby: tuple[GroupSpec, ...],
    subjects: Collection[str] = (),
) -> tuple[OrderTerm, ...]:
    text = parse_text(query, "order")
    if not text:
        return ()
    if text == "change":
        return (BY_CHANGE,)
    # Later entries win: a grouping's name beats the short names of the measure.
    levels: dict[str, int | None] = dict.fromkeys(("", "value", measure.field or "", str(measure)))
    levels |= {spec.path: level for level, spec in enumerate(groupby)}
    levels |= {str(spec): level for level, spec in enumerate(groupby)}
    terms: dict[object, OrderTerm] = {}
    for part in re.split(r",(?![^()]{0,300}\))", text.replace(", ", ",")):  # not within bands
        words = part.split()
        direction = words.pop().lower() if words and words[-1].lower() in ("asc", "desc") else ""
        name = " ".join(words)
        if name in subjects:
            terms.setdefault(name, OrderTerm(None, direction == "desc", name))
            continue
        if name not in levels or not part.strip():
            raise invalid(
                _lt(
                    "Cannot order by “%s”: name “value”, the measure or a grouping, "
                    "then asc or desc.",
                    quoted(part.strip()),
                )
            )
        terms.setdefault(levels[name], OrderTerm(levels[name], direction == "desc"))
    return tuple(terms.values())


def _check_dates(spec: QuerySpec) -> None:
    if spec.period is not None and not spec.date_field:
        raise invalid(_lt("A period needs a “date_field” to apply to."))
    if spec.compare and spec.period is None:
        raise invalid(_lt("“compare” needs a “period” to compare."))
    if spec.rate == "date" and not spec.date_field:
        raise invalid(_lt("The rate of each record's date needs a “date_field”."))

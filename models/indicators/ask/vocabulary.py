"""What the words of a question can mean, in the viewer's language and in English.

Each term is a list of phrases with commas, so a translation may have more or fewer of them. In a
phrase, `#` stands for a number.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, Literal

from babel.dates import get_month_names

from odoo.tools.misc import babel_locale_parse
from odoo.tools.translate import LazyGettext, LazyTranslate

from ....engine import Viewer
from ...texts import SOURCE_LANG, in_language
from ..files import dimensions
from .words import Phrase, phrases_of

_lt = LazyTranslate(__name__)

Role = Literal[
    "indicator", "dimension", "period", "month", "quarter", "step", "rank", "kind", "hint", "number"
]

_PERIODS = {
    "today": _lt("today"),
    "yesterday": _lt("yesterday"),
    "tomorrow": _lt("tomorrow"),
    "all_time": _lt("all time, ever, overall"),
    "this_week": _lt("this week, current week"),
    "last_week": _lt("last week, previous week"),
    "next_week": _lt("next week, coming week"),
    "week_to_date": _lt("week to date"),
    "this_month": _lt("this month, current month"),
    "last_month": _lt("last month, previous month"),
    "next_month": _lt("next month, coming month"),
    "month_to_date": _lt("month to date, mtd"),
    "this_quarter": _lt("this quarter, current quarter"),
    "last_quarter": _lt("last quarter, previous quarter"),
    "next_quarter": _lt("next quarter, coming quarter"),
    "quarter_to_date": _lt("quarter to date, qtd"),
    "this_year": _lt("this year, current year"),
    "last_year": _lt("last year, previous year"),
    "next_year": _lt("next year, coming year"),
    "year_to_date": _lt("year to date, ytd"),
    "this_fiscal_year": _lt("this fiscal year, current fiscal year"),
    "last_fiscal_year": _lt("last fiscal year, previous fiscal year"),
    "next_fiscal_year": _lt("next fiscal year, coming fiscal year"),
    "fiscal_year_to_date": _lt("fiscal year to date"),
    "this_fiscal_quarter": _lt("this fiscal quarter, current fiscal quarter"),
    "last_fiscal_quarter": _lt("last fiscal quarter, previous fiscal quarter"),
    "next_fiscal_quarter": _lt("next fiscal quarter, coming fiscal quarter"),
    "fiscal_quarter_to_date": _lt("fiscal quarter to date"),
    "last_#_days": _lt("last # days, past # days"),
    "last_#_weeks": _lt("last # weeks, past # weeks, over # weeks"),
    "last_#_months": _lt("last # months, past # months, over # months"),
    "last_#_quarters": _lt("last # quarters, past # quarters"),
    "last_#_years": _lt("last # years, past # years, over # years"),
    "next_#_days": _lt("next # days, coming # days"),
}
_STEPS = {
    "auto": _lt("over time, trend, evolution, history, date"),
    "day": _lt("day, daily"),
    "week": _lt("week, weekly"),
    "month": _lt("month, monthly"),
    "quarter": _lt("quarter, quarterly"),
    "year": _lt("year, yearly, annual"),
    "fiscal_quarter": _lt("fiscal quarter, financial quarter"),
    "fiscal_year": _lt("fiscal year, financial year"),
}
_RANKS = {
    "desc": _lt("top, most, biggest, largest, highest, greatest, ranking"),
    "asc": _lt("bottom, least, fewest, smallest, lowest"),
    "best": _lt("best, leading"),
    "worst": _lt("worst, weakest"),
}
_KINDS = {
    "pie": _lt("pie, pie chart, share"),
    "bar": _lt("bars, bar chart"),
    "line": _lt("line chart, curve"),
    "table": _lt("table, list"),
    "funnel": _lt("funnel"),
    "treemap": _lt("treemap, tree map"),
    "map": _lt("map, world map"),
}
_HINTS = {
    "mine": _lt("my, mine"),
    "who": _lt("who, whom, whose"),
    "count": _lt("how many, number of, count of"),
    "now": _lt("now, right now, currently, at the moment"),
    "not": _lt("not, without, except, excluding, other than, outside"),
    "since": _lt("since"),
    "until": _lt("to, until, through"),
    "last": _lt("last, past"),
    "compare": _lt(
        "vs last year, versus last year, compared to last year, compared with last year"
    ),
    "": _lt(
        "by, per, for, of, in, on, at, from, the, a, an, as, and, then, each, every, is, are, was, "
        "were, do, does, did, has, have, what, which, how much, show, show me, give me, we, "
        "our, s, money, total, split, chart, graph, please, with, during"
    ),
}
_QUARTERS = (
    _lt("q1, first quarter"),
    _lt("q2, second quarter"),
    _lt("q3, third quarter"),
    _lt("q4, fourth quarter"),
)
_NUMBERS = _lt("two, three, four, five, six, seven, eight, nine, ten, eleven, twelve")


@dataclass(frozen=True)
class Meaning:
    role: Role
    value: Any
    rank: int = 0  # a name comes before a synonym, and the viewer's language before English


def vocabulary(viewer: Viewer, indicators: Mapping[str, Any]) -> dict[Phrase, list[Meaning]]:
    found: dict[Phrase, list[Meaning]] = defaultdict(list)
    for later, lang in enumerate(dict.fromkeys((viewer.locale, SOURCE_LANG))):
        for text, meaning in _terms(viewer, indicators, lang):
            for phrase in phrases_of(text):
                found[phrase].append(replace(meaning, rank=meaning.rank + 3 * later))
                if meaning.role == "indicator" and len(phrase) == 2:  # "invoices overdue"
                    found[phrase[::-1]].append(replace(meaning, rank=2 + 3 * later))
    return found


def _terms(
    viewer: Viewer, indicators: Mapping[str, Any], lang: str
) -> Iterator[tuple[str, Meaning]]:
    def said(term: LazyGettext) -> str:
        return str(term._translate(lang))

    for key, record in indicators.items():
        own = record if lang == viewer.locale else record.with_context(lang=None)
        yield own.name.replace(",", " "), Meaning("indicator", key)
        yield own.synonyms or "", Meaning("indicator", key, 1)
    for key, dimension in dimensions(viewer.env).items():
        yield in_language(dimension.name, lang), Meaning("dimension", key)
        yield in_language(dimension.synonyms, lang), Meaning("dimension", key, 1)
    tables: dict[Role, Mapping[str, LazyGettext]] = {
        "period": _PERIODS,
        "step": _STEPS,
        "rank": _RANKS,
        "kind": _KINDS,
        "hint": _HINTS,
    }
    for role, table in tables.items():
        yield from ((said(term), Meaning(role, value)) for value, term in table.items())
    for number, term in enumerate(_QUARTERS, 1):
        yield said(term), Meaning("quarter", number)
    for number, name in get_month_names("wide", "stand-alone", babel_locale_parse(lang)).items():
        yield name, Meaning("month", number)
    for number, name in enumerate(said(_NUMBERS).split(","), 2):
        yield name, Meaning("number", number)

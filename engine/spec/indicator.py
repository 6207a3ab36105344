"""The shape of an indicator, checked without knowing any model. See docs/reference/indicators.md.

"Revenue" is the untaxed amount of confirmed orders: its main *source*. An order has no one product,
so a second source, the orders' lines, answers whenever a query names the *dimension* `product_id`.
"""

import keyword
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Protocol

from odoo.tools.translate import LazyTranslate

from .errors import invalid, quoted
from .formula import names_in
from .query import COUNT, PATH, parse_query

_lt = LazyTranslate(__name__)

# In a grouping or a domain: the indicator's own date, whatever its field is called.
OWN_DATE = "date"

_OF_QUERY = ("model", "measure", "domain", "date_field", "rate", "balance", "negate")
_KEYS = {
    "": (*_OF_QUERY, "list_view", "dimensions", "who", "lines", "past"),
    "lines": ("model", "link", "measure", "negate", "domain", "list_view", "dimensions"),
    "past": ("measure", "domain", "date_field", "list_view", "dimensions"),
}
_MOST_DIMENSIONS = 40


@dataclass(frozen=True)
class Source:
    model: str
    measure: str = COUNT
    domain: str = "[]"
    date_field: str | None = None
    rate: str | None = None
    balance: bool = False
    negate: bool = False
    list_view: str | None = None
    dimensions: Mapping[str, str] = field(default_factory=dict)  # to paths
    who: str | None = None  # the dimension that a question with "who" means
    link: str | None = None  # from a line to its record of the main source

    @property
    def query(self) -> dict[str, Any]:
        return {key: value for key in _OF_QUERY if (value := getattr(self, key))}

    @property
    def is_additive(self) -> bool:
        return self.measure == COUNT or self.measure.endswith(":sum")

    def path_of(self, name: str) -> str:
        """Of a dimension, the date or a field of the main source, with whatever follows it."""
        head, dot, rest = name.partition(".")
        if head == OWN_DATE and self.date_field:
            return f"{self.date_field}{dot}{rest}"
        if head in self.dimensions:
            return f"{self.dimensions[head]}{dot}{rest}"
        return f"{self.link}.{name}" if self.link else name


@dataclass(frozen=True)
class Indicator:
    key: str
    name: str
    description: str
    good: str
    unit: str | None
    formula: str | None
    sources: tuple[Source, ...]  # the main one first; a formula has none


class Library(Protocol):
    """What the engine's caller hands to it, in the viewer's language."""

    def indicator(self, key: object) -> Indicator:
        """Raises a QueryError for one that is unknown or malformed."""

    def dimension_name(self, key: str) -> str | None:
        """None for a dimension that takes the label of its field."""


def is_key(text: object) -> bool:
    """A formula must be able to name it."""
    is_dotted = isinstance(text, str) and re.fullmatch(r"[a-z]\w*(\.[a-z]\w*)+", text, re.ASCII)
    return bool(is_dotted) and not any(map(keyword.iskeyword, str(text).split(".")))


def parse_definition(definition: object) -> tuple[str | None, tuple[Source, ...]]:
    """Its formula, or else its sources."""
    if isinstance(definition, Mapping) and "formula" in definition:
        _section(definition, ("formula",))
        if not names_in(definition["formula"]):
            raise invalid(_lt("The formula names no indicator."))
        return definition["formula"], ()
    own = _section(definition, _KEYS[""])
    lines, past = (own.pop(key, None) for key in ("lines", "past"))
    main = _checked(Source(**{"model": "", **own}))
    more = [
        build(main, _section(given, _KEYS[key]))
        for key, given, build in (("lines", lines, _lines), ("past", past, _past))
        if given is not None
    ]
    return None, (main, *map(_checked, more))


def _lines(main: Source, given: dict[str, Any]) -> Source:
    link = given.get("link")
    if not (link and given.get("model")):
        raise invalid(_lt("The lines of an indicator need a “model” and a “link”."))
    inherited = {key: f"{link}.{path}" for key, path in main.dimensions.items()}
    return replace(
        main,
        **{"measure": COUNT, "domain": "[]", "list_view": None, **given}
        | {"dimensions": inherited | given.get("dimensions", {})},
        date_field=main.date_field and f"{link}.{main.date_field}",
    )


def _past(main: Source, given: dict[str, Any]) -> Source:
    if main.date_field:
        raise invalid(_lt("An indicator with a date needs no “past”."))
    return replace(main, **given, balance=True)


def _section(given: object, keys: tuple[str, ...]) -> dict[str, Any]:
    if not isinstance(given, Mapping):
        raise invalid(_lt("An indicator needs records to count, or a formula."))
    for key, value in given.items():
        if key not in keys:
            raise invalid(_lt("“%s” is not a key of an indicator.", quoted(key))).about(key, keys)
        if not _fits(key, value):
            raise invalid(_lt("“%(key)s” cannot hold %(value)s.", key=key, value=quoted(value)))
    return dict(given)


def _fits(key: str, value: object) -> bool:
    if key == "dimensions":
        return (
            isinstance(value, dict)
            and len(value) <= _MOST_DIMENSIONS
            and all(re.fullmatch(r"\w+", name) and name != OWN_DATE for name in value)
            and all(isinstance(it, str) and re.fullmatch(PATH, it) for it in value.values())
        )
    if key in ("lines", "past"):
        return isinstance(value, dict)
    return isinstance(value, bool if key in ("balance", "negate") else str)


def _checked(source: Source) -> Source:
    if not source.model:
        raise invalid(_lt("An indicator needs records to count, or a formula."))
    parse_query(source.query)
    return source

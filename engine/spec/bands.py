"""`bands(100,1000)` and `age(30,60)`, which stand where a date's granularity would."""

import re
from dataclasses import dataclass
from decimal import Decimal

from odoo.tools.translate import LazyTranslate

from . import limits
from .errors import invalid, quoted

_lt = LazyTranslate(__name__)

USUAL_AGE = "age(30,60,90)"

_BOUND = {"bands": r"-?[0-9]{1,15}(\.[0-9]{1,6})?", "age": r"[1-9][0-9]{0,4}"}


@dataclass(frozen=True)
class BandsSpec:
    kind: str
    bounds: tuple[Decimal, ...]


def is_bands(granularity: str | None) -> bool:
    return "(" in (granularity or "")


def parse_bands(text: str) -> BandsSpec:
    kind, _, listed = text.removesuffix(")").partition("(")
    words = [word.strip() for word in listed.split(",")]
    is_readable = kind in _BOUND and all(re.fullmatch(_BOUND[kind], word) for word in words)
    bounds = [Decimal(word) for word in words] if is_readable else []
    if not 0 < len(bounds) <= limits.BAND_BOUNDS or bounds != sorted(set(bounds)):
        raise invalid(
            _lt(
                "“%(text)s” must be bands() with rising numbers or age() with rising whole days, "
                "at most %(most)s of them.",
                text=quoted(text),
                most=limits.BAND_BOUNDS,
            )
        )
    return BandsSpec(kind, tuple(bounds))

"""`having`: which groups are kept, by their figure."""

import math
import operator
from collections.abc import Callable, Collection
from dataclasses import dataclass

from odoo.tools.translate import LazyTranslate

from . import limits
from .errors import invalid, quoted

_lt = LazyTranslate(__name__)

_OPERATORS: dict[str, Callable[[float, float], bool]] = {
    ">": operator.gt,
    ">=": operator.ge,
    "<": operator.lt,
    "<=": operator.le,
    "=": operator.eq,
    "!=": operator.ne,
}


@dataclass(frozen=True)
class Test:
    subject: str
    operator: str
    number: float

    def passes(self, value: object) -> bool:
        return isinstance(value, (int, float)) and _OPERATORS[self.operator](value, self.number)


def parse_having(having: object, subjects: Collection[str]) -> tuple[Test, ...]:
    if not isinstance(having, (list, tuple)) or len(having) > limits.HAVING_TESTS:
        raise invalid(
            _lt(
                "“having” must be a list of at most %(most)s conditions, not “%(value)s”.",
                most=limits.HAVING_TESTS,
                value=quoted(having),
            )
        )
    return tuple(_test(item, subjects) for item in having)


def _test(item: object, subjects: Collection[str]) -> Test:
    match item:
        case [str() as subject, str() as sign, int() | float() as number] if (
            subject in subjects
            and sign in _OPERATORS
            and not isinstance(number, bool)
            and abs(number) < math.inf
        ):
            return Test(subject, sign, number)
    raise invalid(
        _lt(
            "A condition of “having” is one of %(subjects)s, then one of %(signs)s, "
            "then a number, not “%(value)s”.",
            subjects=", ".join(subjects),
            signs=" ".join(_OPERATORS),
            value=quoted(item),
        )
    )

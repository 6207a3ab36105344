"""A domain's text to a list.

It reads what Odoo's search views and domain editor write. `safe_eval` would also run loops and
powers, with which any user could hold a worker for good.
"""

import ast
import datetime as dt
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from dateutil.relativedelta import relativedelta

from odoo.tools.translate import LazyTranslate

from . import limits
from .errors import invalid, over_limit, quoted

_lt = LazyTranslate(__name__)

_JSON_CONSTANTS = {"true": True, "false": False, "null": None}
_SPANS = (dt.timedelta, relativedelta)
_DATE_PARTS = ("year", "month", "day", "hour", "minute", "second")
_DATE_METHODS = ("date", "replace", "weekday", "isoweekday", "isoformat")


@dataclass(frozen=True)
class TextScope:
    names: Mapping[str, object]
    now: dt.datetime  # on the viewer's clock, as in the web client
    to_utc: Callable[[dt.datetime], dt.datetime]


def read_domain_text(text: str, scope: TextScope) -> object:
    if len(text) > limits.DOMAIN_CHARACTERS:
        raise over_limit(_lt("The domain is longer than %s characters.", limits.DOMAIN_CHARACTERS))
    try:
        return _Reader(scope).value_of(ast.parse(text.strip() or "[]", mode="eval").body)
    except (SyntaxError, TypeError, ValueError, OverflowError, MemoryError) as error:
        raise invalid(
            _lt(
                "The domain “%(domain)s” cannot be read: %(cause)s",
                domain=quoted(text),
                cause=quoted(str(error), 200),
            )
        ) from error


class _Reader:
    def __init__(self, scope: TextScope) -> None:
        self.scope = scope
        self.names = {
            **_JSON_CONSTANTS,
            "today": scope.now.date().isoformat(),
            "current_date": scope.now.date().isoformat(),
            "now": scope.to_utc(scope.now).isoformat(" ", "seconds"),
            **scope.names,
        }
        self.functions: dict[str, Callable[..., object]] = {
            "context_today": scope.now.date,
            "datetime.date.today": scope.now.date,
            "datetime.datetime.now": lambda: scope.now,
            "datetime.datetime.combine": dt.datetime.combine,
            "datetime.datetime": dt.datetime,
            "datetime.date": dt.date,
            "datetime.time": dt.time,
            "datetime.timedelta": dt.timedelta,
            "relativedelta": relativedelta,
            "time.strftime": lambda pattern: _strftime(scope.now, pattern),
        }

    def value_of(self, node: ast.expr) -> object:
        match node:
            case ast.Constant(constant):
                return constant
            case ast.List(items) | ast.Tuple(items):
                return [self.value_of(item) for item in items]
            case ast.Name() | ast.Attribute() if ast.unparse(node) in self.names:
                return self.names[ast.unparse(node)]
            case ast.Attribute(owner, part) if part in _DATE_PARTS:
                if isinstance(value := self.value_of(owner), dt.date) and hasattr(value, part):
                    return getattr(value, part)
            case ast.UnaryOp(ast.USub(), operand):
                if isinstance(number := self.value_of(operand), (int, float)):
                    return -number
            case ast.BinOp(left, ast.Add() | ast.Sub() as operator, right):
                sign = 1 if isinstance(operator, ast.Add) else -1
                if (total := _add(self.value_of(left), self.value_of(right), sign)) is not None:
                    return total
            case ast.Call(callee, args, keywords):
                if function := self._function(callee):
                    named = {str(item.arg): self.value_of(item.value) for item in keywords}
                    return function(*map(self.value_of, args), **named)
        raise invalid(_lt("A domain cannot use “%s”.", quoted(ast.unparse(node))))

    def _function(self, callee: ast.expr) -> Callable[..., object] | None:
        if function := self.functions.get(ast.unparse(callee)):
            return function
        if not isinstance(callee, ast.Attribute):
            return None
        moment = self.value_of(callee.value)
        if not isinstance(moment, dt.date):
            return None
        if callee.attr == "strftime":
            return lambda pattern: _strftime(moment, pattern)
        if callee.attr == "to_utc" and isinstance(moment, dt.datetime):
            return lambda: self.scope.to_utc(moment)
        return getattr(moment, callee.attr, None) if callee.attr in _DATE_METHODS else None


def _add(left: object, right: object, sign: int) -> object:
    if isinstance(left, dt.date) and isinstance(right, _SPANS):
        return left + right if sign > 0 else left - right
    if isinstance(left, (int, float)) and isinstance(right, (int, float)):
        return left + sign * right
    if isinstance(left, list) and isinstance(right, list) and sign > 0:
        return left + right
    return None


def _strftime(moment: dt.date, pattern: str) -> str:
    # Other directives take a width, which could blow the text up.
    if any(part[:1] not in tuple("YmdHMS") for part in str(pattern).split("%")[1:]):
        raise ValueError(pattern)
    return moment.strftime(pattern)

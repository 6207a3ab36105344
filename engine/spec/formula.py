"""Arithmetic over named figures, such as `won / total`. Parsed, never executed."""

import ast
import math
import operator
import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass

from odoo.tools.translate import LazyTranslate

from . import limits
from .errors import invalid, over_limit, quoted

_lt = LazyTranslate(__name__)

NAME = re.compile(r"\b[^\W\d]\w*(?:\.[^\W\d]\w*)*")

_OPERATORS: dict[type[ast.AST], str] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}
_FUNCTIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "abs": abs,
    "min": min,
    "max": max,
}


@dataclass(frozen=True)
class Call:
    function: str
    arguments: tuple["Formula", ...]


# A number, the name of a figure, or an operation on further formulas.
Formula = float | str | Call


def parse_formula(text: object, names: Collection[str] | None) -> Formula:
    """With None for `names`, it may use any."""
    if not isinstance(text, str) or not text.strip():
        raise invalid(_lt("The formula is empty."))
    if len(text) > limits.FORMULA_CHARACTERS:
        raise over_limit(_lt("A formula has at most %s characters.", limits.FORMULA_CHARACTERS))
    try:
        return _read(ast.parse(" ".join(text.split()), mode="eval").body, names)
    except (SyntaxError, ValueError, OverflowError, MemoryError, RecursionError) as error:
        raise invalid(_lt("The formula “%s” cannot be read.", quoted(text))) from error


def names_in(text: object) -> list[str]:
    """Each once, in the order written."""

    def used(formula: Formula) -> list[str]:
        if isinstance(formula, Call):
            return [name for argument in formula.arguments for name in used(argument)]
        return [formula] if isinstance(formula, str) else []

    return list(dict.fromkeys(used(parse_formula(text, None))))


def substituted(text: object, replacements: Mapping[str, str]) -> str:
    """Each name gives way to another name, or to a formula in parentheses."""
    parse_formula(text, None)

    def replacement(match: re.Match[str]) -> str:
        new = replacements.get(match[0], match[0])
        return new if NAME.fullmatch(new) else f"({new})"

    return NAME.sub(replacement, str(text))


def _read(node: ast.expr, names: Collection[str] | None) -> Formula:
    match node:
        case ast.Constant(int() | float() as number) if not isinstance(number, bool):
            return float(number)
        case ast.Name() | ast.Attribute() if NAME.fullmatch(name := ast.unparse(node)):
            if names is None or name in names:
                return name
            raise invalid(_lt("The formula uses “%s”, which is not one of its figures.", name))
        case ast.UnaryOp(ast.USub() | ast.UAdd() as sign, operand):
            return Call("-" if isinstance(sign, ast.USub) else "+", (0.0, _read(operand, names)))
        case ast.BinOp(left, sign, right) if type(sign) in _OPERATORS:
            return Call(_OPERATORS[type(sign)], (_read(left, names), _read(right, names)))
        case ast.Call(ast.Name("abs"), [argument], []):
            return Call("abs", (_read(argument, names),))
        case ast.Call(ast.Name("min" | "max" as function), [_, _, *_] as arguments, []):
            return Call(function, tuple(_read(argument, names) for argument in arguments))
    raise invalid(
        _lt(
            "A formula cannot use “%s”. It takes numbers, its figures, + - * /, "
            "parentheses, min, max and abs.",
            quoted(ast.unparse(node)),
        )
    )


def compute(formula: Formula, values: Mapping[str, float | None]) -> float | None:
    """None if a figure that it uses has no value. Raises ZeroDivisionError."""
    if isinstance(formula, Call):
        arguments = [compute(argument, values) for argument in formula.arguments]
        value = None if None in arguments else _FUNCTIONS[formula.function](*arguments)
    else:
        value = values[formula] if isinstance(formula, str) else formula
    if value is not None and not math.isfinite(value):
        raise invalid(_lt("The formula gives a number that is too large."))
    return value


def unit_power(formula: Formula, amounts: Collection[str]) -> int:
    """1 if it has the unit of `amounts`, as `revenue / orders` does; 0 for `margin / revenue`."""
    if not isinstance(formula, Call):
        return int(formula in amounts)
    powers = [unit_power(argument, amounts) for argument in formula.arguments]
    if formula.function == "/":
        return powers[0] - powers[1]
    return sum(powers) if formula.function == "*" else max(powers, key=abs)


def has_numbers(formula: Formula) -> bool:
    if isinstance(formula, Call):
        return any(map(has_numbers, formula.arguments))
    return not isinstance(formula, str)


def only_adds(formula: Formula) -> bool:
    if isinstance(formula, Call):
        return formula.function in "+-" and all(map(only_adds, formula.arguments))
    return isinstance(formula, str) or not formula


def is_whole(formula: Formula, counts: Collection[str]) -> bool:
    if isinstance(formula, Call):
        return formula.function != "/" and all(is_whole(item, counts) for item in formula.arguments)
    return formula in counts if isinstance(formula, str) else formula.is_integer()

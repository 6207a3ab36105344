"""How much a formula's change owes to each unit of change in its parts.

Won deals go from 10 of 40 to 18 of 60, so the rate rises from 25% to 30%. Halfway, there are 50
deals and the rate is 27.5%. Each further deal won therefore weighs 1/50, and each further deal
weighs -27.5%/50: 8/50 - 20 * 0.275/50 is exactly the 5 points. A salesperson's contribution is
their own changes times these weights, so one who only grew at the usual rate contributes nothing.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import reduce

from ...engine import Call, Formula


@dataclass(frozen=True)
class Move:
    before: float
    now: float
    weights: Mapping[str, float]  # times the change of each part, they add up to now - before

    @property
    def halfway(self) -> float:
        return (self.before + self.now) / 2


def move_of(formula: Formula, parts: Mapping[str, tuple[float, float]]) -> Move:
    """`parts` have their values before and now. Raises ZeroDivisionError."""
    if isinstance(formula, str):
        return Move(*parts[formula], {formula: 1})
    if not isinstance(formula, Call):
        return Move(formula, formula, {})
    moves = [move_of(argument, parts) for argument in formula.arguments]
    if formula.function == "abs":
        return _absolute(moves[0])
    return reduce(lambda left, right: _combined(formula.function, left, right), moves)


def _combined(function: str, left: Move, right: Move) -> Move:
    if function == "*":
        weights = _weighted((left, right.halfway), (right, left.halfway))
        return Move(left.before * right.before, left.now * right.now, weights)
    if function == "/":
        ratio = Move(left.before / right.before, left.now / right.now, {})
        # A divisor that changes its sign may be nothing halfway.
        keeps_sign = right.before * right.now > 0
        rate, size = (ratio.halfway, right.halfway) if keeps_sign else (ratio.before, right.now)
        return Move(ratio.before, ratio.now, _weighted((left, 1 / size), (right, -rate / size)))
    if function in ("min", "max"):
        gap = _absolute(_combined("-", left, right))
        double = _combined("-" if function == "min" else "+", _combined("+", left, right), gap)
        return _combined("/", double, Move(2, 2, {}))
    sign = 1 if function == "+" else -1
    weights = _weighted((left, 1), (right, sign))
    return Move(left.before + sign * right.before, left.now + sign * right.now, weights)


def _absolute(move: Move) -> Move:
    before, now = abs(move.before), abs(move.now)
    slope = (move.before + move.now) / (before + now) if before or now else 0
    return Move(before, now, _weighted((move, slope)))


def _weighted(*terms: tuple[Move, float]) -> dict[str, float]:
    weights: dict[str, float] = {}
    for move, factor in terms:
        for name, weight in move.weights.items():
            weights[name] = weights.get(name, 0) + weight * factor
    return weights

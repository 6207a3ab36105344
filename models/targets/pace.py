"""Whether a figure is on its way to its target."""

from dataclasses import dataclass
from typing import Any

# A figure is red once it is this far from what is due, and this much of the whole target off.
_FAR = 0.2
_MUCH = 0.1


@dataclass(frozen=True)
class Goal:
    target: float
    expected: float  # by the end of today
    overdue: float  # by the end of yesterday
    is_level: bool
    has_started: bool
    has_ended: bool


def pace_of(value: float, goal: Goal, good: str) -> dict[str, Any]:
    """Today is not over, so its share is not yet held against anybody."""
    sign = -1 if good == "down" else 1
    gap = round(value - goal.expected, 9)
    lack = round(sign * ((goal.expected if sign < 0 else goal.overdue) - value), 9)
    if not goal.has_started:
        state = "not_started"
    elif goal.is_level or goal.has_ended:
        state = "met" if lack <= 0 else "missed"
    else:
        state = "behind" if lack > 0 else "ahead" if sign * gap > 0 else "on_track"
    tone = "good"
    if lack > 0:
        is_far = lack > _FAR * abs(goal.overdue) and lack > _MUCH * abs(goal.target)
        is_spent = sign < 0 and not goal.is_level and value > goal.target
        tone = "bad" if is_far or is_spent else "fair"
    is_running = state in ("behind", "ahead", "on_track") and goal.expected
    return {
        "state": state,
        "tone": "neutral" if good == "neither" or state == "not_started" else tone,
        "gap": gap,
        "projected": value * goal.target / goal.expected if is_running else None,
    }

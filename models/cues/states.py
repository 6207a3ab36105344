from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from odoo.api import Environment

from .settings import CueRule, CueSettings

Metrics = dict[str, Any]

_ICONS = {
    "done": "fa-check-circle",
    "lost": "fa-ban",
    "overdue": "fa-exclamation-circle",
    "due_soon": "fa-hourglass-half",
    "messages": "fa-comment",
    "late_activity": "fa-clock-o",
}


def icon_of(cue: str) -> str:
    return _ICONS.get(cue, "fa-bookmark")


@dataclass(frozen=True)
class State:
    key: str
    color: str
    label: str
    holds: Callable[[Metrics], bool]


def states_of(env: Environment, settings: CueSettings) -> list[State]:
    """The first that holds gives a card its colour."""

    def is_due_within(days: int) -> Callable[[Metrics], bool]:
        return while_open(
            lambda card: (left := card.get("deadline_days_left")) is not None and left <= days
        )

    def while_open(holds: Callable[[Metrics], bool]) -> Callable[[Metrics], bool]:
        return lambda card: not card.get("is_closed") and holds(card)

    def flag(*names: str) -> Callable[[Metrics], bool]:
        return lambda card: any(card.get(name) for name in names)

    return [
        State("done", "green", settings.done_label or env._("Done"), flag("is_done")),
        State("lost", "grey", settings.lost_label or env._("Cancelled"), flag("is_lost")),
        *_of_rules(rule for rule in settings.rules if not rule.is_fallback),
        State("overdue", "red", env._("Overdue"), is_due_within(-1)),
        State("due_soon", "orange", env._("Due soon"), is_due_within(settings.due_soon_days)),
        State("messages", "blue", env._("Messages waiting"), flag("unread_count", "awaits_reply")),
        State(
            "late_activity",
            "pink",
            env._("Late activity"),
            while_open(flag("overdue_activities_count")),
        ),
        *_of_rules(rule for rule in settings.rules if rule.is_fallback),
    ]


def _of_rules(rules: Iterable[CueRule]) -> list[State]:
    def matches(key: str) -> Callable[[Metrics], bool]:
        return lambda card: key in card.get("rules", ())

    return [State(rule.key, rule.color, rule.label, matches(rule.key)) for rule in rules]


def coloured(card: Metrics, states: list[State]) -> Metrics:
    """Adds `cue`, `color` and `label`. A colour that the model's own code has set stands."""
    if "color" in card:
        color = card["color"] or False
        label = (color and card.get("label")) or color
        return {**card, "color": color, "label": label, "cue": color and f"{color}:{label}"}
    state = next((state for state in states if state.holds(card)), None)
    if state is None:
        return {**card, "cue": False, "color": False, "label": False}
    return {**card, "cue": state.key, "color": state.color, "label": state.label}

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
# The legend counts these on every card that has them, even where another cue gives the colour.
OVERLAPPING = ("messages", "late_activity")
# Before one of them, it makes the value of `owlboard_cue` that finds all those cards.
ALSO = "also:"


def icon_of(cue: str) -> str:
    return _ICONS.get(cue, "fa-bookmark")


def is_finished(card: Metrics) -> bool:
    return bool(card.get("is_done") or card.get("is_lost"))


def awaits_answer(card: Metrics) -> bool:
    has_lapsed = is_finished(card) and not card.get("awaited_message_id")
    return bool(card.get("awaits_reply")) and not has_lapsed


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
        return lambda card: not (card.get("is_closed") or is_finished(card)) and holds(card)

    def flag(name: str) -> Callable[[Metrics], bool]:
        return lambda card: bool(card.get(name))

    def has_messages(card: Metrics) -> bool:
        return bool(card.get("unread_count")) or awaits_answer(card)

    return [
        State("done", "green", settings.done_label or env._("Done"), flag("is_done")),
        State("lost", "grey", settings.lost_label or env._("Cancelled"), flag("is_lost")),
        *_of_rules(rule for rule in settings.rules if not rule.is_fallback),
        State("overdue", "red", env._("Overdue"), is_due_within(-1)),
        State("due_soon", "orange", env._("Due soon"), is_due_within(settings.due_soon_days)),
        State("messages", "blue", env._("Messages waiting"), has_messages),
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


def search_values(card: Metrics, states: list[State]) -> set[object]:
    """The values of `owlboard_cue` that find the card."""
    also = (ALSO + it.key for it in states if it.key in OVERLAPPING and it.holds(card))
    return {card["cue"], *also}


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

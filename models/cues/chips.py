"""A card's metrics in words. Here, and not in the client, which every page would have to load."""

from collections.abc import Iterator
from typing import NamedTuple

from odoo.api import Environment

from .states import Metrics, awaits_answer, icon_of, is_finished


class Chip(NamedTuple):
    name: str
    icon: str
    text: str
    # In the tooltip, if `text` is too short for that.
    description: str = ""
    color: str | bool = False


def worded(env: Environment, card: Metrics, due_soon_days: int) -> Metrics:
    """Adds `chips`, the cue first, and a `tooltip` that says it all."""
    chips = [*_cue(card), *_deadline(env, card), *_messages(env, card), *_counts(env, card)]
    lines = [card["label"], *(chip.description or chip.text for chip in chips)]
    return {
        **card,
        "chips": [
            {"name": chip.name, "icon": chip.icon, "text": chip.text, "color": chip.color}
            for chip in chips
            # A deadline that is far off needs nobody's attention.
            if chip.name != "deadline" or card["deadline_days_left"] <= due_soon_days
        ],
        "tooltip": " · ".join(dict.fromkeys(str(line) for line in lines if line)),
    }


def _cue(card: Metrics) -> Iterator[Chip]:
    cue = card["cue"]
    if cue and cue not in ("overdue", "due_soon", "messages"):  # these have chips of their own
        name = "ending" if cue in ("done", "lost") else "cue"
        yield Chip(name, icon_of(cue), str(card["label"]), color=card["color"])


def _deadline(env: Environment, card: Metrics) -> Iterator[Chip]:
    days = card.get("deadline_days_left")
    if days is None or card.get("is_closed") or is_finished(card):
        return
    if days < 0:
        text = env._("1 day late") if days == -1 else env._("%s days late", -days)
    elif days == 0:
        text = env._("Due today")
    else:
        text = env._("1 day left") if days == 1 else env._("%s days left", days)
    color = card["cue"] in ("overdue", "due_soon") and card["color"]
    yield Chip("deadline", icon_of(card["cue"]) if color else "fa-calendar-o", text, color=color)


def _messages(env: Environment, card: Metrics) -> Iterator[Chip]:
    color = card["cue"] == "messages" and card["color"]
    if awaits_answer(card):
        description = env._("An outside message awaits a reply")
        yield Chip("reply", "fa-reply", env._("To answer"), description, color)
    if unread := card.get("unread_count"):
        description = (
            env._("1 unread message") if unread == 1 else env._("%s unread messages", unread)
        )
        yield Chip("unread", "fa-comment", str(unread), description, color)


def _counts(env: Environment, card: Metrics) -> Iterator[Chip]:
    if card.get("activities_count"):
        yield _activities(env, card)
    if total := card.get("subtask_count"):
        done = card.get("subtask_done_count", 0)
        description = env._("%(done)s of %(total)s subtasks finished", done=done, total=total)
        yield Chip("subtasks", "fa-sitemap", f"{done}/{total}", description)
    for counter in card.get("counters", ()):
        if count := counter["count"]:
            icon = counter.get("icon", "fa-list-ul")
            yield Chip("counter", icon, str(count), f"{counter['label']}: {count}")


def _activities(env: Environment, card: Metrics) -> Chip:
    count, late = card["activities_count"], card.get("overdue_activities_count")
    planned = env._("1 activity") if count == 1 else env._("%s activities", count)
    if not late or card.get("is_closed") or is_finished(card):
        return Chip("activities", "fa-clock-o", str(count), planned)
    description = env._("%(planned)s, %(late)s overdue", planned=planned, late=late)
    if card["cue"] == "late_activity":  # whose chip says so
        return Chip("activities", "fa-clock-o", str(count), description)
    text = env._("%(all)s (%(late)s late)", all=count, late=late)
    return Chip("activities", "fa-clock-o", text, description, "pink")

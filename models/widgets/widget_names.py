"""Which tag each widget goes in. Odoo checks no name, and fails the view for an unknown one."""

from typing import Any

from odoo.api import Environment

from ...engine import quoted
from ..mistakes import did_you_mean, nearest

Element = Any

PREFIX = "owlboard_"
_EITHER = ("summary", "kpi", "sparkline", "favorite")
BY_TAG = {
    "widget": (*_EITHER, "tile", "board"),
    "field": (*_EITHER, "gauge", "color", "link"),
}
# Another addon may have a widget with our prefix, so only a slip of the pen is a mistake.
_LIKENESS = 0.8


def widget_name(node: Element) -> str | None:
    name: str | None = node.get("name" if node.tag == "widget" else "widget")
    return name


def name_mistake(env: Environment, node: Element) -> str:
    name = str(widget_name(node))
    word, known = name.removeprefix(PREFIX), {*BY_TAG["widget"], *BY_TAG["field"]}
    if node.tag not in BY_TAG or word in BY_TAG[node.tag]:
        return ""
    if word in known:
        right = f'<widget name="{name}"/>' if node.tag == "field" else f'<field widget="{name}"/>'
        return env._("Write it as %s.", right)
    swapped = (it for it in known if sorted(it) == sorted(word))
    if meant := nearest(word, known, _LIKENESS) or next(swapped, None):
        hint = did_you_mean(env, name, [PREFIX + meant])
        return f"{env._('“%s” is unknown.', quoted(name))} {hint}"
    return ""

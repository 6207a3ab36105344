"""How Odoo's own views show a model's fields: their widgets, currencies and colours."""

import ast
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from lxml import etree

from odoo.models import BaseModel
from odoo.tools import SQL, ormcache

from .known_fields import TONES
from .paths import AnyField

_NAME_IN_XPATH = re.compile(r"""field\[@name\s*=\s*['"](\w+)['"]\]""")
_SUBVIEWS = ("list", "form", "kanban", "graph", "pivot")


@dataclass
class Hints:
    widgets: Counter[str] = field(default_factory=Counter)
    currency_fields: Counter[str] = field(default_factory=Counter)
    tones: dict[str, str] = field(default_factory=dict)
    # By tone: the values that a condition such as `state not in ('a', 'b')` leaves without it.
    tones_except: dict[str, list[str]] = field(default_factory=dict)

    def tone_of(self, value: str) -> str | None:
        otherwise = (tone for tone, values in self.tones_except.items() if value not in values)
        return self.tones.get(value) or next(otherwise, None)


def view_hints(model: BaseModel, shown: AnyField) -> Hints:
    hints: Hints = _read_hints(model).get(shown.name) or Hints()
    return hints


@ormcache(cache="templates")
def _read_hints(self: BaseModel) -> Mapping[str, Hints]:
    hints: dict[str, Hints] = defaultdict(Hints)
    for owner, arch in _archs(self):
        for node, name, attributes in _field_nodes(etree.fromstring(arch.encode())):
            if name in self._fields and _model_at(self.env[owner], node) == self._name:
                _note(hints[name], name, attributes)
    return dict(hints)


def _archs(model: BaseModel) -> list[tuple[str, str]]:
    """Also those of the models whose forms list it, since lines have few views of their own."""
    owners = {model._name} | {
        inverse.model_name
        for link in model._fields.values()
        if link.type == "many2one"
        for inverse in model.pool.field_inverses[link]
    }
    model.env["ir.ui.view"].flush_model(["model", "arch_db", "active"])
    # Configuration, and as it is stored: combining each view with its extensions costs far more.
    rows: list[tuple[str, str]] = model.env.execute_query(
        SQL(
            """SELECT model, arch_db->>'en_US' FROM ir_ui_view
            WHERE active AND model IN %s AND arch_db->>'en_US' ~ 'widget|decoration-'
            ORDER BY priority, id""",
            tuple(owners),
        )
    )
    return rows


def _field_nodes(arch: Any) -> Iterator[tuple[Any, str, Mapping[str, str]]]:
    for node in arch.iter("field", "xpath"):
        if node.get("position") == "attributes":
            names = _names_of(node)
            changes = {item.get("name", ""): item.text or "" for item in node.iter("attribute")}
            yield node, names[-1] if names else "", changes
        elif node.tag == "field" and node.get("position") is None:
            yield node, node.get("name", ""), node.attrib


def _names_of(node: Any) -> list[str]:
    is_field = node.tag == "field"
    return [node.get("name", "")] if is_field else _NAME_IN_XPATH.findall(node.get("expr", ""))


def _model_at(model: BaseModel, node: Any) -> str:
    """The model that the node is about, which differs within a one2many's own list."""
    steps = [node, *node.iterancestors()][::-1]
    for step, inner in zip(steps, [*steps[1:], None], strict=True):
        names = _names_of(step) if step.tag in ("field", "xpath") else []
        ends_on_field = step.tag == "field" or re.search(r"field\[[^/]*$", step.get("expr", ""))
        is_entered = not ends_on_field or (inner is not None and inner.tag in _SUBVIEWS)
        for name in names if is_entered else names[:-1]:
            link = model._fields.get(name)
            if link and link.type in ("one2many", "many2many"):
                model = model.env[str(link.comodel_name)]
    return str(model._name)


def _note(hints: Hints, name: str, attributes: Mapping[str, str]) -> None:
    if widget := attributes.get("widget"):
        hints.widgets[widget] += 1
    if found := re.search(r"""currency_field['"]:\s*['"](\w+)""", attributes.get("options", "")):
        hints.currency_fields[found[1]] += 1
    for tone in TONES:
        with suppress(SyntaxError, ValueError):
            text = attributes.get(f"decoration-{tone}", "None")
            _note_tone(hints, name, tone, ast.parse(text.strip(), mode="eval").body)


def _note_tone(hints: Hints, name: str, tone: str, condition: ast.expr) -> None:
    """A condition on anything but the field's own value tells nothing."""
    match condition:
        case ast.BoolOp(ast.Or(), parts):
            for part in parts:
                _note_tone(hints, name, tone, part)
        case ast.Compare(ast.Name(left), [operator], [right]) if left == name:
            items = getattr(right, "elts", [right])
            values = [str(item.value) for item in items if isinstance(item, ast.Constant)]
            if isinstance(operator, (ast.Eq, ast.In)):
                hints.tones = dict.fromkeys(values, tone) | hints.tones
            elif isinstance(operator, (ast.NotEq, ast.NotIn)):
                hints.tones_except.setdefault(tone, values)

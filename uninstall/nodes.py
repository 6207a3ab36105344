"""The nodes and attributes of one arch, less ours."""

from collections.abc import Collection
from typing import Any

from lxml import etree

from .contexts import clean_context, clean_terms
from .domains import clean_domain
from .expressions import Scope, clean_condition
from .parts import VIEW_MODES, Parts
from .templates import clean_directive

Element = Any

_CONDITIONS = ("invisible", "column_invisible", "readonly", "required")
_BRANCHES = ("t-if", "t-elif", "t-else")
_NAMING_FIELDS = (
    *("default_order", "default_group_by", "order", "groupby", "highlight_color", "color"),
    *("date", "date_start", "date_stop", "date_delay", "all_day", "aggregate", "filename"),
)


def scope_inside(parts: Parts, node: Element, scope: Scope) -> Scope:
    if node.tag in ("field", "groupby"):
        return (*scope, parts.comodel(scope[-1], node.get("name", "")))
    return scope


def remove(node: Element) -> None:
    """lxml would take the text after the node with it."""
    parent, previous = node.getparent(), node.getprevious()
    if previous is None:
        parent.text = (parent.text or "") + (node.tail or "")
    else:
        previous.tail = (previous.tail or "") + (node.tail or "")
    parent.remove(node)


def _give_cell_away(label: Element) -> None:
    """A group fills its rows cell by cell, so one cell less would shift all that follows."""
    parent, beside = label.getparent(), label.getnext()
    may_be_in_group = parent.tag == "group" or "position" in parent.attrib
    if may_be_in_group and beside is not None and beside.tag == "div":
        beside.set("colspan", beside.get("colspan", "2"))


class NodeCleaner:
    """One for a view with all that inherit from it, since a label may be far from its field."""

    def __init__(self, parts: Parts, stray_labels: Collection[str] = ()) -> None:
        self.parts = parts
        self.stray_labels = stray_labels
        self.removed_names: set[str] = set()

    def clean(self, node: Element, scope: Scope) -> None:
        if node.get("widget") in self.parts.client_names and node.get("name") == "id":
            # The id only carried the widget. It must not show under the title of a figure.
            node.attrib.pop("string", None)
        cleaned = {name: self.attribute(node, name, text, scope) for name, text in node.items()}
        for name, text in cleaned.items():
            if text:
                node.set(name, text)
            elif node.get(name):
                del node.attrib[name]
        self.clean_children(node, scope_inside(self.parts, node, scope))

    def clean_children(self, parent: Element, scope: Scope) -> None:
        for node in list(parent.iterchildren(etree.Element)):
            if node.get("position") == "move":
                continue
            if not self.is_ours(node, scope):
                self.clean(node, scope)
                continue
            self.note_removed(node)
            if node.tag == "label":
                _give_cell_away(node)
            if branch := {name: node.get(name) for name in _BRANCHES if name in node.attrib}:
                # The next branch rests on this one.
                node.addprevious(etree.Element("t", branch))
                self.clean(node.getprevious(), scope)
            remove(node)

    def note_removed(self, node: Element) -> None:
        self.removed_names.update(node.xpath(".//@id | descendant-or-self::field/@name"))

    def is_ours(self, node: Element, scope: Scope) -> bool:
        parts, model, name = self.parts, scope[-1], node.get("name", "")
        if node.tag in ("field", "groupby"):
            return parts.has_path(model, name)
        if node.tag == "label":
            target = node.get("for", "")
            return target in self.stray_labels or parts.has_path(model, target)
        if node.tag == "progressbar":
            return parts.has_path(model, node.get("field", ""))
        if node.tag == "widget":
            return name in parts.client_names
        if node.tag == "filter":
            return self._is_our_filter(node, scope)
        return "action" in (node.tag, node.get("type")) and parts.has_action(name)

    def _is_our_filter(self, node: Element, scope: Scope) -> bool:
        """It is, if nothing is left for it to do."""
        jobs = {it: node.get(it) for it in ("domain", "context", "date") if node.get(it)}
        if not jobs:
            return self.parts.has_path(scope[-1], node.get("name", ""))
        left = {name: self.attribute(node, name, text, scope) for name, text in jobs.items()}
        return left != jobs and all(text in ("", "[]", "{}") for text in left.values())

    def attribute(self, node: Element, name: str, text: str, scope: Scope) -> str:
        """What is left of an attribute that the node has, or that an heir gives it."""
        parts = self.parts
        if name == "widget":
            return "" if text in parts.client_names else text
        if name == "options" and node.get("widget") in parts.client_names:
            return ""
        if name in ("action", "type") and parts.has_action(node.get("action", "")):
            return ""
        if name == "view_mode" and text in VIEW_MODES:
            return "list"
        if not parts.may_be_in(text):
            return text
        if name in ("groups", "t-groups"):
            return parts.with_kept_groups(text)
        try:
            cleaned = self._code(node, name, text, scope)
        except (SyntaxError, ValueError):
            return ""
        return "" if cleaned != text and cleaned in ("[]", "{}") and name[:2] != "t-" else cleaned

    def _code(self, node: Element, name: str, text: str, scope: Scope) -> str:
        parts, model = self.parts, scope[-1]
        if name in _CONDITIONS or name.startswith("decoration-"):
            return clean_condition(parts, text, scope)
        if name.startswith("t-"):
            return clean_directive(parts, name, parts.with_kept_groups(text), model)
        if name == "filter_domain":
            return clean_domain(parts, text, model, scope)
        if name == "domain":
            return clean_domain(parts, text, self._model_led_to(node, scope), scope)
        if name == "context":
            return clean_context(parts, text, self._model_led_to(node, scope), scope)
        if name == "options":
            # A widget's options may name fields on either side of a relation.
            text = clean_context(parts, text, self._model_led_to(node, scope))
            return clean_context(parts, text, model)
        is_name = name in _NAMING_FIELDS or name.endswith("_field")
        if is_name or (node.tag, name) in (("field", "name"), ("label", "for")):
            return clean_terms(parts, text, model)
        return text

    def _model_led_to(self, node: Element, scope: Scope) -> str | None:
        name = node.get("name", "")
        if node.tag == "action" and name.isdigit():
            actions = self.parts.env["ir.actions.act_window"]
            return actions.browse(int(name)).exists().res_model or None
        if node.tag == "field":
            return self.parts.comodel(scope[-1], name) or scope[-1]
        return None if node.tag in ("button", "a") else scope[-1]

    def find_stray_labels(self, archs: list[Element]) -> set[str]:
        """Those for a node that went, if they knew it by its id, or it lay inside one of ours."""
        present = {name for arch in archs for name in arch.xpath("//*[not(@position)]/@name|//@id")}
        wanted = {name for arch in archs for name in arch.xpath("//label[not(@position)]/@for")}
        return (wanted & self.removed_names) - present

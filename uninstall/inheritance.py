"""Inherited views, whose specs may rest on nodes that go.

The views are combined twice, side by side: as they were, and as they will be. Each node carries a
mark, the same on both sides. A spec is left alone if it finds the same node on both. If not, it is
pointed at that node anew or, if the node is gone, at the place where it was:

    <field name="owlboard_cue" position="after">  ->  <xpath expr="//field[@name='city']" ...>
"""

from collections.abc import Iterator
from copy import deepcopy
from dataclasses import dataclass
from itertools import count
from typing import Any

from lxml import etree

from odoo.tools.template_inheritance import apply_inheritance_specs, locate_node

from .expressions import Scope
from .nodes import Element, NodeCleaner, remove, scope_inside

_MARK = "__owlboard_mark__"
_marks = count()


def parse(text: str, is_root: bool) -> Element:
    arch = etree.fromstring(text)
    if not is_root and arch.tag != "data":
        # Its one spec may have to go.
        spec, arch = arch, etree.Element("data", {_MARK: "wrapper"})
        arch.append(spec)
    tops = [arch] if is_root else [node for spec in _specs(arch) for node in spec]
    for node in (node for top in tops for node in top.iter(etree.Element)):
        if node.tag != "attribute" and node.get("position") != "move":
            node.set(_MARK, str(next(_marks)))
    return arch


def serialize(arch: Element) -> str:
    arch = deepcopy(arch[0] if arch.get(_MARK) == "wrapper" and len(arch) == 1 else arch)
    etree.strip_attributes(arch, _MARK)
    return etree.tostring(arch, encoding="unicode")


def _specs(arch: Element) -> Iterator[Element]:
    """In Odoo's order, which puts those of a nested `data` last."""
    queue = [arch]
    for node in queue:
        if node.tag == "data":
            queue.extend(node.iterchildren(etree.Element))
        else:
            yield node


def _path_to(node: Element) -> str:
    """By names as far as can be, since they outlast changes to the views above."""
    name, parent = node.get("name"), node.getparent()
    step = f"{node.tag}[@name='{name}']" if name and "'" not in name else node.tag
    if parent is None:
        return f"/{node.tag}"
    if step != node.tag and node.xpath(f"//{step}")[0] is node:
        return f"//{step}"
    return f"{_path_to(parent)}/{step}[{parent.xpath(step).index(node) + 1}]"


def _point(spec: Element, node: Element, position: str | None) -> None:
    mode = spec.get("mode") if position == "replace" else None
    spec.tag = "xpath"
    spec.attrib.clear()
    values = {"expr": _path_to(node), "position": position, "mode": mode}
    spec.attrib.update({name: value for name, value in values.items() if value})


@dataclass
class Combination:
    """A view with the heirs that have been applied so far."""

    cleaner: NodeCleaner
    old: Element
    new: Element

    def branch(self) -> "Combination":
        return Combination(self.cleaner, deepcopy(self.old), deepcopy(self.new))

    def apply_leaving(self, arch: Element) -> None:
        self.cleaner.note_removed(arch)
        self.old = apply_inheritance_specs(self.old, arch)

    def apply(self, arch: Element, model: str | None) -> None:
        """Cleans the arch of an heir, in place."""
        for spec in list(_specs(arch)):
            original, target = deepcopy(spec), locate_node(self.old, spec)
            if target is None:
                # It found nothing before either, as may be the case in an archived view.
                self.cleaner.clean_children(spec, (model,))
                continue
            if self._mend(spec, target, self._scope_at(target, model)):
                self.new = apply_inheritance_specs(self.new, deepcopy(spec))
            else:
                remove(spec)
            self.old = apply_inheritance_specs(self.old, original)

    def _scope_at(self, node: Element, model: str | None) -> Scope:
        scope: Scope = (model,)
        for ancestor in reversed(list(node.iterancestors())):
            scope = scope_inside(self.cleaner.parts, ancestor, scope)
        return scope

    def _twin(self, node: Element | None) -> Any:
        found = [] if node is None else self.new.xpath(f"//*[@{_MARK}='{node.get(_MARK)}']")
        return found[0] if found else None

    def _follow(self, spec: Element, target: Element | None) -> bool:
        """Keeps the spec on its node, if that stays."""
        twin = self._twin(target)
        if twin is not None:
            found = locate_node(self.new, spec)
            if found is None or found.get(_MARK) != twin.get(_MARK) or self._names_ours(spec):
                _point(spec, twin, spec.get("position"))
        return twin is not None

    def _names_ours(self, spec: Element) -> bool:
        """As in `//field[@name='city' or @name='owlboard_cue']`."""
        names = self.cleaner.parts.field_names
        return any(f"'{name}'" in spec.get("expr", "") for name in names)

    def _mend(self, spec: Element, target: Element, scope: Scope) -> bool:
        """Returns whether the spec still has a job."""
        position = spec.get("position", "inside")
        if position == "attributes":
            return self._mend_attributes(spec, target, scope) and self._follow(spec, target)
        is_inside = position == "inside" or spec.get("mode") == "inner"
        had_nodes = len(spec) > 0
        for moved in spec.xpath("*[@position='move']"):
            if not self._follow(moved, locate_node(self.old, moved)):
                remove(moved)
        inner = scope_inside(self.cleaner.parts, target, scope) if is_inside else scope
        self.cleaner.clean_children(spec, inner)
        adds = len(spec) > 0 or bool((spec.text or "").strip())
        if had_nodes and not adds and position != "replace":
            return False
        if self._follow(spec, target):
            return True
        return adds and self._take_place_of(spec, target, is_inside, inner)

    def _mend_attributes(self, spec: Element, target: Element, scope: Scope) -> bool:
        nodes = list(spec.iter("attribute"))
        # An attribute's meaning rests on the others: options belong to a widget.
        after = etree.Element(target.tag, dict(target.attrib))
        after.attrib.update({it.get("name"): it.text for it in nodes if it.text})
        for node in nodes:
            name, texts = node.get("name"), [node.text, node.get("add"), node.get("remove")]
            left = [text and self.cleaner.attribute(after, name, text, scope) for text in texts]
            if any(texts) and not any(left):
                remove(node)
                continue
            node.text = left[0]
            for key, text in zip(("add", "remove"), left[1:], strict=True):
                if text is not None:
                    node.set(key, text)
        return not nodes or spec.find(".//attribute") is not None

    def _take_place_of(self, spec: Element, target: Element, is_inside: bool, scope: Scope) -> bool:
        """Puts what the spec adds where its node was. Returns False if that has no sense."""
        lost = [node for node in (target, *target.iterancestors()) if self._twin(node) is None]
        holders = lost if is_inside else lost[1:]
        if scope[-1] and any(node.tag == "field" for node in holders):
            return False  # It added to the list or form inside a field that goes.
        for node in spec.xpath("descendant-or-self::*[text()='$0']"):
            node.text = None
        for holder in holders:
            # A page needs its notebook, and a setting its app, if those came from our view.
            if holder.tag in ("app", "block", "notebook", "page", "group"):
                copy = etree.Element(holder.tag, dict(holder.attrib))
                copy.text, spec.text = spec.text, None
                copy.extend(list(spec))
                spec.append(copy)
        parent = self._twin(lost[-1].getparent())
        moved = [locate_node(self.new, it) for it in spec.xpath("*[@position='move']")]
        for position, is_earlier in (("after", True), ("before", False)):
            for sibling in lost[-1].itersiblings(etree.Element, preceding=is_earlier):
                twin = self._twin(sibling)
                if twin is not None and twin not in moved:
                    _point(spec, twin, position)
                    return True
        _point(spec, parent, "inside")
        return True

from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any

from lxml import etree

from odoo import fields, models
from odoo.api import SUPERUSER_ID
from odoo.tools import translate

from ...engine import QueryError
from ..mistakes import explained
from . import arch_checks
from .arch_mistakes import arch_mistakes

VIEW_TYPES = [("dashboard", "Dashboard"), ("m2m_group", "Groups")]

# It names a facet. Odoo has no hook for the attributes that it translates.
translate.TRANSLATED_ATTRS.add("domain_label")

Element = Any


class IrUiView(models.Model):
    _inherit = "ir.ui.view"

    type = fields.Selection(selection_add=VIEW_TYPES)

    def _get_view_info(self) -> dict[str, dict[str, object]]:
        icons = {
            "dashboard": {"icon": "fa fa-tachometer"},
            "m2m_group": {"icon": "fa fa-id-card-o"},
        }
        return icons | super()._get_view_info()

    def _get_combined_archs(self) -> list[Element]:
        archs = super()._get_combined_archs()
        for arch in archs:
            # Odoo refuses `attrs` in any view, though here it never meant what it did in a form.
            for widget in arch.xpath("self::dashboard//widget[@attrs]"):
                widget.set("options", widget.attrib.pop("attrs"))
        return archs

    def _postprocess_tag_aggregate(self, node: Element, names: Any, info: dict[str, Any]) -> None:
        if info["view_type"] == "dashboard" and node.get("field") in names.model._fields:
            names.has_field(node, node.get("field"), info)

    def _postprocess_access_rights(self, tree: Element) -> Element:
        """Not cached, so an aggregate has the name that its indicator has today."""
        nodes = tree.xpath("self::dashboard//aggregate[@indicator][not(@field)]")
        library = nodes and self.env["owlboard.indicator"]._library()
        for node in nodes:
            with suppress(QueryError):  # its figure says that it is gone
                indicator = library.indicator(node.get("indicator"))
                node.set("string", node.get("string") or indicator.name)
                node.set("help", node.get("help") or indicator.description)
        return super()._postprocess_access_rights(tree)

    def _owlboard_arch_mistakes(self) -> Iterator[str]:
        view: Any = self
        if view.type in dict(VIEW_TYPES) and view.model in self.env and view.arch:
            # Reads the schema and configuration, no record: a view is for other users too.
            env = self.env(user=SUPERUSER_ID, context={"lang": self.env.lang})
            own = etree.fromstring(view.arch)
            yield from arch_mistakes(env[view.model], view._get_combined_arch(), own)

    def _validate_tag_dashboard(self, node: Element, names: Any, _info: object) -> None:
        # All at once, whichever view added what: a formula rests on aggregates anywhere.
        for child in node.iter("aggregate", "formula", "view", "widget"):
            self._check_node(arch_checks.DASHBOARD[child.tag], child, names)

    def _validate_tag_m2m_group(self, node: Element, names: Any, _info: object) -> None:
        self._check_node(arch_checks.check_m2m_group, node, names)

    def _check_node(self, check: Callable[[Any, Element], None], node: Element, names: Any) -> None:
        try:
            check(names.model, node)
        except QueryError as error:
            self._raise_view_error(explained(self.env, error), node)

"""A widget that asks for a field which is not there, or not the user's, fails the whole view."""

import ast
import json
from typing import Any

from odoo import models

Element = Any

# The option by which each widget names a further field of the record.
_OPTIONS = {"owlboard_gauge": "target", "owlboard_kpi": "of", "owlboard_sparkline": "of"}
_WANTED = "__owlboard_fields__"


def _option(node: Element, name: str) -> object:
    try:
        return ast.literal_eval(node.get("options", "{}").strip()).get(name)
    except (SyntaxError, ValueError, AttributeError):
        return None


class IrUiView(models.Model):
    _inherit = "ir.ui.view"

    def _postprocess_attributes(self, node: Element, names: Any, info: dict[str, Any]) -> None:
        widget = node.get("name" if node.tag == "widget" else "widget")
        if widget in _OPTIONS:
            wanted = [_option(node, _OPTIONS[widget])]
            own = names.model._fields.get(node.get("name"))
            if own and own.type == "monetary":
                wanted.append(own.get_currency_field(names.model))
            node.set(_WANTED, " ".join([names.model._name, *map(str, wanted)]))
        return super()._postprocess_attributes(node, names, info)

    def _postprocess_access_rights(self, tree: Element) -> Element:
        """The step above is cached for all users. This one is not."""
        for node in tree.xpath(f"//*[@{_WANTED}]"):
            name, *wanted = node.attrib.pop(_WANTED).split()
            found = self.env[name].fields_get(wanted, ["name", "type", "relation"])
            node.set("owlboard_fields", json.dumps(list(found.values())))
        return super()._postprocess_access_rights(tree)

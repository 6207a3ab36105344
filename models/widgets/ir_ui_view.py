"""A widget that asks for a field which is not there, or not the user's, fails the whole view."""

import json
from typing import Any

from odoo import api, fields, models

from ..written_options import parsed_options

Element = Any

# The option by which each widget names a further field of the record.
_OPTIONS = {
    "owlboard_gauge": "target",
    **dict.fromkeys(
        ("owlboard_kpi", "owlboard_sparkline", "owlboard_tile", "owlboard_board"), "of"
    ),
}
_WANTED = "__owlboard_fields__"


def _option(node: Element, name: str) -> object:
    return parsed_options(node.get("options", "")).get(name)


def _model_field(env: api.Environment, node: Element) -> str | None:
    """For a `link` that holds ids of any model, the path of the field that says which."""
    name, field = _option(node, "model"), None
    path = str(_option(node, "link")).split(".")
    for step in path:
        field = env[name]._fields.get(step) if isinstance(name, str) and name in env else None
        name = field and field.comodel_name
    if isinstance(field, fields.Many2oneReference) and field.model_field:
        return ".".join([*path[:-1], field.model_field])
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
            if model_field := _model_field(self.env, node):
                node.set("owlboard_model_field", model_field)
        return super()._postprocess_attributes(node, names, info)

    def _postprocess_access_rights(self, tree: Element) -> Element:
        """The step above is cached for all users. This one is not."""
        for node in tree.xpath(f"//*[@{_WANTED}]"):
            name, *wanted = node.attrib.pop(_WANTED).split()
            found = self.env[name].fields_get(wanted, ["name", "type", "relation"])
            node.set("owlboard_fields", json.dumps(list(found.values())))
        return super()._postprocess_access_rights(tree)

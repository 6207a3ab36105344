from typing import Any

from lxml import etree

from odoo import api, models

from .figure_list import CONTEXT_KEY, FigureList, read_request


class Base(models.AbstractModel):
    _inherit = "base"

    @api.model
    def get_view(self, view_id: int | None = None, view_type: str = "form", **options: Any) -> Any:
        """A list that a click on a figure asks for is adapted on its way out, and never stored."""
        context = dict(self.env.context)
        request = read_request(context.pop(CONTEXT_KEY, None))
        if request is None:
            return super().get_view(view_id, view_type, **options)
        # Without the key, or Odoo would cache one more copy of the view for each figure.
        plain: Any = self.with_env(self.env(context=context))
        view = super(Base, plain).get_view(view_id, view_type, **options)
        if view_type != "list" or request.model != self._name:
            return view
        columns = FigureList(self, etree.fromstring(view["arch"]))
        columns.explain(request, is_narrow=bool(options.get("mobile")))
        fields = {*view["models"].get(self._name, ()), *columns.field_names}
        return {
            **view,
            "arch": etree.tostring(columns.arch, encoding="unicode"),
            "models": {**view["models"], self._name: tuple(fields)},
        }

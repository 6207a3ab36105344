"""Widgets are checked when their view is saved, so that a mistake reaches its author first."""

import logging
from collections.abc import Iterator
from typing import Any, Literal

from lxml import etree

from odoo import api, models
from odoo.api import ValuesType
from odoo.exceptions import ValidationError

from ..addon_files import OWN
from ..mistakes import is_loading
from .widget_mistakes import Element, widget_mistakes
from .widget_names import PREFIX, widget_name

_logger = logging.getLogger(__name__)

_ARCH_FIELDS = {"arch", "arch_base", "arch_db"}
_KEEPS_ARCH = "owlboard_keeps_arch"


class IrUiView(models.Model):
    _inherit = "ir.ui.view"

    def write(self, vals: ValuesType) -> Literal[True]:
        # A view with a mistake can still be switched off, or on.
        views = self.with_context(**{_KEEPS_ARCH: _ARCH_FIELDS.isdisjoint(vals)})
        return super(IrUiView, views).write(vals)

    def _check_xml(self) -> bool:
        is_valid: bool = super()._check_xml()
        # While addons load, their indicators and boards are not there yet: see the hook below.
        if self.pool.ready and not self.env.context.get(_KEEPS_ARCH):
            for view in self:
                view._owlboard_tell_mistakes()
        return is_valid

    def _owlboard_tell_mistakes(self) -> None:
        mistakes = list(
            dict.fromkeys([*self._owlboard_mistakes(), *self._owlboard_arch_mistakes()])
        )
        if mistakes and not is_loading(self.env):
            raise ValidationError("\n".join(mistakes))
        for mistake in mistakes:
            _logger.warning("View %s: %s", self["xml_id"] or self["name"], mistake)

    def _owlboard_mistakes(self) -> Iterator[str]:
        """Its own: those of a view that it extends, or that extends it, are not its author's."""
        view: Any = self
        if view.type == "qweb" or view.model not in self.env or not _may_hold_widget(view.arch):
            return
        own = etree.fromstring(view.arch)
        for model, node in _widgets(self.env[view.model], view._get_combined_arch()):
            if _is_written_in(own, node):
                for reason in widget_mistakes(model, node):
                    words = {"widget": widget_name(node), "reason": reason}
                    yield self.env._("Widget “%(widget)s”: %(reason)s", **words)


class OwlboardWidgetChecks(models.AbstractModel):
    """A model of its own, since its hook must run after that of the presets."""

    _name = "owlboard.widget.checks"
    _description = "Owlboard Widget Checks"

    def _register_hook(self) -> None:
        super()._register_hook()
        if self.pool.updated_modules and not self.pool.ready:
            self._warn_of_mistakes(list(self.pool.updated_modules))

    @api.model
    def _warn_of_mistakes(self, modules: list[str]) -> None:
        views = self.env["ir.ui.view"].with_context(install_mode=True, load_all_views=True)
        with_widgets = ["&", ("type", "!=", "qweb"), ("arch_db", "like", "owlboard_")]
        for view in views.search(["|", ("type", "in", ["dashboard", "m2m_group"]), *with_widgets]):
            if OWN in modules or (view.xml_id or "").partition(".")[0] in modules:
                try:
                    view._owlboard_tell_mistakes()
                except ValueError:  # its parents no longer fit together, which Odoo reports
                    _logger.info("View %s cannot be checked", view.id, exc_info=True)


def _may_hold_widget(arch: str | None) -> bool:
    return any(mark in (arch or "") for mark in ("owlboard_", '<attribute name="options"'))


def _widgets(model: models.BaseModel, node: Element) -> Iterator[tuple[models.BaseModel, Element]]:
    """Each with the model of the view or the sub-view that it is in."""
    if (widget_name(node) or "").startswith(PREFIX):
        yield model, node
    field = model._fields.get(node.get("name")) if node.tag in ("field", "groupby") else None
    inner = model.env[field.comodel_name] if field and field.comodel_name else model
    for child in node.iterchildren(etree.Element):
        yield from _widgets(inner, child)


def _is_written_in(arch: Element, node: Element) -> bool:
    written = (widget_name(node), node.get("options"))
    return any(
        (it.text or "").strip() in filter(None, written)
        if it.tag == "attribute"
        else (widget_name(it), it.get("options")) == written
        for it in arch.iter(etree.Element)
    )

"""Odoo translates the attribute `text` of its own `url` widget, and has no hook for another."""

from collections.abc import Callable
from typing import Any

from odoo.tools import translate

_has_text: Callable[[Any], bool] = translate.is_translatable_attrib_text


def _is_translatable_attrib_text(node: Any) -> bool:
    return _has_text(node) or (node.tag == "field" and node.get("widget") == "owlboard_link")


translate.is_translatable_attrib_text = _is_translatable_attrib_text

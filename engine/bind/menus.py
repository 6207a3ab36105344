"""The menus under which a viewer finds each model's records, as "Invoicing / Vendors / Bills"."""

from collections import defaultdict
from collections.abc import Collection
from typing import Any

from odoo.exceptions import AccessError

from ..spec.errors import QueryError
from .domains import checked_domain
from .viewer import Viewer


def menus_by_model(viewer: Viewer, names: Collection[str]) -> dict[str, list[dict[str, str]]]:
    visible = viewer.env["ir.ui.menu"]._visible_menu_ids()
    # Configuration: the viewer's own menus, whose actions only administrators may read.
    menus = viewer.env["ir.ui.menu"].sudo().browse(sorted(visible))
    opening = [(menu, menu.action) for menu in menus if menu.action]
    actions = viewer.env["ir.actions.act_window"].sudo()
    by_id = actions.browse(it.id for _menu, it in opening if it._name == actions._name).exists()
    windows = {action.id: action for action in by_id}
    found = defaultdict(list)
    for menu, target in opening:
        action = windows.get(target.id) if target._name == actions._name else None
        if action and action.res_model in names and _is_reached(menu, visible):
            entry = {"name": menu.name, "path": _path(menu.parent_id), "title": action.name}
            found[action.res_model].append({**entry, "domain": _usable_domain(viewer, action)})
    return found


def _is_reached(menu: Any, visible: Collection[int]) -> bool:
    return not menu or (menu.id in visible and _is_reached(menu.parent_id, visible))


def _path(menu: Any) -> str:
    return " / ".join(filter(None, [_path(menu.parent_id), menu.name])) if menu else ""


def _usable_domain(viewer: Viewer, action: Any) -> str:
    """Some depend on the screen that opens them."""
    text = " ".join((action.domain or "[]").split())
    try:
        checked_domain(viewer, viewer.env[action.res_model], text)
    except (QueryError, AccessError):
        return "[]"
    return text

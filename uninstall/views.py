"""Which views are deleted, and which are cleaned."""

from functools import partial
from typing import Any

from .family import Family
from .guard import delete, guarded, rewrite
from .inheritance import parse, serialize
from .nodes import NodeCleaner
from .parts import VIEW_MODES, Parts


def _going(parts: Parts) -> Any:
    """The views that make no sense without the addon, with their heirs."""
    views = parts.env["ir.ui.view"]
    found = views.search(["|", ("type", "in", VIEW_MODES), ("model", "in", list(parts.models))])
    found |= (
        parts.owned("ir.ui.view", parts.leaving)
        .exists()
        .filtered_domain([("mode", "=", "primary")])
    )
    return _with_heirs(found)


def _with_heirs(views: Any) -> Any:
    return views | _with_heirs(views.inherit_children_ids) if views else views


def clean_views(parts: Parts) -> None:
    going, leaving = _going(parts), parts.owned("ir.ui.view", parts.leaving)
    for root in parts.staying("ir.ui.view", [("inherit_id", "=", False)]) - going:
        views = _with_heirs(root) - going
        texts = views.mapped("arch_db")
        if views & leaving or any(map(parts.may_be_in, texts)):
            with guarded(parts.env, root):
                Family(parts, views, views & leaving).clean()


def clean_personal_views(parts: Parts) -> None:
    """Such as the "My Dashboard" of Odoo's `board` addon."""

    def clean(model: str, text: str) -> str:
        arch = parse(text, is_root=True)
        before, cleaner = serialize(arch), NodeCleaner(parts)
        cleaner.clean(arch, (model,))
        NodeCleaner(parts, cleaner.find_stray_labels([arch])).clean(arch, (model,))
        return text if serialize(arch) == before else serialize(arch)

    for view in parts.staying("ir.ui.view.custom"):
        if parts.may_be_in(view.arch) or any(mode in view.arch for mode in VIEW_MODES):
            shared = view.ref_id
            rewrite(view, "arch", partial(clean, shared.model), {"arch": shared.arch_db})


def delete_views(parts: Parts) -> None:
    views = _going(parts) - parts.owned("ir.ui.view", parts.leaving)
    delete(views.with_context(_force_unlink=True))

"""Actions, and the menus and home pages that lead to those that go."""

from functools import partial

from .contexts import clean_context
from .domains import clean_domain
from .guard import delete, guarded, rewrite
from .parts import VIEW_MODES, Parts

# For each text of an action: how to clean it, and what to put if it cannot be read.
_TEXTS = {"domain": (clean_domain, "[]"), "context": (clean_context, "{}")}
# For each kind of action, the field that names the model of each text.
_MODELS: dict[str, dict[str, str | None]] = {
    "ir.actions.act_window": {"domain": "res_model", "context": "res_model"},
    "ir.actions.client": {"context": "res_model"},
    "ir.actions.report": {"domain": "model"},
    "ir.embedded.actions": {"domain": "parent_res_model", "context": None},
}


def clean_actions(parts: Parts) -> None:
    for kind, texts in _MODELS.items():
        for action in parts.staying(kind):
            for name, model_field in texts.items():
                model = (action[model_field] or None) if model_field else None
                clean, empty = _TEXTS[name]
                if model not in parts.models:
                    rewrite(action, name, partial(clean, parts, model=model), {name: empty})


def _without_our_modes(text: str, default: str) -> str:
    return ",".join(mode for mode in text.split(",") if mode.strip() not in VIEW_MODES) or default


def clean_view_modes(parts: Parts) -> None:
    for kind, name, default in (
        ("ir.actions.act_window", "view_mode", "list,form"),
        ("ir.actions.act_window", "mobile_view_mode", "kanban"),
        ("ir.embedded.actions", "default_view_mode", ""),
    ):
        for action in parts.staying(kind):
            rewrite(action, name, partial(_without_our_modes, default=default), {})
    delete(parts.staying("ir.actions.act_window.view", [("view_mode", "in", VIEW_MODES)]))


def delete_actions(parts: Parts) -> None:
    """No foreign key leads to an action, so Odoo would leave these pointing at nothing."""
    ids = list(parts.actions)
    references = [f"{action._name},{action.id}" for action in parts.actions.values()]
    for menu in parts.staying("ir.ui.menu", [("action", "in", references)]):
        with guarded(parts.env, menu):
            if menu.child_id:
                menu.action = False
            else:
                menu.unlink()
    for user in parts.staying("res.users", [("action_id", "in", ids)]):
        with guarded(parts.env, user):
            user.action_id = False
    delete(parts.staying("ir.embedded.actions", [("action_id", "in", ids)]))
    delete(parts.staying("ir.cron", [("ir_actions_server_id", "in", ids)]))
    for kind in {action._name for action in parts.actions.values()}:
        delete(parts.staying(kind, [("id", "in", ids)]))

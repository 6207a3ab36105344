"""What goes with the addon, by the registry. A name that only looks like ours is not."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from odoo.api import Environment

from ..models.views.ir_ui_view import VIEW_TYPES

ADDON = "web_owlboard"
VIEW_MODES = [name for name, _label in VIEW_TYPES]


def _client_names() -> set[str]:
    """The server has no list of widgets and client actions, but our scripts quote each name."""
    scripts = (Path(__file__).parent.parent / "static" / "src").rglob("*.js")
    text = " ".join(path.read_text(encoding="utf-8") for path in scripts)
    return set(re.findall(r'"(owlboard\w*)"', text))


class Parts:
    """A model is given by its name, or as None where the place does not tell which it is."""

    def __init__(self, env: Environment) -> None:
        # Odoo uninstalls while it loads, when it would pass over the views that no addon owns.
        self.env: Any = env(context={"active_test": False, "load_all_views": True})
        removed = self.env["ir.module.module"].search([("state", "=", "to remove")])
        self.leaving = {ADDON, *removed.mapped("name")}
        self.models = {name for name in env if self.env[name]._original_module == ADDON}
        self.client_names = _client_names()
        self.fields = {
            (model._name, name)
            for model in self.env.values()
            for name, field in model._fields.items()
            if model._name not in self.models
            # A field that comes by `_inherits` also lists the addon of its model.
            and ADDON in field.base_field._modules
            and self.leaving.issuperset(field.base_field._modules)
        }
        self.field_names = {name for _model, name in self.fields}
        self.custom_fields = self._add_custom_fields()
        self.actions = self._actions()
        # The new external id of each group of ours that stays, by its old one.
        self.kept_groups: dict[str, str] = {}
        words = ["owlboard", *{name for _model, name in self.fields}]
        ids = "|".join(map(str, self.actions))
        self._hint = re.compile("|".join([*words, rf'(name|action)="({ids})"']))

    def may_be_in(self, text: str | None) -> bool:
        """A quick look, which spares most texts from being parsed."""
        return bool(text and self._hint.search(text))

    def has_path(self, model: str | None, path: str) -> bool:
        """Whether a path such as `partner_id.owlboard_cue` passes through a field that goes."""
        for name in path.split("."):
            if model in self.models or (model, name) in self.fields:
                return True
            if model is None and name in self.field_names:
                return True
            model = self.comodel(model, name)
        return False

    def comodel(self, model: str | None, path: str) -> str | None:
        for name in path.split("."):
            field = self.env[model]._fields.get(name) if model in self.env else None
            model = field.comodel_name if field else None
        return model

    def has_action(self, reference: str) -> bool:
        """An action is referred to by its id or its external id."""
        if reference.isdigit():
            return int(reference) in self.actions
        action = self.env.ref(reference, raise_if_not_found=False) if "." in reference else None
        return bool(action and action._name.startswith("ir.actions.") and action.id in self.actions)

    def with_kept_groups(self, text: str) -> str:
        return re.sub(rf"\b{ADDON}\.\w+", lambda it: self.kept_groups.get(it[0], it[0]), text)

    def staying(self, model: str, domain: Iterable[object] = ()) -> Any:
        """Finds records, less those that Odoo is about to delete."""
        return self.env[model].search(list(domain)) - self.owned(model, self.leaving)

    def staying_tables(self) -> list[Any]:
        """The models of other addons that store lasting records."""
        others = (model for name, model in self.env.items() if name not in self.models)
        return [it for it in others if it._auto and not it._abstract and not it._transient]

    def owned(self, model: str, addons: Iterable[str]) -> Any:
        domain = [("model", "=", model), ("module", "in", list(addons))]
        return self.env[model].browse(self.env["ir.model.data"].search(domain).mapped("res_id"))

    def _add_custom_fields(self) -> Any:
        """Those that link to our models or rest on our fields, at any remove, cannot stay."""
        custom = self.env["ir.model.fields"].search([("state", "=", "manual")])
        going = custom.browse()
        while more := (custom - going).filtered(self._rests_on_ours):
            going |= more
            for field in more.filtered(lambda field: field.model in self.env):
                heirs = self.env.registry.descendants([field.model], "_inherits")
                self.fields.update((model, field.name) for model in heirs)
        return going

    def _rests_on_ours(self, field: Any) -> bool:
        paths = [field.related or "", *(field.depends or "").split(",")]
        used = re.findall(r"\w+", field.compute or "")
        return (
            field.relation in self.models
            or (field.relation, field.relation_field) in self.fields
            or any(self.has_path(field.model, path.strip()) for path in paths)
            or not self.field_names.isdisjoint(used)
        )

    def _actions(self) -> dict[int, Any]:
        """By id, which is unique among all kinds of action."""
        models = list(self.models)
        domains = {
            "ir.actions.act_window": [("res_model", "in", models)],
            "ir.actions.client": [("tag", "in", list(self.client_names))],
            "ir.actions.report": [("model", "in", models)],
        }
        found = [self.env[model].search(domain) for model, domain in domains.items()]
        found += [self.owned(model, [ADDON]).exists() for model in (*domains, "ir.actions.server")]
        found.append(self.staying("ir.actions.server").filtered(self._acts_on_ours))
        return {action.id: action for actions in found for action in actions}

    def _acts_on_ours(self, action: Any) -> bool:
        path = action.update_path if action.state == "object_write" else None
        creates = action.state in ("object_create", "object_copy")
        return (
            action.model_name in self.models
            or (creates and action.crud_model_name in self.models)
            or bool(path and self.has_path(action.model_name, path))
        )

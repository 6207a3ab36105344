"""Groups and record rules. Nobody may see more after the uninstall than before."""

from functools import partial
from typing import Any

from .domains import NOTHING, narrow_domain
from .guard import guarded, rewrite, warn
from .parts import ADDON, Parts

# No addon has this name, so Odoo never deletes what it owns.
_KEEPER = "__custom__"


def _is_used(parts: Parts, group: Any, xml_id: str) -> bool:
    searches: list[tuple[str, list[Any]]] = [
        (model._name, [(name, "in", group.ids)])
        for model in parts.staying_tables()
        if model._name not in ("res.users", "res.groups")
        for name, field in model._fields.items()
        if field.store and field.comodel_name == "res.groups"
    ]
    searches.append(("ir.ui.view", [("arch_db", "like", xml_id)]))
    searches.append(("ir.rule", [("domain_force", "like", xml_id)]))
    return any(
        not _goes(parts, record)
        for model, domain in searches
        for record in parts.staying(model, domain)
    )


def _goes(parts: Parts, record: Any) -> bool:
    if record._name in ("ir.rule", "ir.model.access", "ir.ui.view"):
        return record.model_id.model in parts.models
    return parts.actions.get(record.id) == record


def keep_used_groups(parts: Parts) -> None:
    """A menu, action or rule that lost its only group would be for everybody."""
    domain = [("module", "=", ADDON), ("model", "=", "res.groups")]
    for xml_id in parts.env["ir.model.data"].search(domain).mapped("complete_name"):
        group = parts.env.ref(xml_id)
        with guarded(parts.env, group):
            if _is_used(parts, group, xml_id):
                name = f"group_{group.id}"
                parts.env["ir.model.data"].create(
                    {"module": _KEEPER, "name": name, "model": group._name, "res_id": group.id}
                )
                group.write({"name": group.full_name, "privilege_id": False})
                parts.env.registry.clear_cache("groups")
                parts.kept_groups[xml_id] = f"{_KEEPER}.{name}"
                warn(group, "stays with its members, as other records are limited to it")


def _narrow(parts: Parts, rule: Any, text: str) -> str:
    renamed = parts.with_kept_groups(text)
    narrowed = narrow_domain(parts, renamed, rule.model_id.model)
    if narrowed != renamed:
        warn(rule, f"may now allow less. Its domain was {text}")
    return narrowed


def narrow_rules(parts: Parts) -> None:
    for rule in parts.staying("ir.rule", [("model_id.model", "not in", list(parts.models))]):
        rewrite(rule, "domain_force", partial(_narrow, parts, rule), {"domain_force": NOTHING})

"""Fields and settings that Odoo would leave behind."""

from functools import partial

from odoo.tools import SQL

from .domains import clean_domain
from .guard import delete, rewrite, warn
from .parts import ADDON, Parts


def clean_custom_fields(parts: Parts) -> None:
    for field in parts.staying("ir.model.fields", [("state", "=", "manual")]) - parts.custom_fields:
        clean = partial(clean_domain, parts, model=field.relation or None)
        rewrite(field, "domain", clean, {"domain": "[]"})


def delete_custom_fields(parts: Parts) -> None:
    """Last found first, since it may rest on an earlier one."""
    for field in reversed(parts.custom_fields):
        if field.exists():
            if field.model not in parts.models:
                warn(field, "is deleted, as it rests on Owlboard's fields or models")
            delete(field.with_context(_force_unlink=True))


def forget_mixin_fields(parts: Parts) -> None:
    """Odoo files them under the app of each model, if that was installed after this addon."""
    env = parts.env
    found = env["ir.model.fields"].search(
        [("name", "in", list(parts.field_names)), ("store", "=", False)]
    )
    ids = [field.id for field in found if (field.model, field.name) in parts.fields]
    env.flush_all()
    # `unlink` would also take them out of the registry, which the rest of the uninstall still uses.
    env.cr.execute(SQL("DELETE FROM ir_model_fields WHERE id = ANY(%s)", ids))
    env["ir.model.data"].search([("model", "=", "ir.model.fields"), ("res_id", "in", ids)]).unlink()
    env.invalidate_all()


def delete_settings(parts: Parts) -> None:
    prefix = ADDON.replace("_", "\\_")
    delete(parts.env["ir.config_parameter"].search([("key", "=like", f"{prefix}.%")]))

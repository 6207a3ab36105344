"""What an uninstall does to the records that stay. See docs/reference/uninstall.md."""

from odoo.api import Environment

from . import access, actions, automations, leftovers, schema, searches, views
from .guard import guarded
from .parts import Parts

# A step may need what a later one deletes: a button is known by its action, a path by its fields.
_STEPS = (
    access.keep_used_groups,
    access.narrow_rules,
    views.clean_views,
    views.clean_personal_views,
    views.delete_views,
    searches.clean_filters,
    searches.clean_exports,
    automations.stop_automations,
    automations.stop_crons,
    actions.clean_actions,
    actions.clean_view_modes,
    actions.delete_actions,
    leftovers.report,
    schema.clean_custom_fields,
    schema.delete_custom_fields,
    schema.forget_mixin_fields,
    schema.delete_settings,
)


def clean_up(env: Environment) -> None:
    with guarded(env, "the database"):
        parts = Parts(env)
        for step in _STEPS:
            with guarded(env, step.__name__):
                step(parts)

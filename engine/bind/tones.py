"""The values that Odoo's own screens colour, such as Won and Cancelled."""

from collections.abc import Iterable

from odoo.api import Environment

from .groupings import Grouping, Key
from .known_fields import declared_facts, declared_fields
from .view_hints import view_hints


def tones_of(env: Environment, grouping: Grouping, keys: Iterable[Key]) -> dict[str, str]:
    """By key, as text."""
    field, model = grouping.field, env[grouping.field.model_name]
    if field.type == "selection":
        hints, declared = view_hints(model, field), declared_facts(model, field).get("tones", {})
        values = [str(key) for key in keys if key]
        return {it: tone for it in values if (tone := declared.get(it) or hints.tone_of(it))}
    if not grouping.relation or not env[grouping.relation].has_access("read"):
        return {}
    related = env[grouping.relation].with_context(active_test=False)
    ids = [key for key in keys if key]
    return {
        str(record_id): facts["tone"]
        for name, facts in declared_fields(related).items()
        if "tone" in facts and name in related._fields and ids
        for record_id in related.search([("id", "in", ids), (name, "=", True)]).ids
    }

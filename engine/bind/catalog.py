"""What a viewer can ask the engine about: models, and each one's measures, groupings and dates."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

from odoo.exceptions import AccessError

from ..spec.errors import QueryError
from ..spec.query import GroupSpec, MeasureSpec
from .binding import check_computable
from .groupings import NUMBER_TYPES, bind_grouping
from .measures import Measure, bind_measure
from .menus import menus_by_model
from .paths import DATE_TYPES, AnyField, field_label, readable_model
from .units import unit_of
from .viewer import Viewer

Description = dict[str, Any]

# Numbers that order or identify records rather than measure anything.
_NO_MEASURES = ("id", "sequence", "color", "res_id", "currency_rate", "message_bounce")
_NO_GROUPINGS = ("access_token", "parent_path", "message_main_attachment_id")
_NAMED_TYPES = ("many2one", "many2many", "selection", "boolean", "char", "reference", *DATE_TYPES)
_LIKELY_DATES = ("date_order", "invoice_date", "date", "start", "scheduled_date", "create_date")


def readable_models(viewer: Viewer) -> list[Description]:
    """Those that have a screen of their own, or lines of one: the rest are Odoo's plumbing."""
    env = viewer.env
    # Configuration: the names of models and actions, which only administrators may search.
    actions = env["ir.actions.act_window"].sudo()._read_group([], ["res_model"])
    with_screen = {name for (name,) in actions}
    names = [
        name
        for name, model in env.items()
        if (name in with_screen or name.endswith(".line"))
        and not (model._transient or name.startswith("ir."))
        and _works(partial(readable_model, env, name))
    ]
    records = env["ir.model"].sudo().search_fetch([("model", "in", names)], ["model", "name"])
    menus = menus_by_model(viewer, names)
    return _by_label(
        {"model": it.model, "label": it.name, "menus": menus.get(it.model, [])} for it in records
    )


def describe_model(viewer: Viewer, name: str) -> Description:
    model = readable_model(viewer.env, name)
    count = Measure(MeasureSpec(None, "count"))

    def entry(field: AnyField) -> Description:
        return {"name": field.name, "label": field_label(viewer.env, field), "type": field.type}

    def can_measure(field: AnyField, aggregator: str) -> bool:
        spec = MeasureSpec(field.name, aggregator)
        return _works(lambda: check_computable(model, bind_measure(model, spec, None), ()))

    def can_group(field: AnyField) -> bool:
        spec = GroupSpec(field.name, "month" if field.type in DATE_TYPES else None)
        return _works(lambda: check_computable(model, count, [bind_grouping(model, spec)]))

    fields = [field for field in model._fields.values() if model._has_field_access(field, "read")]
    measures = []
    for field in fields:
        aggregators = [item for item in _aggregators(field) if can_measure(field, item)]
        if aggregators and field.name not in _NO_MEASURES:
            default = field.aggregator if field.aggregator in aggregators else aggregators[0]
            measures.append({**entry(field), "aggregators": aggregators, "default": default})
            if field.type in NUMBER_TYPES and unit_of(model, field) == "ratio":
                measures[-1]["unit"] = "ratio"
    groupings = [
        {**entry(field), "relation": field.comodel_name or False}
        for field in fields
        if field.type in _NAMED_TYPES and field.name not in _NO_GROUPINGS and can_group(field)
    ]
    dates = [entry(model._fields[item["name"]]) for item in groupings if item["type"] in DATE_TYPES]
    date_names = [item["name"] for item in dates]
    return {
        "model": name,
        "label": viewer.env["ir.model"]._get(name).name,
        "measures": _by_label(measures),
        "groupings": _by_label(groupings),
        "dates": _by_label(dates),
        "date_field": next(
            (item for item in (*_LIKELY_DATES, *date_names) if item in date_names), False
        ),
    }


def _aggregators(field: AnyField) -> tuple[str, ...]:
    if field.type in NUMBER_TYPES:
        return ("sum", "avg", "min", "max")
    if field.type in DATE_TYPES:
        return ("max", "min")
    return ("count_distinct",) if field.type in ("many2one", "reference") else ()


def _works(attempt: Callable[[], object]) -> bool:
    try:
        attempt()
    except (QueryError, AccessError):
        return False
    return True


def _by_label(items: Iterable[Description]) -> list[Description]:
    return sorted(items, key=lambda item: str(item["label"]).casefold())

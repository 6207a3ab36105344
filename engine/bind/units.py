"""What a number is a number of. See docs/reference/units.md."""

import re
from collections.abc import Iterator

from odoo.models import BaseModel

from ..spec.errors import QueryError
from ..spec.query import GroupSpec
from .groupings import Grouping, bind_grouping
from .known_fields import declared_facts
from .paths import AnyField
from .view_hints import view_hints

MONEY = "money"

_BY_WIDGET = {
    **dict.fromkeys(("float_time", "task_with_hours", "timesheet_duration_uom"), "hours"),
    **dict.fromkeys(("timesheet_uom", "timesheet_uom_no_toggle"), "hours"),
    "mrp_timer": "minutes",
    **dict.fromkeys(("percentage", "project_task_progressbar"), "ratio"),
    **dict.fromkeys(("percentpie", "progressbar"), "percent"),
    **dict.fromkeys(("monetary", "monetary_no_zero"), MONEY),
}
# Of the English label. A rate, such as "Cost per hour" or "Hours per Day", is none of its divisor.
_BY_LABEL = {
    "percent": re.compile(r"%"),
    "minutes": re.compile(r"\bminutes\b|\(min\)", re.IGNORECASE),
    "hours": re.compile(r"\bhours\b", re.IGNORECASE),
    "days": re.compile(r"\bdays\b", re.IGNORECASE),
}
_QUANTITY = re.compile(r"(^|_)(qty|quantity)(_|$)")
_UOM_FIELDS = ("product_uom_id", "product_uom", "uom_id", "product_id.uom_id")


def unit_of(model: BaseModel, field: AnyField) -> str | None:
    """One of `query.UNITS`, or MONEY."""
    for owner, source in _with_sources(model, field):
        facts = declared_facts(owner, source)
        if "unit" in facts or facts.get("currency"):
            return facts.get("unit", MONEY) or None
        if source.type == "monetary":
            return MONEY
        if unit := _shown_as(owner, source):
            return unit
    return None


def _with_sources(model: BaseModel, field: AnyField) -> Iterator[tuple[BaseModel, AnyField]]:
    """A related field is shown as the one that it repeats."""
    yield model, field
    while field.related_field:
        field = field.related_field
        yield model.env[field.model_name], field


def _shown_as(model: BaseModel, field: AnyField) -> str | None:
    widgets = view_hints(model, field).widgets.most_common()
    by_widget = next((_BY_WIDGET[name] for name, _count in widgets if name in _BY_WIDGET), None)
    by_label = next((unit for unit, it in _BY_LABEL.items() if it.search(field.string or "")), None)
    if by_widget == "hours" and by_label == "minutes":
        return by_label  # the same widget writes minutes and seconds
    if _precision_names(field) & {"Product Price"}:
        return by_widget or MONEY
    return by_widget or by_label


def _precision_names(field: AnyField) -> set[object]:
    given = (getattr(field, name, None) for name in ("_digits", "_min_display_digits"))
    return {item for item in given if isinstance(item, str)}


def uom_grouping(model: BaseModel, field: AnyField) -> Grouping | None:
    """For a quantity, what tells each record's unit of measure, if the viewer may know it."""
    declared = declared_facts(model, field).get("uom")
    is_quantity = "Product Unit" in _precision_names(field) or _QUANTITY.search(field.name)
    if declared is False or "uom.uom" not in model.env or not (declared or is_quantity):
        return None
    for path in [declared] if declared else _UOM_FIELDS:
        if path.partition(".")[0] not in model._fields:
            continue
        try:
            grouping = bind_grouping(model, GroupSpec(path, None))
        except QueryError:
            continue
        if grouping.relation == "uom.uom":
            return grouping
    return None

"""The options of `owlboard_summary`, checked against the viewer's rights and completed."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

from odoo.models import BaseModel
from odoo.tools.translate import LazyTranslate

from ...engine import (
    AnyField,
    QueryError,
    field_title,
    invalid,
    quoted,
    readable_field,
    readable_model,
)

_lt = LazyTranslate(__name__)

MOST_LINES_SHOWN = 50
_NUMBERS = ("integer", "float", "monetary")
_SHOWABLE = (*_NUMBERS, "char", "text", "boolean", "selection", "date", "datetime")
_RELATIONS = ("many2one", "many2many", "one2many")


@dataclass(frozen=True)
class SummaryOptions:
    lines: AnyField
    label: AnyField | None
    quantity: AnyField | None
    unit: AnyField | None
    amount: AnyField | None
    fields: tuple[AnyField, ...]
    limit: int


def summary_options(model: BaseModel, options: Mapping[str, Any]) -> SummaryOptions:
    lines = _field(model, "lines", options.get("lines"), ("one2many", "many2many"))
    comodel = readable_model(model.env, str(lines.comodel_name))

    def of_line(option: str, types: Collection[str], usual: list[str]) -> AnyField | None:
        """False leaves it out. Unless it is named, the usual field serves."""
        if option in options:
            name = options[option]
            return None if name is False else _field(comodel, option, name, types)
        found = (comodel._fields.get(name) for name in usual)
        return next(
            (
                field
                for field in found
                if field and field.type in types and comodel._has_field_access(field, "read")
            ),
            None,
        )

    # Beside the quantity that users type, Odoo computes one in the product's own unit. Which of the
    # two names that one has differs between sales and purchases.
    typed = comodel._fields.get("product_uom_qty")
    quantities = ["product_qty", "product_uom_qty", "quantity"]
    if typed and not typed.readonly:
        quantities.insert(0, typed.name)
    limit, shown = options.get("limit", 5), options.get("fields", [])
    if type(limit) is not int or not 0 <= limit <= MOST_LINES_SHOWN:
        raise invalid(_lt("The option “limit” takes a number from 0 to %s.", MOST_LINES_SHOWN))
    if not isinstance(shown, list):
        raise invalid(_lt("The option “fields” takes a list of names."))
    return SummaryOptions(
        lines=lines,
        label=of_line("label", ("char", "text", "many2one"), ["product_id"]),
        quantity=of_line("quantity", _NUMBERS, quantities),
        unit=of_line("unit", ("many2one", "char"), ["product_uom_id", "product_uom", "uom_id"]),
        amount=of_line("amount", _NUMBERS, ["price_subtotal", "amount"]),
        fields=tuple(_field(model, "fields", name, _SHOWABLE + _RELATIONS) for name in shown),
        limit=limit,
    )


def _field(model: BaseModel, option: str, name: object, types: Collection[str]) -> AnyField:
    if not isinstance(name, str):
        raise invalid(_lt("The option “%s” takes the name of a field.", option))
    try:
        field = readable_field(model, name)
        if field.type not in types:
            raise invalid(_lt("%s is of the wrong type.", field_title(model.env, field)))
    except QueryError as error:
        reason = error.text(model.env)
        message = _lt("Option “%(option)s”: %(reason)s", option=quoted(option), reason=reason)
        raise QueryError(error.code, message).about(*error.misspelt or (name, ())) from error
    return field

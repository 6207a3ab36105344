"""A document's lines in brief. Not the engine's work: it is in the document's own currency and
units, and the lines need not be saved.
"""

from collections import defaultdict
from typing import Any

from odoo.models import BaseModel

from ...engine import AnyField, field_label, selection_labels
from .summary_options import SummaryOptions

Json = dict[str, Any]

_NO_LINES = ("line_section", "line_subsection", "line_note")


def summaries(records: BaseModel, options: SummaryOptions) -> list[Json]:
    every_line = records[:0][options.lines.name].union(*(it[options.lines.name] for it in records))
    read = (options.label, options.quantity, options.unit, options.amount)
    if all(every_line._ids):
        # Or the first field asked for would bring every other column with it.
        names = [field.name for field in read if field]
        names += [name for name in ("display_type", "currency_id") if name in every_line._fields]
        every_line.fetch(names)
    return [_summary(record, options, every_line._ids) for record in records]


def _summary(record: BaseModel, options: SummaryOptions, prefetch: Any) -> Json:
    lines = record[options.lines.name].with_prefetch(prefetch)
    if "display_type" in lines._fields:
        lines = lines.filtered(lambda line: line["display_type"] not in _NO_LINES)
    if not all(lines._ids) and "sequence" in lines._fields:
        lines = lines.sorted(lambda line: line["sequence"])  # as the form has them
    quantities: dict[object, float] = defaultdict(float)
    amounts: dict[object, float] = defaultdict(float)
    for line in lines:
        if options.quantity:
            quantities[options.unit and line[options.unit.name]] += line[options.quantity.name]
        if options.amount:
            amounts[_currency_id(line, options.amount)] += line[options.amount.name]
    measured = options.quantity and field_label(record.env, options.quantity)
    return {
        "count": len(lines),
        "quantities": [
            {"value": total, "unit": _text(unit) if options.unit else measured}
            for unit, total in quantities.items()
        ],
        "amount_label": options.amount and field_label(record.env, options.amount),
        "amounts": [{"value": total, "currency_id": key} for key, total in amounts.items()],
        "lines": [_line(line, options) for line in lines[: options.limit].with_prefetch(prefetch)],
        "fields": [_shown(record, field) for field in options.fields],
    }


def _line(line: BaseModel, options: SummaryOptions) -> Json:
    label, quantity, unit, amount = options.label, options.quantity, options.unit, options.amount
    return {
        "label": (label and _text(line[label.name])) or _text(line),
        "quantity": quantity
        and {"value": line[quantity.name], "unit": _text(unit and line[unit.name])},
        "amount": amount
        and {"value": line[amount.name], "currency_id": _currency_id(line, amount)},
    }


def _shown(record: BaseModel, field: AnyField) -> Json:
    value = record[field.name]
    if field.type == "selection":
        value = selection_labels(record.env, field).get(value, "")
    return {
        "label": field_label(record.env, field),
        "type": field.type,
        "value": _text(value) if field.relational else value,
        "currency_id": _currency_id(record, field),
    }


def _currency_id(record: BaseModel, field: Any) -> int | bool:
    name = field.type == "monetary" and field.get_currency_field(record)
    return bool(name) and record[name]._origin.id


def _text(value: object) -> str:
    if not isinstance(value, BaseModel):
        return str(value or "")
    names = (item.display_name or "" for item in value if item._origin.has_access("read"))
    return ", ".join(names)

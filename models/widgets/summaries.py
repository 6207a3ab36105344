"""A document's lines in brief. Not the engine's work: it is in the document's own currency and
units, and the lines need not be saved.
"""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from odoo.models import BaseModel

from ...engine import AnyField, field_label, selection_labels
from .line_kinds import is_goods_or_service, is_heading, mark_names
from .summary_options import SummaryOptions

Json = dict[str, Any]


def summaries(records: BaseModel, options: SummaryOptions, order: Sequence[object]) -> list[Json]:
    """`order` has the ids of an edited record's lines as its form shows them."""
    every_line = records[:0][options.lines.name].union(*(it[options.lines.name] for it in records))
    read = (options.label, options.quantity, options.unit, options.amount)
    if all(every_line._ids):
        # Or the first field asked for would bring every other column with it.
        names = [field.name for field in read if field]
        names += ["currency_id"] if "currency_id" in every_line._fields else []
        every_line.fetch([*names, *mark_names(every_line)])
    return [
        _summary(record, _lines(record, options, every_line._ids, order), options)
        for record in records
    ]


def _lines(
    record: BaseModel, options: SummaryOptions, prefetch: Any, order: Sequence[object]
) -> list[BaseModel]:
    lines = [it for it in record[options.lines.name].with_prefetch(prefetch) if not is_heading(it)]
    if not record.id:
        places = {line_id: place for place, line_id in enumerate(order)}
        lines.sort(key=lambda line: _place(line, places))
    return lines


def _place(line: Any, places: dict[object, int]) -> tuple[int, int]:
    """Where the form has it. Lines that the form does not name go by their sequence."""
    sequence = line["sequence"] if "sequence" in line._fields else 0
    return places.get(line.id.origin or line.id.ref, len(places)), sequence


def _summary(record: BaseModel, lines: list[BaseModel], options: SummaryOptions) -> Json:
    quantities: dict[object, float] = defaultdict(float)
    amounts: dict[object, float] = defaultdict(float)
    for line in lines:
        if options.quantity and is_goods_or_service(line):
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
        "lines": [_line(line, options) for line in lines[: options.limit]],
        "fields": [_shown(record, field) for field in options.fields],
    }


def _line(line: BaseModel, options: SummaryOptions) -> Json:
    quantity, unit, amount = options.quantity, options.unit, options.amount
    if not is_goods_or_service(line):
        # A down payment adds nothing to its order, and "0.00" would read as nothing paid.
        quantity, amount = None, amount if amount and line[amount.name] else None
    return {
        "label": _label(line, options.label),
        "quantity": quantity
        and {"value": line[quantity.name], "unit": _text(unit and line[unit.name])},
        "amount": amount
        and {"value": line[amount.name], "currency_id": _currency_id(line, amount)},
    }


def _label(line: BaseModel, field: AnyField | None) -> str:
    text = field and _text(line[field.name])
    if field and not text and field.name == "product_id" and "name" in line._fields:
        text = _text(line["name"]).partition("\n")[0]  # its display name repeats the order's
    return text or _text(line)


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

"""Which lines of a document are goods or services, by the marks that Odoo's apps leave on the rest.

A mark counts wherever a model has its field, so no app is needed.
"""

from typing import Any

from odoo.models import BaseModel

_HEADINGS = ("line_section", "line_subsection", "line_note")
_CHARGES = ("is_downpayment", "is_delivery", "is_reward_line", "is_landed_costs_line")
# What an invoice books beside its own lines.
_BOOKINGS = ("tax", "payment_term", "discount", "epd", "rounding", "cogs")
_MARKS = (*_CHARGES, "display_type", "product_type", "product_id", "company_id")


def mark_names(lines: BaseModel) -> list[str]:
    """The columns that the questions below read, to fetch them with the others."""
    return [name for name in _MARKS if _is_readable(lines, name) and lines._fields[name].store]


def is_heading(line: BaseModel) -> bool:
    """A section, a note, or the name of a combo whose items follow as lines of their own."""
    return _mark(line, "display_type") in _HEADINGS or _mark(line, "product_type") == "combo"


def is_goods_or_service(line: BaseModel) -> bool:
    if any(_mark(line, name) for name in _CHARGES) or _is_discount(line):
        return False
    if _mark(line, "display_type") in _BOOKINGS:
        return False
    # An invoice's line is a delivery charge or a reward by the order's line that it bills.
    return all(is_goods_or_service(billed) for billed in _mark(line, "sale_line_ids") or ())


def _is_discount(line: BaseModel) -> bool:
    product, company = _mark(line, "product_id"), _mark(line, "company_id")
    if not product or not isinstance(company, BaseModel):
        return False
    # Configuration: which product the company books its discounts on.
    return bool(product == _mark(company.sudo(), "sale_discount_product_id"))


def _mark(record: BaseModel, name: str) -> Any:
    return _is_readable(record, name) and record[name]


def _is_readable(records: BaseModel, name: str) -> bool:
    field = records._fields.get(name)
    if not field or not records._has_field_access(field, "read"):
        return False
    return field.type != "many2many" or records.env[str(field.comodel_name)].has_access("read")

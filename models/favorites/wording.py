"""What a favorite is, and what tells it from its namesakes."""

from odoo.models import BaseModel

from ..texts import in_language
from .starred import Starred

_USUAL_DETAILS = ("partner_id", "project_id", "employee_id", "parent_id", "product_id", "email")


def kind_of(starred: Starred, record: BaseModel) -> str:
    """Empty if no rule knows better than the model's name."""
    for rule in starred.rules(record, "kind"):
        if isinstance(rule["kind"], dict):
            kind = in_language(rule["kind"], starred.env.lang)
        else:
            field, _colon, value = rule["kind"].partition(":")
            kind = starred.choices(field).get(value, "") if value else starred.words(record, field)
        if kind:
            return kind
    return ""


def detail_of(starred: Starred, record: BaseModel) -> str:
    rule = next(starred.rules(record, "detail"), {"detail": _USUAL_DETAILS})
    details = (starred.words(record, field) for field in rule["detail"])
    return next((it for it in details if it not in (record.display_name or "")), "")

"""What a favorite is, and what tells it from its namesakes."""

from odoo.models import BaseModel

from ..texts import in_language
from .places import Place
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


def list_name_of(starred: Starred, record: BaseModel, place: Place) -> str:
    """The name of the record whose list the favorite opens in, such as a task's project."""
    active_id = (place.context or {}).get("active_id")
    for rule in starred.rules(record, "active_id"):
        name = starred.words(record, rule["active_id"])
        if name and record[rule["active_id"]].id == active_id:
            return name
    return ""


def detail_of(starred: Starred, record: BaseModel) -> str:
    rule = next(starred.rules(record, "detail"), {"detail": _USUAL_DETAILS})
    details = (starred.words(record, field) for field in rule["detail"])
    return next((it for it in details if it not in (record.display_name or "")), "")

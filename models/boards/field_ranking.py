"""Which of a model's fields a generated dashboard should show."""

from collections.abc import Sequence
from typing import Any

from odoo.models import BaseModel

from ...engine import Description

Json = dict[str, Any]

# Field names by Odoo's conventions, the most useful first.
QUANTITIES = ("quantity", "product_qty")
_AMOUNTS = (
    *("amount_untaxed_signed", "amount_untaxed", "expected_revenue", "price_subtotal"),
    *("untaxed_total", "amount_total", "amount", *QUANTITIES, "duration"),
)
_STAGES = ("stage_id", "state", "status")
_PEOPLE = ("user_id", "user_ids", "invoice_user_id", "employee_id", "responsible_id")
_SUBJECTS = (
    *("partner_id", "product_id", "team_id", "project_id", "categ_id", "category_id"),
    *("department_id", "country_id", "location_id", "tag_ids"),
)
AUDIT = ("create_uid", "write_uid", "company_id", "currency_id", "activity_state")


def _ranked(fields: Sequence[Json], names: Sequence[str]) -> list[Json]:
    return [field for name in names for field in fields if field["name"] == name]


def amounts(model: BaseModel, offer: Description) -> list[Json]:
    # One without an average is added up in Python, record by record.
    numbers = [field for field in offer["measures"] if "avg" in field["aggregators"]]
    sums = [field for field in numbers if field["default"] == "sum"]
    money = [field for field in sums if field["type"] == "monetary"]
    # A statement line has all the amounts of its journal entry, and one of its own.
    return sorted(
        _ranked(sums, _AMOUNTS) + money, key=lambda it: model._fields[it["name"]].inherited
    )


def stage(offer: Description) -> Json | None:
    fields = offer["groupings"]
    kinds = [item for item in fields if item["type"] == "selection" and "type" in item["name"]]
    return next(iter(_ranked(fields, _STAGES) + kinds), None)


def person(offer: Description) -> Json | None:
    fields = offer["groupings"]
    users = [item for item in fields if item["relation"] == "res.users"]
    others = [item for item in users if item["name"] not in AUDIT]
    return next(iter(_ranked(fields, _PEOPLE) + others + _ranked(users, ["create_uid"])), None)


def subjects(offer: Description) -> list[Json]:
    fields = offer["groupings"]
    others = [
        item
        for item in fields
        if item["type"] == "many2one"
        and item["relation"] != "res.users"
        and item["name"] not in (*AUDIT, *_STAGES)
    ]
    return _ranked(fields, _SUBJECTS) or others

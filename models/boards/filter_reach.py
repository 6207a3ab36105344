"""The field by which a filter on one model reaches another."""

from odoo.models import BaseModel

from ...engine import AnyField, FieldPath, QueryError, is_searchable, readable_path
from ..tiles.links import BOOKKEEPING, RELATIONS, is_parent


def usable_path(model: BaseModel, name: str) -> FieldPath | None:
    try:
        path = readable_path(model, name)
    except QueryError:
        return None
    return path if all(map(is_searchable, path.fields)) else None


def reach(source: FieldPath, target: BaseModel) -> FieldPath | None:
    """`partner_id.country_id` reaches whatever model `partner_id` does."""
    head, *tail = source.fields
    name = _counterpart(head, target)
    if name is None:
        return None
    start = [] if name == "id" and tail else [name]
    return usable_path(target, ".".join([*start, *(field.name for field in tail)]))


def _counterpart(field: AnyField, target: BaseModel) -> str | None:
    if _has_twin(field, target):
        return field.name
    if field.name.startswith(BOOKKEEPING):
        return None
    if field.comodel_name == target._name:
        return "id"
    if field.type not in RELATIONS:
        return None
    parents = [link for link in target._fields.values() if is_parent(link)]
    through = [
        f"{link.name}.{field.name}" for link in parents if link.comodel_name == field.model_name
    ]
    return through[0] if len(through) == 1 else _obvious(field, target)


def _has_twin(field: AnyField, target: BaseModel) -> bool:
    path = usable_path(target, field.name)
    if path is None:
        return False
    if field.type in RELATIONS:
        return path.field.comodel_name == field.comodel_name
    return path.field.type == field.type


def _obvious(field: AnyField, target: BaseModel) -> str | None:
    # A name that the source has too stands for something else: a customer is no delivery address.
    taken = target.env[field.model_name]._fields
    candidates = [
        other
        for other in target._fields.values()
        if other.type in RELATIONS
        and other.comodel_name == field.comodel_name
        and other.store
        and other.name not in taken
        and not other.name.startswith(BOOKKEEPING)
    ]
    # The same relation is not enough: a company's discount product is not the product sold.
    found = [other for other in candidates if other.string == field.string]
    return found[0].name if len(found) == 1 else None

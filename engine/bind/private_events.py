"""Odoo masks other people's private events as it reads them. A search or a join does not."""

from odoo.fields import Domain
from odoo.models import BaseModel
from odoo.orm.domains import NEGATIVE_CONDITION_OPERATORS, DomainCondition
from odoo.orm.utils import COLLECTION_TYPES
from odoo.tools import SQL


def _is_masked(model: BaseModel) -> bool:
    return model._name == "calendar.event" and not model.env.su


def hides_field_by_record(model: BaseModel, name: str) -> bool:
    """Whether reading masks the field on some records."""
    return _is_masked(model) and name not in model.env["calendar.event"]._get_public_fields()


def unmasked_records(model: BaseModel) -> Domain:
    """Those that Odoo's own grouped views count."""
    if not _is_masked(model):
        return Domain.TRUE
    env = model.env
    return Domain(env["calendar.event"]._get_default_privacy_domain()).map_conditions(
        lambda item: (
            Domain(item.field_expr, "in", [row[0] for row in env.execute_query(item.value)])
            if isinstance(item.value, SQL)
            else item
        )
    )


def without_masked_matches(model: BaseModel, domain: Domain) -> Domain:
    """So that no record is found by the name, or another private field, of a linked event."""
    if "calendar.event" not in model.env:
        return domain
    return domain.map_conditions(lambda condition: _narrowed(model, condition) or condition)


def _narrowed(model: BaseModel, condition: DomainCondition) -> Domain | None:
    name, _, rest = condition.field_expr.partition(".")
    field = model._fields.get(name)
    if field is None or not field.relational:
        return None
    comodel = model.env[str(field.comodel_name)]
    operator = NEGATIVE_CONDITION_OPERATORS.get(condition.operator, condition.operator)
    link = "any" if rest or operator == condition.operator else "not any"
    if rest:
        inner = Domain(rest, condition.operator, condition.value)
    elif operator == "any":
        inner = Domain(condition.value)
    else:
        inner = _by_name(operator, condition.value)
    narrowed = without_masked_matches(comodel, inner)
    named = (item.field_expr.partition(".")[0] for item in inner.iter_conditions())
    if any(hides_field_by_record(comodel, item) for item in named):
        # As ids, since a result's domain may be asked again, and may then name no private field.
        events = comodel.with_context(active_test=False)
        found = events.search(narrowed & unmasked_records(comodel), order="id")
        narrowed = Domain("id", "in", found.ids)
    return None if narrowed == inner else Domain(name, link, list(narrowed))


def _by_name(operator: str, value: object) -> Domain:
    """What a condition on a relation means if it has text in it. FALSE if it has none."""
    if operator.endswith("like"):
        return Domain("display_name", operator, value) if value else Domain.FALSE
    values = list(value) if isinstance(value, COLLECTION_TYPES) else [value]
    names = [item for item in values if item and isinstance(item, str)]
    if not names:
        return Domain.FALSE
    compare = "ilike" if operator in ("child_of", "parent_of") else "="
    ids = [item for item in values if item and isinstance(item, int)]
    return Domain.OR(
        [Domain("id", "in", ids), *(Domain("display_name", compare, it) for it in names)]
    )

"""What a viewer has chosen, as a URL tells it, to labels and domains."""

from collections.abc import Iterable, Mapping
from datetime import date, timedelta
from functools import partial

from odoo.api import Environment
from odoo.exceptions import AccessError
from odoo.fields import Domain
from odoo.models import BaseModel

from ...engine import (
    DATE_TYPES,
    AnyField,
    QueryError,
    Viewer,
    along,
    as_json,
    date_range,
    field_label,
    readable_model,
    selection_labels,
)
from ..indicators.files import dimensions as known_dimensions
from ..tiles.filtering import DIMENSION, LIKE_DIMENSION
from ..tiles.links import RELATIONS, is_tree
from .filter_bands import band_filter
from .filter_dimensions import DIMENSIONS, Dimensions
from .filter_reach import reach, usable_path

MAX_VALUES = 200
_MAX_INTEGER = 2**31
_TYPES = (*RELATIONS, *DATE_TYPES, "selection", "boolean", "char", "integer")

Value = int | str


def readable(env: Environment, names: Iterable[object]) -> list[BaseModel]:
    found = []
    for name in dict.fromkeys(map(str, names)):
        try:
            found.append(readable_model(env, name))
        except QueryError:
            continue
    return found


def offered(models: list[BaseModel], dimensions: Dimensions) -> list[dict[str, str]]:
    """The indicators' dimensions, then the models' relations and selections: each meaning once."""
    named = dimensions.offered()
    covered = dimensions.fields_behind([item["field"] for item in named]) if named else set()
    offers: dict[object, dict[str, str]] = {}
    for model in models:
        env = model.env
        section = env["ir.model"]._get(model._name).name
        for field in sorted(model._fields.values(), key=lambda item: field_label(env, item)):
            label = field_label(env, field)
            is_plumbing = field.name.startswith(("message_", "activity_")) and not field.store
            if field.type not in (*RELATIONS, "selection") or is_plumbing or "_" in label:
                continue
            if (model._name, field.name) not in covered and usable_path(model, field.name):
                meaning = field.comodel_name or frozenset(selection_labels(env, field))
                offer = {"model": model._name, "field": field.name, "section": section}
                offers.setdefault((field.name, meaning), offer | {"label": label})
    return [*named, *offers.values()]


def resolve(
    viewer: Viewer, choice: object, targets: list[BaseModel], dimensions: Dimensions
) -> dict[str, object] | None:
    """None if the viewer cannot use the field. Values that it cannot hold are left out."""
    env = viewer.env
    if not isinstance(choice, Mapping) or not (sources := readable(env, [choice.get("model")])):
        return None
    name = str(choice.get("field"))
    name, _, bands = name.partition(":")
    is_dimension = sources[0]._name == DIMENSIONS
    path = dimensions.path(name) if is_dimension else usable_path(sources[0], name)
    if path is None or not (bands or path.field.type in _TYPES):
        return None
    way_to = partial(dimensions.reach, name, path) if is_dimension else partial(reach, path)
    known = known_dimensions(env).get(name) if is_dimension else None
    label = (known and dimensions.name_of(name)) or field_label(env, path.field)
    if bands:
        ways = {it._name: way_to(it) for it in targets}
        band = band_filter(viewer, path, bands, choice.get("values"), ways, is_dimension and name)
        return band and {"label": label, **band}
    field, given = path.field, choice.get("values")
    given = given[:MAX_VALUES] if isinstance(given, list) else []
    values = list(dict.fromkeys(value for value in given if _can_hold(env, field, value)))
    paths = {target._name: way_to(target) for target in targets} if values else {}
    condition = partial(_condition, viewer, values, "tileId" in choice)
    domains = {
        model: along(it, condition(it.field, it.field.name), or_unlinked=_has_unset(values))
        for model, it in paths.items()
        if it and all(_can_hold(env, it.field, value) for value in values)
    }
    if values and (key := name if is_dimension else dimensions.like(sources[0]._name, path)):
        domains[DIMENSION if is_dimension else LIKE_DIMENSION] = condition(field, key)
    return {
        "label": label,
        "type": field.type,
        "relation": field.comodel_name or False,
        **({"choices": known.domain} if known and known.domain else {}),
        "selection": list(selection_labels(env, field).items())
        if field.type == "selection"
        else [],
        "values": values,
        "labels": _labels(env, field, values),
        "domains": {model: as_json(domain) for model, domain in domains.items()},
    }


def _can_hold(env: Environment, field: AnyField, value: object) -> bool:
    if isinstance(value, bool):
        return not value or field.type == "boolean"
    if isinstance(value, int):
        return field.type in (*RELATIONS, "integer") and abs(value) < _MAX_INTEGER
    if not isinstance(value, str) or "\0" in value:
        return False
    if field.type in DATE_TYPES:
        return _days(value) is not None
    return (
        value in selection_labels(env, field) if field.type == "selection" else field.type == "char"
    )


def _days(text: str) -> tuple[date, date] | None:
    """`2026-03-01..2026-03-31` to its first day and the day after its last."""
    try:
        first, last = map(date.fromisoformat, text.split(".."))
    except ValueError:
        return None
    is_sound = date.min.year < first.year and first <= last and last.year < date.max.year
    return (first, last + timedelta(days=1)) if is_sound else None


def _has_unset(values: list[Value]) -> bool:
    return any(value is False for value in values)


def _condition(
    viewer: Viewer, values: list[Value], is_picked: bool, field: AnyField, name: str
) -> Domain:
    if field.type in DATE_TYPES:
        return Domain.OR(
            date_range(viewer, field, *days)
            if (days := _days(str(value)))
            else Domain(name, "=", False)
            for value in values
        )
    domain = Domain(name, "in", values)
    related = field.comodel_name or (field.name == "id" and field.model_name)
    # A category includes its children, as in Odoo's search bar. A picked bar stays that bar.
    if related and is_tree(viewer.env[related]) and not is_picked and any(values):
        domain |= Domain(name, "child_of", [value for value in values if value])
    return domain


def _labels(env: Environment, field: AnyField, values: list[Value]) -> list[str]:
    if field.type == "boolean":
        return [env._("Yes") if value else env._("No") for value in values]
    names: Mapping[object, str] = {value: str(value) for value in values}
    if field.comodel_name:
        names = _names(env[field.comodel_name], [value for value in values if value])
    elif field.type == "selection":
        names = dict(selection_labels(env, field).items())
    return [
        env._("None") if value is False else names.get(value, env._("Restricted or deleted"))
        for value in values
    ]


def _names(model: BaseModel, ids: list[Value]) -> dict[object, str]:
    try:
        records = model.with_context(active_test=False).search([("id", "in", ids)])
        return {record.id: record.display_name or model.env._("Unnamed") for record in records}
    except AccessError:
        return {}

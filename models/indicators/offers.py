"""The indicators and dimensions that a viewer can use."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from typing import Any

from odoo.exceptions import AccessError

from ...engine import (
    AnyField,
    FieldPath,
    Indicator,
    Library,
    QueryError,
    Source,
    Viewer,
    bind_query,
    expand,
    field_label,
    guarded,
    is_limited,
    is_searchable,
    parse_query,
    plain_indicators,
    readable_model,
    readable_path,
)
from .files import dimensions
from .library import StoredLibrary, dimensions_of, parts_of

Json = dict[str, Any]


def check_computable(viewer: Viewer, library: Library, query: Json) -> None:
    """Raises what computing an indicator's query would, short of reading a record."""
    for part in plain_indicators(library, query["indicator"]):
        plain = expand(viewer, library, {**query, "indicator": part.key}).query
        total = bind_query(viewer, parse_query(plain)).total
        total.model._search(total.domain)


def readable_keys(viewer: Viewer, library: Library, keys: list[str]) -> list[str]:
    with guarded(viewer.env) as guard:
        return [
            key
            for key in keys
            if guard.run(partial(check_computable, viewer, library, {"indicator": key})) is None
        ]


def dimension_path(viewer: Viewer, source: Source, name: str) -> FieldPath | None:
    """None if the viewer cannot follow it, or would see nothing but "Restricted" at its end."""
    with suppress(QueryError, AccessError, KeyError):
        path = readable_path(readable_model(viewer.env, source.model), source.dimensions[name])
        # Odoo gives everybody the names of employees, from their public profiles.
        if path.field.comodel_name and path.field.comodel_name != "hr.employee":
            readable_model(viewer.env, path.field.comodel_name)
        return path if all(map(is_searchable, path.fields)) else None
    return None


def relation_of(field: AnyField) -> str | None:
    return field.model_name if field.name == "id" else field.comodel_name


def usual_field(viewer: Viewer, library: StoredLibrary, name: str) -> AnyField | None:
    """What a dimension is made of, going by the indicator that has had it longest."""
    paths = (dimension_path(viewer, source, name) for source in library.sources())
    return next((path.field for path in paths if path), None)


def dimension_offers(viewer: Viewer, library: Library, parts: list[Indicator]) -> Iterator[Json]:
    """In the order of the files that name them, since a stored definition keeps no order."""
    places = {name: at for at, name in enumerate(dimensions(viewer.env))}
    for name in sorted(dimensions_of(parts), key=lambda name: places.get(name, len(places))):
        sources = [next(it for it in part.sources if name in it.dimensions) for part in parts]
        paths = [dimension_path(viewer, source, name) for source in sources]
        if all(paths) and paths[0]:
            field = paths[0].field
            yield {
                "name": name,
                "label": library.dimension_name(name) or field_label(viewer.env, field),
                "type": field.type,
                "relation": relation_of(field) or False,
                "adds_up": field.type != "many2many" and all(it.is_additive for it in sources),
            }


def offer(viewer: Viewer, library: Library, key: str) -> Json:
    indicator, parts = library.indicator(key), parts_of(library, key)
    mains = [part.sources[0] for part in parts]
    return {
        **{
            name: getattr(indicator, name)
            for name in ("key", "name", "description", "good", "unit")
        },
        "model": len({it.model for it in mains}) == 1 and mains[0].model,
        "adds_up": not indicator.formula and mains[0].is_additive,
        "is_balance": all(it.balance or not it.date_field for it in mains),
        "follows_period": any(it.date_field for it in mains),
        "has_date": any(source.date_field for part in parts for source in part.sources),
        "is_limited": any(is_limited(viewer.env[it.model]) for it in mains),
        "dimensions": list(dimension_offers(viewer, library, parts)),
    }

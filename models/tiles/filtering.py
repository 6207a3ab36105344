"""Which of a filter's domains narrows a query.

A filter has a domain for each model that it reaches. One on a dimension has another under
`DIMENSION`, which alone is for indicators: bills are on the model of invoices, but have no
customer. One on a field that some indicator has as a dimension offers that under `LIKE_DIMENSION`.

No lasting domain says "31 to 60 days old" or "the balance in March". A filter can therefore have
`groups` too, under the same keys or under `EVERY_QUERY`: each is an item of the engine's `within`.
"""

import json
from collections.abc import Mapping
from typing import Any

from ...engine import OWN_DATE, Library, is_indicator_query
from ..indicators.library import dimensions_of, main_models, parts_of
from .tile import Query

DIMENSION = "@dimension"
LIKE_DIMENSION = "@like_dimension"
EVERY_QUERY = "*"
# In a group, in place of a field: the date that each query's period is on.
PERIOD_FIELD = "__period"

Json = Mapping[str, Any]


def reached(library: Library, query: Query, filters: list[Json]) -> list[int]:
    """The places of the filters that apply."""
    return [
        at
        for at, item in enumerate(filters)
        if (
            query.get("period") == item["period"]
            if item.get("period")
            else _domain_for(library, query, item["domains"]) is not None
            or _group_for(library, query, item.get("groups") or {}) is not None
        )
    ]


def filtered(library: Library, query: Query, filters: list[Json]) -> Query:
    groups = (_group_for(library, query, item.get("groups") or {}) for item in filters)
    if within := [group for group in groups if group is not None]:
        query = {**query, "within": [*(query.get("within") or ()), *within]}
    found = (_domain_for(library, query, item.get("domains", {})) for item in filters)
    added = [domain for domain in found if domain is not None]
    return narrowed_by(query, added) if added else query


def narrowed_by(query: Query, domains: list[Any]) -> Query:
    # Joined as text, so that the engine still resolves `uid` and relative dates.
    return {**query, "domain": " + ".join(map(_domain_text, [*domains, query.get("domain")]))}


def _domain_for(library: Library, query: Query, domains: Json) -> object:
    if not is_indicator_query(query):
        return domains.get(query.get("model", ""))
    models = main_models(library, query)
    if DIMENSION not in domains and len(models) == 1 and models[0] in domains:
        return domains[models[0]]
    domain = domains.get(DIMENSION, domains.get(LIKE_DIMENSION))
    named = {item[0] for item in domain or () if not isinstance(item, str)}
    return domain if named <= {*dimensions_of(parts_of(library, query["indicator"]))} else None


def _group_for(library: Library, query: Query, groups: Json) -> Json | None:
    if EVERY_QUERY not in groups:
        # Each reaches as far as a condition on its field would.
        alike = {key: [(it["groupby"].partition(":")[0], it)] for key, it in groups.items()}
        found: Any = alike and _domain_for(library, query, alike)
        return found[0][1] if found else None
    group: Json = groups[EVERY_QUERY]
    name, colon, step = group["groupby"].partition(":")
    if name != PERIOD_FIELD:
        return group
    date = query.get("date_field")
    own = date and (OWN_DATE if is_indicator_query(query) else date)
    return {**group, "groupby": f"{own}{colon}{step}"} if own else None


def _domain_text(domain: object) -> str:
    if isinstance(domain, str):
        return f"({domain.strip() or '[]'}\n)"  # the line break ends a closing comment
    return json.dumps(domain or [], ensure_ascii=False)

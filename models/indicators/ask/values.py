"""Words that name a value of a dimension, as "Belgium" does in "revenue in Belgium"."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from odoo.fields import Domain
from odoo.tools.sql import escape_psql

from ....engine import Viewer
from ..files import Json, dimensions

_SHORTEST = 3
_MOST_NAMESAKES = 5
_COUNTRY_CODES = {"us": "US", "usa": "US", "uk": "GB", "uae": "AE"}


@dataclass(frozen=True)
class NamedValue:
    dimension: Json
    record_id: int
    name: str
    operator: str


def named_values(viewer: Viewer, key: str, offered: Sequence[Json], text: str) -> list[NamedValue]:
    """Several if the words leave a doubt. A salesperson is a contact too, but no customer."""
    name = escape_psql(text)
    singular = name[:-1] if name.endswith("s") else name
    code = _COUNTRY_CODES.get(text.casefold(), text if text.isupper() else None)
    is_name = len(text) >= _SHORTEST
    exact = Domain.OR(Domain("name", "=ilike", it) for it in {name, singular} if is_name)
    people_first = sorted(offered, key=lambda it: it["relation"] == "res.partner")
    if found := list(_matching(viewer, people_first, exact, code)):
        found = _with_records(viewer, key, found) or found
        return [it for it in found if it.dimension == found[0].dimension]
    start = Domain("name", "=ilike", f"{name} %") if is_name else Domain.FALSE
    return _with_records(viewer, key, list(_matching(viewer, people_first, start, None)))


def _matching(
    viewer: Viewer, offered: Sequence[Json], by_name: Domain, code: str | None
) -> Iterator[NamedValue]:
    for dimension in offered:
        model = viewer.env[dimension["relation"]] if dimension["relation"] else None
        if model is None or "name" not in model._fields:
            continue
        is_code = code and model._name == "res.country"
        domain = by_name | Domain("code", "=", code) if is_code else by_name
        if known := dimensions(viewer.env).get(dimension["name"]):
            domain &= Domain(known.domain)
        operator = "child_of" if model._parent_store else "in"
        for record in model.search(domain, limit=_MOST_NAMESAKES, order="id"):
            yield NamedValue(dimension, record.id, str(record.display_name), operator)


def _with_records(viewer: Viewer, key: str, values: list[NamedValue]) -> list[NamedValue]:
    queries = [
        {"indicator": key, "domain": [(it.dimension["name"], it.operator, [it.record_id])]}
        for it in values
    ]
    results = viewer.env["owlboard.metrics"].evaluate(queries) if queries else []
    return [value for value, result in zip(values, results, strict=True) if result.get("count")]

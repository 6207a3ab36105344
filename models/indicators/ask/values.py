"""Words that name a value of a dimension, as "Belgium" does in "revenue in Belgium"."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from odoo.fields import Domain
from odoo.tools.sql import escape_psql

from ....engine import Viewer
from ..files import Json, dimensions

_SHORTEST = 3


@dataclass(frozen=True)
class NamedValue:
    dimension: Json
    record_id: int
    name: str


def named_value(viewer: Viewer, offered: Sequence[Json], text: str) -> NamedValue | None:
    """The one record of that name, else the one whose name starts so."""
    if len(text) < _SHORTEST:
        return None
    exact = escape_psql(text)
    for pattern in (exact, f"{exact} %"):
        if found := next(_named(viewer, offered, pattern), None):
            return found
    return None


def _named(viewer: Viewer, offered: Sequence[Json], pattern: str) -> Iterator[NamedValue]:
    for dimension in offered:
        model = viewer.env[dimension["relation"]] if dimension["relation"] else None
        if model is None or "name" not in model._fields:
            continue
        known = dimensions(viewer.env).get(dimension["name"])
        domain = Domain("name", "=ilike", pattern) & Domain(known.domain if known else [])
        if len(records := model.search(domain, limit=2, order="id")) == 1:
            yield NamedValue(dimension, records.id, str(records.display_name))

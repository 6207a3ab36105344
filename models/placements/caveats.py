"""Where a figure above a list counts other things than its reader sees in that list."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from odoo.models import BaseModel

from ...engine import Library, is_indicator_query
from ..indicators.library import parts_of
from ..tiles.tile import Query, plain_queries

_WITH_ARCHIVED = re.compile(r"""['"]active['"][^)\]]*False""")


def caveats(
    library: Library, total: Query, model: BaseModel, search: list[Any], period: str
) -> Iterator[str]:
    """A few words for each."""
    env, parts = model.env, list(_plain_parts(library, total))
    searched = {
        str(it[0]).partition(".")[0] for it in search if it and isinstance(it, (list, tuple))
    }
    fields = [model._fields[name] for name in searched & model._fields.keys()]
    own = [it for it in parts if it.get("model") == model._name]
    is_unlimited = period == "all_time" and not any(it.get("period") for it in plain_queries(total))
    is_dated = any(it.get("date_field") and not it.get("balance") for it in parts)
    if is_unlimited and is_dated and not any(it.type in ("date", "datetime") for it in fields):
        yield env._("All time")
    if "active" not in searched and any(_WITH_ARCHIVED.search(str(it.get("domain"))) for it in own):
        yield env._("with archived ones")
    # A search for a product finds orders, and each of those counts with its other products too.
    is_by_lines = any(it.type == "one2many" and "line" in it.name for it in fields)
    if is_by_lines and any(it.get("measure", "__count") != "__count" for it in own):
        yield env._("with all their lines")


def _plain_parts(library: Library, total: Query) -> Iterator[Mapping[str, Any]]:
    for query in plain_queries(total):
        if is_indicator_query(query):
            yield from (it.sources[0].query for it in parts_of(library, query["indicator"]))
        else:
            yield query

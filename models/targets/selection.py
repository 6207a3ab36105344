"""Whose targets a query is about, as far as its filters tell."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from ...engine import OWN_DATE, Viewer, read_domain_text

# In place of a dimension: a filter that is on none, so that no target can match.
OTHER = ""
STEPS = ("day", "week", "month", "quarter", "year", "fiscal_quarter", "fiscal_year")


@dataclass(frozen=True)
class Selection:
    ids: Mapping[str, frozenset[int]] = field(default_factory=dict)  # by dimension

    def narrowed(self, dimension: str, ids: Iterable[object]) -> "Selection":
        given = list(ids)
        if not all(type(it) is int for it in given):
            return Selection({**self.ids, OTHER: frozenset()})
        own: Any = frozenset(given)
        return Selection({**self.ids, dimension: own & self.ids.get(dimension, own)})


def selection_of(viewer: Viewer, query: Mapping[str, Any]) -> Selection:
    """Of a query that the engine has answered, so that its shape is known to be right."""
    domain = query.get("domain") or []
    items: Any = read_domain_text(domain, viewer.text_scope) if isinstance(domain, str) else domain
    selection = Selection()
    for item in items:
        match item:
            case "&" | [1, "=", 1]:
                continue
            case [str(name), "=" | "in" | "child_of", value]:
                ids = value if isinstance(value, (list, tuple)) else [value]
                selection = selection.narrowed(name, ids)
            case _:
                selection = selection.narrowed(OTHER, [])
    for row in query.get("within") or ():
        name, _, step = row["groupby"].partition(":")
        if name != OWN_DATE or step not in STEPS:  # those have cut the period already
            selection = selection.narrowed(OTHER if step else name, [row["key"]])
    return selection

"""What a figure can be split by: whatever all its queries can be grouped by, likeliest first."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

from ...engine import (
    DATE_TYPES,
    Library,
    QueryError,
    Viewer,
    bind_query,
    describe_model,
    expand,
    guarded,
    is_indicator_query,
    parse_query,
    with_formulas_spelled_out,
)
from ..boards import field_ranking
from ..indicators.library import parts_of
from ..indicators.offers import dimension_offers
from ..tiles.tile import Query, total_of, without


@dataclass(frozen=True)
class Dimension:
    groupby: str
    label: str
    type: str
    is_likely: bool
    adds_up: bool  # no record counts in two of its groups

    def as_json(self) -> dict[str, object]:
        """Dates and ages have an order of their own. Other groups are ranked."""
        cut = "groups" if self.adds_up else "overlapping"
        if self.type in DATE_TYPES:
            cut = "time" if ":" in self.groupby else "bands"
        return {"groupby": self.groupby, "label": self.label, "cut": cut, "likely": self.is_likely}


def parts_in(library: Library, query: Mapping[str, Any]) -> Iterator[Query]:
    """The queries without formulas or further figures that it comes down to, as totals."""
    spelled: Any = with_formulas_spelled_out(library, total_of(query))
    yield from map(total_of, spelled["queries"].values() if "formula" in spelled else [spelled])
    for further in query.get("also") or ():
        if isinstance(further, Mapping):
            yield from parts_in(library, without(further, "label"))


def plain(viewer: Viewer, library: Library, query: Query) -> Query:
    return expand(viewer, library, query).query if is_indicator_query(query) else query


def dimensions_for(viewer: Viewer, library: Library, parts: list[Query]) -> list[Dimension]:
    first = parts[0]
    with guarded(viewer.env) as guard:
        if isinstance(fault := guard.run(partial(_bound, viewer, library, first)), QueryError):
            raise fault
        return [
            item
            for item in _offered(viewer, library, first)
            if guard.run(partial(_groups_alike, viewer, library, parts, item.groupby)) is True
        ]


def _bound(viewer: Viewer, library: Library, query: Query) -> Any:
    return bind_query(viewer, parse_query(plain(viewer, library, query)))


def _offered(viewer: Viewer, library: Library, query: Query) -> list[Dimension]:
    held_to = {row["groupby"].partition(":")[0] for row in query.get("within") or ()}
    offered = _of_indicator if is_indicator_query(query) else _of_model
    return [
        it for it in offered(viewer, library, query) if it.groupby.partition(":")[0] not in held_to
    ]


def _of_indicator(viewer: Viewer, library: Library, query: Query) -> list[Dimension]:
    parts = parts_of(library, query["indicator"])
    paths = {name: path for it in parts[0].sources[::-1] for name, path in it.dimensions.items()}
    held_to = [row["groupby"] for row in query.get("within") or ()]

    def follows_from(name: str, others: Iterable[str]) -> bool:
        """As a category does from the product."""
        return any(paths[name].startswith(f"{paths.get(other)}.") for other in others)

    def is_likely(name: str) -> bool:
        has_one_value = name == "company_id" and len(viewer.env.companies) == 1
        return not (has_one_value or follows_from(name, held_to))

    offers = dimension_offers(viewer, library, parts)
    found = [
        Dimension(it["name"], it["label"], it["type"], is_likely(it["name"]), it["adds_up"])
        for it in offers
    ]
    return sorted(found, key=lambda it: follows_from(it.groupby, paths))


def _of_model(viewer: Viewer, _library: Library, query: Query) -> list[Dimension]:
    offer = describe_model(viewer, query["model"].strip())
    subjects = field_ranking.subjects(offer)
    best = [*subjects[:2], field_ranking.person(offer), field_ranking.stage(offer), *subjects[2:]]
    likely = {it["name"]: it for it in best if it}
    return [
        Dimension(
            f"{name}:month" if it["type"] in DATE_TYPES else name,
            it["label"],
            it["type"],
            name in likely,
            it["type"] != "many2many",
        )
        for name, it in (likely | {it["name"]: it for it in offer["groupings"]}).items()
        if name != query.get("date_field")
    ]


def _groups_alike(viewer: Viewer, library: Library, parts: list[Query], groupby: str) -> bool:
    bound = (_bound(viewer, library, {**part, "groupby": [groupby]}) for part in parts)
    levels = (query.breakdown.groupings[0] for query in bound)
    return len({it.relation or it.granularity or it.field.type for it in levels}) == 1

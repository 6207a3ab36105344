from ..kind import TileKind
from ..tile import Query, Tile, without

_MOST_INNER_VALUES = 30


class Treemap(TileKind):
    has_rows = True
    row_limit = 20
    takes = {}

    def queries(self, tile: Tile) -> dict[str, Query]:
        main = {"order": "value desc", **super().queries(tile)["main"]}
        if len(main["groupby"]) < 2:
            return {"main": main}
        # The limit counts the outer boxes, so that none of them lacks a part of its figure.
        return {
            "main": {"series_limit": _MOST_INNER_VALUES, **main},
            "groups": {**without(main, "series_limit", "order"), **_outer(main)},
        }


def _outer(main: Query) -> Query:
    """The first grouping alone, with the terms of the order that rank it."""
    outer, inner = main["groupby"][:2]
    terms = [term for term in main["order"].split(",") if term.split()[0] != inner]
    return {"groupby": [outer], "order": ",".join(terms) or "value desc"}

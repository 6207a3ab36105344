"""What the tiles of a file or a view need that this database lacks."""

from collections.abc import Callable, Iterator
from functools import partial

from odoo.api import SUPERUSER_ID, Environment

from ...engine import (
    Library,
    QueryError,
    Viewer,
    bind_query,
    guarded,
    is_indicator_query,
    parse_query,
    readable_model,
    readable_path,
    without_grid_keys,
)
from ..indicators.offers import check_computable
from ..mistakes import explained
from ..tiles.tile import ALL_TIME
from ..tiles.tile_queries import Json, tile_queries
from .filter_dimensions import DIMENSIONS


def missing_fields(env: Environment, tiles: list[Json], filters: object = None) -> list[str]:
    # Reads the schema, no record: a tile that the importer may not see is still a good tile.
    viewer = Viewer(env(user=SUPERUSER_ID, context={"lang": env.lang}))
    library = env["owlboard.indicator"]._library()
    checks = [check for tile in tiles for check in _checks(viewer, library, tile)]
    checks += [
        partial(_check_field, viewer, item.get("model"), item.get("field"))
        for item in _listed(filters)
        if isinstance(item, dict) and item.get("model") != DIMENSIONS
    ]
    with guarded(viewer.env) as guard:
        outcomes = [guard.run(check) for check in checks]
    return [explained(viewer.env, it) for it in outcomes if isinstance(it, QueryError)]


def _checks(viewer: Viewer, library: Library, tile: Json) -> Iterator[Callable[[], None]]:
    queries = [_in_a_period(query) for _stored, query in tile_queries(tile)]
    for query in filter(is_indicator_query, queries):
        yield partial(check_computable, viewer, library, query)
    queries = [query for query in queries if not is_indicator_query(query)]
    options, own = tile.get("options"), tile.get("query")
    if isinstance(options, dict) and isinstance(own, dict) and not is_indicator_query(own):
        queries += [
            {**own, "measure": measure, "order": None}
            for entry in _listed(options.get("measures"))
            if (measure := entry.get("measure") if isinstance(entry, dict) else entry)
        ]
        top = [options["top"]] if options.get("top") else []
        sorted_by = [
            term.split()[0] for term in str(options.get("sort") or "").split(",") if term.strip()
        ]
        for name in [*_listed(options.get("fields")), *sorted_by, *top]:
            yield partial(_check_field, viewer, own.get("model"), name)
    for query in queries:
        yield partial(_check_query, viewer, query)
        # Binding stops at the first fault, and the user is to hear of all.
        for spec in [query.get("measure"), query.get("date_field"), *_listed(query.get("groupby"))]:
            if isinstance(spec, str) and spec and spec != "__count":
                yield partial(_check_field, viewer, query.get("model"), spec.partition(":")[0])


def _listed(value: object) -> list[object]:
    return value if isinstance(value, list) else []


def _check_field(viewer: Viewer, model: object, path: object) -> None:
    readable_path(readable_model(viewer.env, str(model)), str(path))


def _in_a_period(query: Json) -> Json:
    """As on a board."""
    query = without_grid_keys(query)
    takes_boards = query.get("date_field") or query.get("compare")
    is_set = query.get("period") not in (None, ALL_TIME)
    return query if is_set else {**query, "period": "today" if takes_boards else None}


def _check_query(viewer: Viewer, query: Json) -> None:
    bind_query(viewer, parse_query(_in_a_period(query)))

"""What a board file needs that this database lacks."""

from functools import partial

from odoo.api import SUPERUSER_ID, Environment

from ..engine.binding import bind_query
from ..engine.errors import QueryError
from ..engine.guard import guarded
from ..engine.paths import readable_field, readable_model
from ..engine.spec import parse_query
from ..engine.viewer import Viewer
from .tile_queries import Json, tile_queries


def missing_fields(env: Environment, tiles: list[Json]) -> list[str]:
    # Reads the schema, no record: a tile that the importer may not see is still a good tile.
    viewer = Viewer(env(user=SUPERUSER_ID, context={"lang": env.lang}))
    problems = []
    with guarded(viewer.env) as guard:
        for tile in tiles:
            outcome = guard.run(partial(_check, viewer, tile))
            if isinstance(outcome, QueryError):
                problems.append(outcome.text(viewer.env))
    return problems


def _check(viewer: Viewer, tile: Json) -> None:
    queries = [query for _stored, query in tile_queries(tile)]
    options = tile.get("options")
    if isinstance(options, dict) and isinstance(own := tile.get("query"), dict):
        queries += [{**own, "measure": measure} for measure in options.get("measures", ())]
        for name in options.get("fields", ()):
            readable_field(readable_model(viewer.env, str(own.get("model"))), name)
    for query in queries:
        board_period = {"period": "today"} if query.get("date_field") else {}
        bind_query(viewer, parse_query({**board_period, **query}))

"""A board's key figures, held to the search of a list or a kanban."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from odoo.api import Environment

from ...engine import Library, QueryError, is_indicator_query
from ..indicators.library import keys_in, main_models
from ..tiles.links import is_parent
from ..tiles.reading import refusing_odd_shapes
from ..tiles.tile import Query, plain_queries
from .caveats import caveats

Json = dict[str, Any]


def key_figures(board: Any, library: Library) -> dict[Any, Query]:
    """The tiles that are one number, each with its query. That is empty if it cannot be read."""
    found: dict[Any, Query] = {}
    for tile in board._shown_tiles():
        kind, definition = tile._as_read(library=library)
        # A target is of all the records, and not of those that a search finds.
        if "digest" in kind.abilities_of(definition) and not kind.has_target:
            found[tile] = {}
            with suppress(QueryError), refusing_odd_shapes():
                found[tile] = kind.total(definition)
    return found


def searched_models(env: Environment, library: Library, total: Query) -> dict[str, dict[str, str]]:
    """Each model whose search all of the figure can follow, and the way from each of its own."""
    ways = []
    for query in plain_queries(total):
        names = main_models(library, query)
        if len(names) != 1 or names[0] not in env:
            return {}
        ways.append((names[0], dict(_ways_from(env[names[0]]))))
    shared = [host for host in ways[0][1] if all(host in own for _name, own in ways)]
    return {host: {name: own[host] for name, own in ways} for host in shared}


def _ways_from(model: Any) -> Iterator[tuple[str, str]]:
    """To its own records, and to those that it holds the lines of."""
    parents = [field for field in model._fields.values() if is_parent(field)]
    for field in parents:
        if [it.comodel_name for it in parents].count(field.comodel_name) == 1:
            yield field.comodel_name, field.name
    yield model._name, "id"


def read_figures(
    env: Environment, periods: Mapping[int, str], model: str, domain: list[Any]
) -> list[Json]:
    """For each board, those that can follow the search and that the user may compute."""
    library = env["owlboard.tile"]._library()
    boards = env["owlboard.board"].browse(list(periods))
    totals = {tile: it for board in boards for tile, it in key_figures(board, library).items()}
    asked = {
        tile: _figure(tile, total, periods[tile.board_id.id], _domains(total, ways, domain))
        for tile, total in totals.items()
        if (ways := searched_models(env, library, total).get(model))
    }
    results = env["owlboard.metrics"].evaluate(list(asked.values())) if asked else []
    shown = [
        (
            tile,
            result,
            caveats(library, totals[tile], env[model], domain, periods[tile.board_id.id]),
        )
        for tile, result in zip(asked, results, strict=True)
        if result.get("error", {}).get("code") != "access"
    ]
    return [
        {"id": board.id, "name": board.name, "figures": figures}
        for board in boards
        if (
            figures := [
                {"tile": tile._definition(), "result": result, "caveats": list(words)}
                for tile, result, words in shown
                if tile.board_id == board
            ]
        )
    ]


def _domains(total: Query, ways: Mapping[str, str], domain: list[Any]) -> Json:
    # An indicator would take a field of the search, such as "date", for its own of that name.
    is_plain = not keys_in(total)
    return {
        name: domain if way == "id" and is_plain else [[way, "any", domain]]
        for name, way in ways.items()
    }


def _figure(tile: Any, total: Query, period: str, domains: Json) -> Json:
    figure: Json = tile._figure("compared", {"period": period, "filters": [{"domains": domains}]})
    return {**figure, "target": False} if is_indicator_query(total) else figure

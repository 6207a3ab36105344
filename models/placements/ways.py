"""The kinds of record that a board's tiles lead to, and on whose forms it can thus be a page."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ...engine import Viewer, field_label
from ..boards.filter_choices import readable
from ..boards.filter_reach import usable_path
from ..indicators.library import main_models, parts_of
from ..indicators.offers import dimension_offers
from ..tiles.links import BOOKKEEPING, RELATIONS


@dataclass(frozen=True)
class Way:
    name: str  # as the option `link` takes it
    label: str
    is_dimension: bool = False


def ways_to_records(board: Any) -> dict[str, list[Way]]:
    """By model. Where indicators have a dimension that leads to it, no field is offered."""
    found: dict[str, dict[str, Way]] = defaultdict(dict)
    for model, way in _ways(board):
        # A variant extends its product, whose form is the one that people open.
        extended = [it for it in board.env[model]._inherits if it != "res.partner"]
        for name in (*extended, model):
            if way.is_dimension or not any(it.is_dimension for it in found[name].values()):
                found[name].setdefault(way.name, way)
    return {name: list(ways.values()) for name, ways in found.items()}


def _ways(board: Any) -> Iterator[tuple[str, Way]]:
    """Dimensions, then the fields of the records that no indicator of the board is about."""
    tiles, viewer = board.tile_ids, Viewer(board.env)
    library, described = tiles._library(), set()
    for key in tiles._indicator_keys():
        described.update(main_models(library, {"indicator": key}))
        for item in dimension_offers(viewer, library, parts_of(library, key)):
            if item["relation"]:
                yield item["relation"], Way(item["name"], item["label"], is_dimension=True)
    plain = tiles.filtered(lambda tile: not tile._indicator_keys())._models()
    for model in readable(viewer.env, [name for name in plain if name not in described]):
        for name, field in model._fields.items():
            is_link = field.type in RELATIONS and field.store and not name.startswith(BOOKKEEPING)
            if is_link and usable_path(model, name):
                yield str(field.comodel_name), Way(name, field_label(viewer.env, field))


def tied_tiles(board: Any, model: str, link: str | None) -> Any:
    """Those that have a figure, and can be held to a record of the model."""
    untied = board._untied_tiles(model, link)
    return with_figures(board.tile_ids).filtered(lambda tile: tile.id not in untied)


def with_figures(tiles: Any) -> Any:
    library = tiles._library()
    return tiles.filtered(lambda tile: tile._watched(library))

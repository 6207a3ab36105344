"""The one reading of a tile: from "this figure of that tile" to a query of the engine.

A board sends `{"tile": {"kind": "kpi", "query": ...}, "scope": {"period": "this_month"},
"figure": "trend"}`. The kind says what "trend" asks in that period, the scope's filters narrow
it, and the engine's result goes back with `asked`, which tells what it is of. Pins, alerts,
histories and digests send the same, so none can disagree with the tile.
"""

import logging
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

from odoo.api import Environment
from odoo.tools.translate import LazyGettext, LazyTranslate

from ...engine import Library, Result, invalid, is_indicator_query, quoted
from .checks import check_comparison
from .filtering import filtered, reached
from .kind import TileKind
from .ties import Ties
from .tile import Query, Tile, each_part, plain_queries, without

_logger = logging.getLogger(__name__)
_lt = LazyTranslate(__name__)

Json = Mapping[str, Any]


def is_tile_query(query: object) -> bool:
    return isinstance(query, Mapping) and "tile" in query


def tile_for(
    kind: TileKind, query: Json | None, options: Json | None, period: object, library: Library
) -> Tile:
    return Tile({**(query or {})}, {**kind.options, **(options or {})}, period, library)


@contextmanager
def refusing_odd_shapes() -> Iterator[None]:
    """A tile that is not saved yet has passed no check, and kinds need not expect the worst."""
    try:
        yield
    except (AttributeError, LookupError, TypeError, ValueError) as error:
        _logger.info("A tile cannot be read", exc_info=True)
        cause = quoted(f"{type(error).__name__}: {error}")
        raise invalid(
            _lt("The tile's query, options or scope cannot be read (%s).", cause)
        ) from error


@dataclass(frozen=True)
class Reading:
    kind_name: str
    kind: TileKind
    tile: Tile
    figure: str
    query: Query  # before the filters
    filtered: Query
    # For each plain query, the places of the filters that reached it. None if none is meant to.
    reached: list[list[int]] | None
    follows_period: bool
    record: Json | None  # what the result tells of the record that it is held to

    def answer(self, env: Environment, result: Result) -> Result:
        is_main = self.figure in _MAIN_FIGURES
        title = "" if is_main else self.kind.titles.get(self.figure)
        asked = {"query": self.query, "filters": self.reached, "title": title and _text(env, title)}
        answer: dict[str, Any] = {**result, "asked": asked}
        if self.record and "error" not in result:
            answer["record"] = self.record
            if answer.get("target") is None and not self.kind.has_target:
                # Few records have a target of their own, and nobody expects the company's.
                answer.pop("target_note", None)
        if not is_main or "error" in result:
            return answer
        answer["tile"] = {
            "kind": self.kind_name,
            "abilities": self.kind.abilities_of(self.tile),
            "follows_period": self.follows_period,
        }
        if self.kind.is_ratio(self.tile):
            answer["measure"] = {**answer["measure"], "unit": "ratio"}
        value = answer["value"]
        if isinstance(value, (int, float)) and (verdict := self.kind.verdict(self.tile, value)):
            answer["tile"]["verdict"] = {"tone": verdict.tone, "label": _text(env, verdict.label)}
        return answer


# Every tile has the last two, even if its kind is known to the browser alone.
_MAIN_FIGURES = ("main", "total", "compared")


def read(
    kinds: Mapping[str, TileKind], library: Library, ties: Ties, request: Json
) -> Reading | None:
    """None for a figure that this tile does not need, such as the trend of one with no date."""
    with refusing_odd_shapes():
        given, scope = request["tile"], request.get("scope") or {}
        name, figure = given["kind"], request.get("figure", "main")
        if name not in kinds and figure not in _MAIN_FIGURES[1:]:
            raise invalid(_lt("No installed addon provides “%s” tiles.", quoted(name)))
        kind, filters = kinds.get(name, TileKind()), scope.get("filters") or []
        picked = [item["period"] for item in filters if item.get("period")]
        period = picked[-1] if picked else scope.get("period")
        tile = tile_for(kind, given.get("query"), given.get("options"), period, library)
        check_comparison(scope.get("compare"))
        tile = replace(tile, compare=scope.get("compare") or None)
        queries = _queries(kind, tile, figure)
        if figure not in queries:
            return None
        query = {**queries[figure], **without(request, "tile", "scope", "figure")}
        if ended := scope.get("ended"):
            query = each_part(query, lambda it: {**it, "ended": ended} if it.get("period") else it)
        is_filtered = figure not in kind.unfiltered
        elsewhen = replace(tile, period="yesterday" if period == "today" else "today")
        narrowed = (
            each_part(query, lambda it: filtered(library, it, filters)) if is_filtered else query
        )
        record = None
        if is_filtered and scope.get("record"):
            narrowed, record = ties.tied(narrowed, scope["record"])
        if figure in ("main", "compared") and is_indicator_query(query) and kind.shows_pace(tile):
            narrowed = {"target": True, **narrowed}
        return Reading(
            name,
            kind,
            tile,
            figure,
            query,
            narrowed,
            [reached(library, it, filters) for it in plain_queries(query)] if is_filtered else None,
            follows_period=queries != _queries(kind, elsewhen, figure),
            record=record,
        )


def _queries(kind: TileKind, tile: Tile, figure: str) -> dict[str, Query]:
    if figure == "total":
        return {figure: kind.total(tile)}
    return {figure: kind.compared(tile)} if figure == "compared" else kind.queries(tile)


def _text(env: Environment, text: LazyGettext | str) -> str:
    return text if isinstance(text, str) else env._(text)

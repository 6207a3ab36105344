"""What each tile of a board has to show, for one viewer."""

from dataclasses import dataclass, field
from typing import Any

from ....engine import limits
from ..figures import Json, TileFigure
from .record_rows import RecordRows, read_records

_STEPS = ("hour", "day", "week", "month", "quarter", "year", "fiscal_quarter", "fiscal_year")


@dataclass
class Content:
    tile: Any
    figure: TileFigure | None = None  # a text has none
    # Of a tile with two groupings: by one alone, which is what a phone has room for.
    outline: Json | None = None
    # Where the figure stops at yesterday: the same over its whole period, with that target.
    whole: Json | None = None
    records: RecordRows | None = None
    text: str = ""
    is_cut_short: bool = False
    _asked: dict[str, Json] = field(default_factory=dict)

    @property
    def is_one_figure(self) -> bool:
        return bool(self.figure and not self.records and not self.figure.result.get("levels"))

    @property
    def whole_target(self) -> float | None:
        """Where the figure covers the start of a period that goes on."""
        if not (self.figure and self.whole and "pace" in self.whole):
            return None
        own, whole = self.figure.result, self.whole
        is_part = whole.get("period", {}).get("from") == own.get("period", {}).get("from")
        is_larger = own.get("target") not in (None, 0, whole["target"])
        return whole["target"] if is_part and is_larger else None


def having_of(result: Json) -> list[Any]:
    """With any, the others and the total are mostly of the groups that were left out."""
    return list(result["asked"]["query"].get("having") or ())


def is_timeline(level: Json) -> bool:
    return level["granularity"] in _STEPS


def has_content(tile: Any) -> bool:
    kind, _tile = tile._as_read()
    return bool(kind.has_figure or kind.has_rows or tile.kind == "records")


def read_board(board: Any, scope: Json | None, ended: str | None) -> list[Content]:
    """In reading order, with the tiles that the viewer may not see among them."""
    tiles = board._shown_tiles().sorted(lambda tile: (tile.y, tile.x))
    contents = [
        _asking(tile, scope, ended) for tile in tiles if has_content(tile) or tile.kind == "text"
    ]
    asked = [query for content in contents for query in content._asked.values()]
    size, metrics = limits.QUERIES_PER_CALL, board.env["owlboard.metrics"]
    results = (
        it for at in range(0, len(asked), size) for it in metrics.evaluate(asked[at : at + size])
    )
    for content in contents:
        _fill(content, {name: next(results) for name in content._asked})
    return contents


def _asking(tile: Any, scope: Json | None, ended: str | None) -> Content:
    kind, read = tile._as_read()
    if tile.kind == "text":
        return Content(tile, text=str(tile._shown_options().get("text", "")))
    is_figure = tile._can("digest")
    asked = {"main": tile._figure("compared" if is_figure else "main", scope, ended)}
    if kind.has_target:
        asked["target"] = tile._figure("target", scope, ended)
    if is_figure and ended and read.query.get("indicator"):
        asked["whole"] = tile._figure("compared", scope)
    if ended and any(test[0] == "previous" for test in read.query.get("having") or ()):
        # Such groups are kept by the whole period before, which stopping at yesterday would cut.
        asked["uncut"] = tile._figure("main", scope)
    groupby = read.query.get("groupby")
    if kind.has_rows and isinstance(groupby, list) and len(groupby) == 2:
        dates = [it for it in groupby if str(it).partition(":")[2] in _STEPS]
        is_trend = dates and not read.options.get("pivot")
        alone = dates if is_trend else [it for it in groupby if ":" not in str(it)] or groupby
        query = {**read.query, "groupby": alone[:1], "series_limit": None, "order": None}
        query |= {"limit": None} if is_trend else {}
        options = {key: read.options.get(key) for key in ("auto_interval", "compare")}
        own = {"kind": "bar" if is_trend else "table", "query": query, "options": options}
        asked["outline"] = {**asked["main"], "tile": own}
    return Content(tile, is_cut_short=bool(ended), _asked=asked)


def _fill(content: Content, results: dict[str, Json]) -> None:
    if "main" not in results:
        return
    tile, main, target = content.tile, results["main"], results.get("target")
    uncut = results.get("uncut", {})
    if "period" in uncut and uncut["period"]["from"] == main.get("period", {}).get("from"):
        main, content.is_cut_short = uncut, False
    aim: Json = {}
    if target and target.get("absent"):  # a plain number needs no query
        aim = {"target": (tile.options or {}).get("target")}
    elif target:
        other = TileFigure(tile, target)
        aim = {"target": other.number, "target_reached": other.reached}
        aim["is_company_target"] = (
            target.get("asked", {}).get("query", {}).get("model") == "res.company"
        )
    if tile.kind == "records" and "error" not in main:
        content.records, main = read_records(tile, main)
    content.figure = TileFigure(tile, main, content._asked["main"]["scope"]["filters"], **aim)
    content.outline, content.whole = (
        it if (it := results.get(name)) and "error" not in it else None
        for name in ("outline", "whole")
    )

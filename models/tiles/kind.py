"""What a kind of tile declares. See docs/reference/tile-kinds.md."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from odoo.tools.translate import LazyGettext, LazyTranslate

from ...engine import OF_EARLIER, WHOLE_COMPARISONS, invalid
from .tile import Query, Tile, compared, total_of, without

_lt = LazyTranslate(__name__)

# `float` is any number, and `object` is left to the kind's `check`.
Takes = type | tuple[str, ...]
GOOD = ("up", "down", "neither")


@dataclass(frozen=True)
class Verdict:
    tone: Literal["good", "fair", "bad"]
    label: LazyGettext | str


class TileKind:
    """What the tiles of one kind ask of the engine, on a board and everywhere else."""

    # It shows one figure, so it can be pinned, kept as a history and mailed in a digest.
    has_figure = False
    can_pin = True
    can_keep_history = True
    # It holds that figure against the option `target`.
    has_target = False
    # It shows its indicator's targets, unless the option `pace` is false.
    has_pace = False
    # It shows the groups of its query: by default at most `row_limit`.
    has_rows = False
    row_limit: int | None = None
    # The options that the server reads, each with its default.
    options: Mapping[str, Any] = {}
    # The options that hold a text, which may be stored as a map from languages to texts.
    translated: tuple[str, ...] = ()
    # Every option that the server or the browser reads, with its type or its keywords. Files and
    # views are checked against it, unless it is None.
    takes: Mapping[str, Takes] | None = None
    # Besides "main": the figures that "How it is computed" explains, and under which title.
    titles: Mapping[str, LazyGettext | str] = {"target": _lt("Target")}
    # The figures that no filter of a board is meant for.
    unfiltered: tuple[str, ...] = ()
    # It has no query, and stays all the same on a board that is shown for one record.
    suits_any_record = False
    # It keeps data under its saved tile, so a view cannot hold it.
    needs_board = False

    def total(self, tile: Tile) -> Query:
        """The one figure that a pin, an alert or a history has."""
        return total_of(tile.own_query())

    def compared(self, tile: Tile) -> Query:
        """That figure beside as much of the period before, as a digest has it."""
        total = self.total(tile)
        return compared(total, tile.comparison if tile.options.get("compare", True) else None)

    def queries(self, tile: Tile) -> dict[str, Query]:
        """By the names under which the kind's component gets their results."""
        if self.has_rows:
            limit = {"limit": self.row_limit} if self.row_limit else {}
            main = _looking_back(tile, {**limit, **tile.grouped_query()}, "compare" in self.options)
        else:
            main = self.compared(tile) if "compare" in self.options else self.total(tile)
        target = tile.target_query() if self.has_target else None
        if target is None:
            return {"main": main}
        return {"main": main, "target": total_of(tile.in_period(target))}

    def shows_pace(self, tile: Tile) -> bool:
        return self.has_pace and tile.options.get("pace") is not False

    def watched(self, tile: Tile) -> list[Query]:
        """Queries on every model whose changes must reach an open tile."""
        return list(self.queries(tile).values())

    def is_ratio(self, tile: Tile) -> bool:
        """Whether 0.5 is shown as 50%."""
        return False

    def verdict(self, tile: Tile, value: float) -> Verdict | None:
        """What the figure means, in a word that its pin and its digest repeat."""
        return None

    def check(self, tile: Tile) -> None:
        """Raises `invalid(reason)` for options that must not be saved."""

    @property
    def abilities(self) -> list[str]:
        """What the menu of such a tile may offer."""
        declared = {
            "digest": self.has_figure,
            "pin": self.has_figure and self.can_pin,
            "history": self.has_figure and self.can_keep_history,
            "compare": self.has_figure and "compare" in self.options,
        }
        return [name for name, is_able in declared.items() if is_able]

    def abilities_of(self, tile: Tile) -> list[str]:
        return self.abilities


def _looking_back(tile: Tile, query: Query, can_compare: bool) -> Query:
    """Keeping groups by their past needs a comparison, whatever the board has chosen."""
    subjects = {test[0] for test in query.get("having") or ()}
    comparison = tile.comparison if can_compare and tile.options["compare"] else None
    if subjects & {*OF_EARLIER}:
        comparison = tile.comparison or "same_span"
        if not query.get("period"):
            raise invalid(_lt("This tile needs a period, to compare it with the one before."))
    if "previous" in subjects:  # "had some last month" is about all of that month
        comparison = WHOLE_COMPARISONS[str(comparison)]
        query = {"order": "value desc, previous desc", **query}
    query = compared(query, comparison)
    is_by_names = not any(":" in spec for spec in query["groupby"])
    if "compare" in query and is_by_names and not tile.query.keys() & {"limit", "series_limit"}:
        # This order gives a row to each group that has fallen to nothing.
        query = {"order": "value desc, previous desc", **query}
    lacks_past = "compare" not in query and str(query.get("order")).split(" ")[0] in OF_EARLIER
    return without(query, "order") if lacks_past else query

from odoo.tools.translate import LazyTranslate

from ....engine import invalid, parse_formula_query
from ..checks import check_query
from ..kind import GOOD, Takes, TileKind
from ..tile import Query, Tile, total_of

_lt = LazyTranslate(__name__)

_TIMES = ("days", "hours", "minutes")
_FORMATS = ("auto", "percent", *_TIMES)
CALCULATED: dict[str, Takes] = {"calculation": str, "inputs": dict, "format": _FORMATS}


def _in_period(tile: Tile, formula: Query) -> Query:
    parts = {name: total_of(tile.in_period(query)) for name, query in formula["queries"].items()}
    shown_as = tile.options["format"]
    return {**formula, "queries": parts, **({"unit": shown_as} if shown_as in _TIMES else {})}


def _check(formula: Query) -> None:
    for query in parse_formula_query(formula).queries.values():
        check_query(query)


class Formula(TileKind):
    has_figure = True
    can_pin = False  # a pin opens the records of its figure, and a formula has several
    options = {"formula": None, "queries": None, "format": "auto", "compare": True}
    takes = {"formula": str, "queries": dict, "format": _FORMATS, "compare": bool, "good": GOOD}

    def total(self, tile: Tile) -> Query:
        if not (tile.options["formula"] and tile.options["queries"]):
            raise invalid(_lt("This tile needs a formula and its figures."))
        return _in_period(tile, {key: tile.options[key] for key in ("formula", "queries")})

    def is_ratio(self, tile: Tile) -> bool:
        return tile.options["format"] == "percent"

    def check(self, tile: Tile) -> None:
        _check({key: tile.options[key] for key in ("formula", "queries")})


class TakesFormula(TileKind):
    """With `calculation`, its figure is that formula, in which its own query is `a`.

    A tile that once was of the kind `formula` may still have that kind's options, so these differ.
    """

    has_figure = True
    options = {"calculation": None, "inputs": None, "format": "auto"}

    def _formula(self, tile: Tile) -> Query:
        inputs = tile.options["inputs"] or {}
        if not isinstance(inputs, dict):
            raise invalid(_lt("A formula needs “queries”: its figures, by name."))
        queries = {"a": total_of(tile.query), **{n: it for n, it in inputs.items() if n != "a"}}
        return {"formula": tile.options["calculation"], "queries": queries}

    def total(self, tile: Tile) -> Query:
        if not tile.options["calculation"]:
            return super().total(tile)
        return _in_period(tile, self._formula(tile))

    def is_ratio(self, tile: Tile) -> bool:
        return bool(tile.options["calculation"]) and tile.options["format"] == "percent"

    def check(self, tile: Tile) -> None:
        if tile.options["calculation"]:
            _check(self._formula(tile))

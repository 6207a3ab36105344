from odoo.tools.translate import LazyTranslate

from ....engine import invalid, parse_formula_query
from ..checks import check_query
from ..kind import TileKind
from ..tile import Query, Tile, total_of

_lt = LazyTranslate(__name__)


class TakesFormula(TileKind):
    """With the option `formula`, its figure is that formula, in which its own query is `a`."""

    has_figure = True
    options = {"formula": None, "queries": None, "format": "auto"}

    def figures(self, tile: Tile) -> Query:
        further = tile.options["queries"] or {}
        if not isinstance(further, dict):
            raise invalid(_lt("A formula needs “queries”: its figures, by name."))
        return {"a": tile.query, **further}

    def total(self, tile: Tile) -> Query:
        if not tile.options["formula"]:
            return super().total(tile)
        queries = {name: total_of(tile.in_period(it)) for name, it in self.figures(tile).items()}
        return {"formula": tile.options["formula"], "queries": queries}

    def is_ratio(self, tile: Tile) -> bool:
        return bool(tile.options["formula"]) and tile.options["format"] == "percent"

    def check(self, tile: Tile) -> None:
        if tile.options["formula"]:
            self._check_formula(tile)

    def _check_formula(self, tile: Tile) -> None:
        given = {"formula": tile.options["formula"], "queries": self.figures(tile)}
        for query in parse_formula_query(given).queries.values():
            check_query(query)


class Formula(TakesFormula):
    can_pin = False  # a pin opens the records of its figure, and a formula has several
    options = {**TakesFormula.options, "compare": True}

    def figures(self, tile: Tile) -> Query:
        queries: Query = tile.options["queries"]
        return queries

    def total(self, tile: Tile) -> Query:
        if not (tile.options["formula"] and tile.options["queries"]):
            raise invalid(_lt("This tile needs a formula and its figures."))
        return super().total(tile)

    def check(self, tile: Tile) -> None:
        self._check_formula(tile)

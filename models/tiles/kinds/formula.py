from odoo.tools.translate import LazyTranslate

from ....engine import invalid, parse_formula_query
from ..checks import check_query
from ..kind import TileKind
from ..tile import Query, Tile, total_of

_lt = LazyTranslate(__name__)


class Formula(TileKind):
    has_figure = True
    can_pin = False  # a pin opens the records of its figure, and a formula has several
    options = {"formula": None, "queries": None, "format": "auto", "compare": True}

    def total(self, tile: Tile) -> Query:
        formula, parts = tile.options["formula"], tile.options["queries"]
        if not formula or not parts:
            raise invalid(_lt("This tile needs a formula and its figures."))
        queries = {name: total_of(tile.in_period(query)) for name, query in parts.items()}
        return {"formula": formula, "queries": queries}

    def is_ratio(self, tile: Tile) -> bool:
        return tile.options["format"] == "percent"

    def check(self, tile: Tile) -> None:
        formula = parse_formula_query({key: tile.options[key] for key in ("formula", "queries")})
        for query in formula.queries.values():
            check_query(query)

"""A tile's one figure on the server, as the board shows it for its default period."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from odoo.api import Environment
from odoo.tools.misc import format_amount, format_date, format_datetime, formatLang

Json = dict[str, Any]

_OF_ROWS = ("groupby", "limit", "order", "compare", "also")


@dataclass(frozen=True)
class Reading:
    tile: Any
    result: Json

    @property
    def error(self) -> Json | None:
        return self.result.get("error")

    @property
    def is_forbidden(self) -> bool:
        return bool(self.error and self.error["code"] == "access")

    @property
    def number(self) -> float | None:
        value = self.result.get("value")
        return value if isinstance(value, (int, float)) else None

    @property
    def warnings(self) -> list[str]:
        return [warning["message"] for warning in self.result.get("warnings", ())]

    @property
    def text(self) -> str:
        return self.format(self.result.get("value"))

    def format(self, value: float | str | None) -> str:
        env: Environment = self.tile.env
        if value is None:
            return "—"
        measure = self.result["measure"]
        if isinstance(value, str):
            return str((format_date if measure["type"] == "date" else format_datetime)(env, value))
        if self.tile.kind == "formula" and (self.tile.options or {}).get("format") == "percent":
            return f"{formatLang(env, value * 100, digits=1)}%"
        if currency_id := self.result["currency_id"]:
            return format_amount(env, value, env["res.currency"].browse(currency_id))
        is_whole = measure["type"] == "integer" and value == int(value)
        digits = 2 if measure["digits"] is None else measure["digits"]
        return formatLang(env, value, digits=0 if is_whole else digits)


def query_of(tile: Any, compare: bool = False, of_target: bool = False) -> Json:
    options = tile.options or {}

    def total(query: Mapping[str, Any], compare: bool) -> Json:
        own = {key: value for key, value in query.items() if key not in _OF_ROWS}
        if own.get("date_field") and not own.get("period") and tile.board_id.period != "all_time":
            own["period"] = tile.board_id.period
        if tile.kind == "records":
            own.pop("measure", None)
        if compare and own.get("period") and options.get("compare", True):
            own["compare"] = (tile.kind == "kpi" and query.get("compare")) or "previous_period"
        return own

    if of_target:
        target = options["target"]
        return total(target if target.get("model") else {**tile.query, **target}, False)
    if tile.kind != "formula":
        return total(tile.query or {}, compare)
    parts = options.get("queries") or {}
    compare = compare and all(total(query, False).get("period") for query in parts.values())
    queries = {name: total(query, compare) for name, query in parts.items()}
    return {"formula": options.get("formula"), "queries": queries}


def read_tiles(tiles: Any, compare: bool = False) -> list[Reading]:
    """As the tiles' own user, in one call of the engine."""
    results = tiles.env["owlboard.metrics"].evaluate([query_of(tile, compare) for tile in tiles])
    return [Reading(*pair) for pair in zip(tiles, results, strict=True)]

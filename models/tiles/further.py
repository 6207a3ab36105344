"""The option `measures`: further figures beside a tile's own, as the engine's `also`.

The tile's own figure is `a`, and the further ones are `b`, `c` and so on, so that one of them can
be a formula over the others, as a column of a spreadsheet can.
"""

from collections.abc import Mapping
from dataclasses import replace
from string import ascii_lowercase
from typing import Any

from odoo.tools.translate import LazyTranslate

from ...engine import OWN_DATE, invalid, names_in, quoted, split_extra_measures, substituted
from .checks import check_query
from .tile import ALL_TIME, Query, Tile, total_of, without

_lt = LazyTranslate(__name__)

_SOURCES = ("measure", "query", "formula")
_KEYS = (*_SOURCES, "label", "unit", "shape")


def with_further_figures(tile: Tile, main: Query) -> Query:
    entries = _entries(tile)
    figures = {"a": total_of(main)}
    for letter, entry in entries.items():
        if "query" in entry:
            figures[letter] = _beside(tile, main, entry["query"])
        elif "measure" in entry:
            figures[letter] = {**without(figures["a"], "negate"), "measure": entry["measure"]}
    formulas = _formulas(entries)
    also: list[object] = []
    for letter, entry in entries.items():
        label = {"label": entry["label"]} if entry.get("label") else {}
        if text := formulas.get(letter):
            parts = {name: figures[name] for name in names_in(text)}
            also.append({"formula": text, "queries": parts, "unit": entry.get("unit"), **label})
        elif "measure" in entry and not label:
            also.append(entry["measure"])  # of the same records, so one statement ranks the rows
        else:
            own = (
                {"groupby": entry["query"]["groupby"]}
                if "groupby" in entry.get("query", ())
                else {}
            )
            also.append({**figures[letter], **own, **label})
    return {**main, "also": also} if also else main


def check_further_figures(tile: Tile) -> None:
    entries = _entries(tile)
    _formulas(entries)
    for entry in entries.values():
        if "formula" not in entry:
            check_query(entry.get("query") or {"model": "base", "measure": entry.get("measure")})


def _entries(tile: Tile) -> dict[str, Mapping[str, Any]]:
    given = split_extra_measures({"also": tile.options.get("measures")})[1]
    entries = [it if isinstance(it, Mapping) else {"measure": it} for it in given]
    for entry in entries:
        if unknown := [key for key in entry if key not in _KEYS]:
            raise invalid(_lt("“%s” is not a key of a further figure.", quoted(unknown[0])))
        if [bool(entry[key]) for key in _SOURCES if key in entry] != [True]:
            raise invalid(_lt("Each further figure needs a measure, a query or a formula."))
    return dict(zip(ascii_lowercase[1:], entries, strict=False))


def _formulas(entries: Mapping[str, Mapping[str, Any]]) -> dict[str, str]:
    """Over the figures that are no formulas."""
    plain = {"a", *(letter for letter, entry in entries.items() if "formula" not in entry)}
    formulas: dict[str, str] = {}
    for letter, entry in entries.items():
        if "formula" in entry:
            formulas[letter] = substituted(str(entry["formula"]).lower(), formulas)
            names = names_in(formulas[letter])
            if unknown := [name for name in names if name not in plain]:
                raise invalid(
                    _lt("The formula uses “%s”, which is not one of its figures.", unknown[0])
                )
            if not names:
                raise invalid(_lt("The formula “%s” uses no figure.", quoted(entry["formula"])))
    return formulas


def _beside(tile: Tile, main: Query, query: Mapping[str, Any]) -> Query:
    """In the period of the tile's own figure, and with a past if that is split by time."""
    if tile.query.get("period"):
        tile = replace(tile, period=main.get("period") or ALL_TIME)
    paths = [spec.partition(":")[0] for spec in main.get("groupby", ())]
    by_time = {"groupby": [OWN_DATE]} if main.get("date_field") in paths else {}
    return total_of(tile.in_period({**query, **by_time}))

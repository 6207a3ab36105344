"""The option `measures`: further figures beside a tile's own, as the engine's `also`.

The tile's own figure is `a`, and the further ones are `b`, `c` and so on, so that one of them can
be a formula over the others, as a column of a spreadsheet can.
"""

from collections.abc import Mapping
from dataclasses import replace
from string import ascii_lowercase
from typing import Any

from odoo.tools.translate import LazyTranslate

from ...engine import (
    OWN_DATE,
    invalid,
    is_indicator_query,
    names_in,
    quoted,
    split_extra_measures,
    substituted,
)
from ..indicators.library import main_models
from .checks import check_query
from .tile import ALL_TIME, Query, Tile, total_of, without

_lt = LazyTranslate(__name__)

_SOURCES = ("measure", "query", "formula")
FURTHER_KEYS = (*_SOURCES, "label", "unit", "shape", "ranks")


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
            label = label or {"label": entry["formula"]}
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
    leads = [at for at, entry in enumerate(entries.values()) if entry.get("ranks")]
    if leads and _can_be_ranked(main) and not tile.query.get("order"):
        main = {**main, "order": f"also.{leads[0]} desc"}
    return {**main, "also": also} if also else main


def _can_be_ranked(main: Query) -> bool:
    return bool(main.get("groupby")) and not any(":" in spec for spec in main["groupby"])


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
        if unknown := [key for key in entry if key not in FURTHER_KEYS]:
            raise invalid(_lt("“%s” is not a key of a further figure.", quoted(unknown[0]))).about(
                unknown[0], FURTHER_KEYS
            )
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


def _takes_filter(tile: Tile, main: Query, query: Mapping[str, Any]) -> bool:
    """The engine tells if an indicator lacks a dimension that another's filter names."""
    if is_indicator_query(main) and is_indicator_query(query):
        return True
    return tile._library is None or main_models(tile._library, main) == main_models(
        tile._library, query
    )


def _beside(tile: Tile, main: Query, query: Mapping[str, Any]) -> Query:
    """In the period and under the filter of the tile's own figure, unless it has its own."""
    if "domain" not in query and (main.get("domain") or "[]") != "[]":
        if not _takes_filter(tile, main, query):
            raise invalid(
                _lt(
                    "The tile's filter is for other records. "
                    "Give each further figure a filter of its own."
                )
            )
        query = {**query, "domain": main["domain"]}
    if tile.query.get("period"):
        tile = replace(tile, period=main.get("period") or ALL_TIME)
    paths = [spec.partition(":")[0] for spec in main.get("groupby", ())]
    by_time = {"groupby": [OWN_DATE]} if main.get("date_field") in paths else {}
    return total_of(tile.in_period({**query, **by_time}))

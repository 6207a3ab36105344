"""One column of a grid. Each cell of a formula is the formula over its own parts."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ..bind.viewer import Viewer
from ..spec.errors import QueryError
from ..spec.grid_query import LONE, Column
from ..spec.indicator import Library
from .all_groups import AllGroups
from .earlier_rows import Keys
from .formulas import Arithmetic, check_part, formula_result
from .indicators import of_formula
from .presenter import Result

Json = Mapping[str, Any]

_OF_KEYS = ("tones", "codes")
_OF_CELL = ("value", "count", "domain", "previous", "previous_count", "previous_domain")


class GridColumn:
    def __init__(
        self, viewer: Viewer, library: Library, column: Column, answers: Sequence[Json]
    ) -> None:
        self._column, formula = column, column.formula
        named = dict(zip(column.parts, answers, strict=True))
        self.groups: dict[str, AllGroups] = {
            n: it["groups"] for n, it in named.items() if "groups" in it
        }
        self._parts = {
            name: {key: value for key, value in answer.items() if key != "groups"}
            for name, answer in named.items()
        }
        for name, part in self._parts.items():
            self._check(name, part)
        self._arithmetic = formula and Arithmetic(viewer, formula, self._parts)
        self.total: Json = (
            formula_result(viewer, formula, self._parts) if formula else self._parts[LONE]
        )
        if column.indicator:
            self.total = of_formula(library, library.indicator(column.indicator), self.total)
        if column.label:
            measure: Any = self.total["measure"]
            self.total = {**self.total, "measure": {**measure, "label": column.label}}

    def _check(self, name: str, answer: Json) -> None:
        if self._column.formula:
            check_part(self._column.formula, name, answer)
        elif error := answer.get("error"):
            raise QueryError(error["code"], error["message"])

    @property
    def query(self) -> Result:
        """What it came to, so that its records can be listed without the rest of the grid."""
        plain = {name: self._query_of(name) for name in self._parts}
        formula = self._column.formula
        return {"formula": formula.text, "queries": plain} if formula else plain[LONE]

    def _query_of(self, name: str) -> Any:
        return self._parts[name].get("query", self._column.parts[name])

    def _combined(self, values: Mapping[str, Any]) -> Any:
        return self._arithmetic.of(values) if self._arithmetic else values[LONE]

    def values(self, rows: Sequence[Keys]) -> list[Any]:
        return self._all_combined([it.values(rows) for it in self.groups.values()])

    def previous_values(self, rows: Sequence[Keys]) -> list[Any]:
        return self._all_combined([it.previous_values(rows) for it in self.groups.values()])

    def _all_combined(self, parts: list[list[Any]]) -> list[Any]:
        if not self._arithmetic:
            return parts[0]
        cells = zip(*parts, strict=True)
        return [self._combined(dict(zip(self.groups, cell, strict=True))) for cell in cells]

    def rows(self, shown: Sequence[Keys]) -> Result:
        each: dict[str, Any] = {name: it.shown(shown) for name, it in self.groups.items()}
        name = next(iter(each))
        # An indicator has named the levels, and only the rows shown tell their colours and codes.
        pairs = zip(self._parts[name]["levels"], each[name]["levels"], strict=True)
        levels = [level | {key: own[key] for key in _OF_KEYS if key in own} for level, own in pairs]
        rows = [
            self._cell({name: it["rows"][at] for name, it in each.items()})
            for at in range(len(shown))
        ]
        return {"rows": rows, "levels": levels}

    def _cell(self, parts: Mapping[str, Json]) -> Result:
        first = next(iter(parts.values()))
        if not self._arithmetic:
            return dict(first)
        cell = {key: value for key, value in first.items() if key not in _OF_CELL}
        cell |= self._gathered(parts, "value", "")
        if all("previous_domain" in part for part in parts.values()):
            cell |= self._gathered(parts, "previous", "previous_")
        elif all("previous" in part for part in parts.values()):
            cell["previous"] = None
        return cell

    def _gathered(self, parts: Mapping[str, Json], value: str, prefix: str) -> Result:
        shares = {
            name: {"value": it[value], **{key: it[prefix + key] for key in ("count", "domain")}}
            for name, it in parts.items()
        }
        return {
            value: self._combined({name: share["value"] for name, share in shares.items()}),
            f"{prefix}count": max(share["count"] for share in shares.values()),
            f"{prefix}domain": next(iter(shares.values()))["domain"],
            f"{prefix}parts": shares,
        }

    def follow_ups(self, shown: Sequence[Keys]) -> list[object]:
        """For the others of each part whose groups do not add up."""
        return [
            {**self._query_of(name), **groups.rest_query(shown)}
            for name, groups in self.groups.items()
            if not groups.adds_up
        ]

    def others(self, shown: Sequence[Keys], answers: Iterator[Json]) -> Result:
        parts: dict[str, Json] = {}
        for name, groups in self.groups.items():
            if groups.adds_up:
                rest = groups.rest(shown).items()
                parts[name] = {key.partition("_")[2] or "value": it for key, it in rest}
                continue
            self._check(name, answer := next(answers))
            keys = _OF_CELL if "previous_domain" in answer else _OF_CELL[:3]
            parts[name] = {key: answer[key] for key in keys}
        cell = self._cell(parts)
        return {"others": cell.pop("value"), **{f"others_{key}": it for key, it in cell.items()}}

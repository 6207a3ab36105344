"""A tile's one figure, written out for a message."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any

from odoo.api import Environment
from odoo.tools.misc import formatLang

from ..tiles.saved_scope import filter_text
from .wording import days_text, value_text

Json = dict[str, Any]


def limited_note(env: Environment) -> str:
    return env._("Only the records that %s may see", env.user.name)


@dataclass(frozen=True)
class TileFigure:
    tile: Any
    result: Json
    filters: Sequence[Json] = ()
    target: object = None
    target_reached: Sequence[list[int]] = ()
    is_company_target: bool = False

    @property
    def reached(self) -> list[list[int]]:
        """For each of its queries, the places of the filters that it has."""
        return list(self.result.get("asked", {}).get("filters") or [])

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

    @property
    def verdict(self) -> str:
        """The kind's own word for the figure, or how much of its target it is."""
        if self.number is None:
            return ""
        if own := self.result["tile"].get("verdict"):
            return str(own["label"])
        if not isinstance(self.target, (int, float)) or self.target <= 0:
            return ""
        env = self.tile.env
        percent = formatLang(env, math.floor(self.number / self.target * 100 + 1e-9), digits=0)
        words = {"value": f"{percent}%", "target": self.format(self.target)}
        is_filtered = {*chain(*self.reached)} - {*chain(*self.target_reached)}
        if self.is_company_target and (is_filtered or self.result.get("is_limited")):
            return env._("%(value)s of the company's %(target)s", **words)
        return env._("%(value)s of %(target)s", **words)

    @property
    def scope_notes(self) -> list[str]:
        """Its dates, and the filters that it has and lacks."""
        env = self.tile.env
        period, today = self.result.get("period"), self.result.get("today")
        notes = [days_text(env, period, today)] if period else []
        if period and self.result.get("is_balance"):
            notes = [env._("As of %s", days_text(env, {**period, "from": period["to"]}))]
        reached = [*self.reached, *self.target_reached]
        for at, item in enumerate(self.filters if reached else ()):
            reaches = [at in places for places in reached]
            if all(reaches):
                notes.append(filter_text(env, item))
            elif any(reaches):
                notes.append(env._("Only partly filtered by %s.", filter_text(env, item)))
            else:
                notes.append(env._("Not filtered by %s.", item["label"]))
        if note := self.result.get("target_note"):
            notes.append(note)
        if self.result.get("is_limited"):
            notes.append(limited_note(env))
        return notes

    def format(self, value: float | str | None) -> str:
        return value_text(self.tile.env, value, self.result)


def read_figure(tile: Any, query: Json | None = None) -> TileFigure:
    """As the tile's own user. Without a query, its total in its board's default period."""
    query = query or tile._figure("total")
    [result] = tile.env["owlboard.metrics"].evaluate([query])
    return TileFigure(tile, result, query["scope"]["filters"])

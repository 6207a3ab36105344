"""What an alert asks of a tile, and which of the answers have crossed its threshold."""

from dataclasses import dataclass
from typing import Any

from odoo.api import Environment

from .figures import Json, TileFigure
from .wording import days_text, share_text, value_text

# Beyond these, a message names no more groups and an alert remembers no more.
_MOST_GROUPS = 1000
_MOST_NAMED = 10


def groupings_of(tile: Any) -> list[str]:
    """Those that an alert can watch. A bucket of time would cross once, and stay so."""
    given = (tile.query or {}).get("groupby") or ()
    return [spec for spec in given if ":" not in spec or "(" in spec]


def _is_less_better(figure: TileFigure) -> bool:
    return bool(figure.result.get("indicator", {}).get("good") == "down")


@dataclass(frozen=True)
class Watch:
    subject: str  # "figure", "pace" or "change"
    is_above: bool
    threshold: float  # for the last two, 0.1 is 10% off what it is held against
    each_group: bool

    def query(self, tile: Any, scope: Json | None, ended: str | None) -> Json:
        query: Json = tile._figure("total", scope, ended)
        if self.subject == "pace":
            query["target"] = True
        elif self.subject == "change":
            # Whatever the tile draws, and even if the board compares with nothing.
            query["figure"] = "compared"
            query["tile"]["options"] = {**(query["tile"]["options"] or {}), "compare": True}
            if query["scope"]["compare"] == "none":
                query["scope"]["compare"] = None
        if not self.each_group:
            return query
        sign, way = (">", "desc") if self.is_above else ("<", "asc")
        rows = {
            "figure": {"having": [["value", sign, self.threshold]], "order": f"value {way}"},
            "change": {"having": [["change", sign, 0]], "order": f"change {way}"},
        }
        return {
            **query,
            "groupby": groupings_of(tile),
            "limit": _MOST_GROUPS,
            **rows.get(self.subject, {}),
        }

    def _reference(self, held: Json) -> float | None:
        reference = (
            held.get("previous")
            if self.subject == "change"
            else "pace" in held and held["expected"]
        )
        return reference if isinstance(reference, (int, float)) and reference else None

    def has_crossed(self, figure: TileFigure, held: Json) -> bool | None:
        """None where it cannot be told."""
        value, sign = held["value"], 1 if self.is_above else -1
        if not isinstance(value, (int, float)):
            return None
        if self.subject == "figure":
            reads_alike = figure.format(value) == figure.format(self.threshold)
            return sign * (value - self.threshold) > 0 and not reads_alike
        if (reference := self._reference(held)) is None:
            return None
        return round(sign * (value - reference) / abs(reference), 9) > self.threshold

    def threshold_text(self, figure: TileFigure) -> str:
        is_share = self.subject != "figure"
        return (
            share_text(figure.tile.env, self.threshold)
            if is_share
            else figure.format(self.threshold)
        )

    def headline(self, figure: TileFigure, threshold: str, *, is_crossed: bool) -> str:
        env, words = figure.tile.env, {"tile": figure.tile.name, "threshold": threshold}
        if self.subject == "pace" and not self.is_above and _is_less_better(figure):
            if is_crossed:
                return str(env._("%(tile)s is more than %(threshold)s under its pace", **words))
            return str(
                env._("%(tile)s is no longer more than %(threshold)s under its pace", **words)
            )
        return {
            ("figure", True): (
                env._("%(tile)s is no longer above %(threshold)s", **words),
                env._("%(tile)s is above %(threshold)s", **words),
            ),
            ("figure", False): (
                env._("%(tile)s is no longer below %(threshold)s", **words),
                env._("%(tile)s is below %(threshold)s", **words),
            ),
            ("pace", True): (
                env._("%(tile)s is no longer more than %(threshold)s over its pace", **words),
                env._("%(tile)s is more than %(threshold)s over its pace", **words),
            ),
            ("pace", False): (
                env._("%(tile)s is no longer more than %(threshold)s behind its pace", **words),
                env._("%(tile)s is more than %(threshold)s behind its pace", **words),
            ),
            ("change", True): (
                env._("%(tile)s is no longer up by more than %(threshold)s", **words),
                env._("%(tile)s is up by more than %(threshold)s", **words),
            ),
            ("change", False): (
                env._("%(tile)s is no longer down by more than %(threshold)s", **words),
                env._("%(tile)s is down by more than %(threshold)s", **words),
            ),
        }[self.subject, self.is_above][is_crossed]

    def standing(self, figure: TileFigure, held: Json) -> str:
        """The figure, with what it is held against."""
        env, result = figure.tile.env, figure.result
        words = {
            "value": figure.format(held["value"]),
            "other": value_text(env, self._reference(held), result),
        }
        if self.subject == "pace" and _is_less_better(figure):
            return str(env._("%(value)s, where %(other)s was allowed", **words))
        if self.subject == "pace":
            return env._("%(value)s, where %(other)s was due", **words)
        if self.subject == "change":
            days = days_text(env, result["previous_period"])
            return env._("%(value)s, against %(other)s for %(days)s", days=days, **words)
        return words["value"]


def some_of(env: Environment, texts: list[str], separator: str = ", ") -> str:
    more = len(texts) - _MOST_NAMED
    return separator.join(
        [*texts[:_MOST_NAMED], *([env._("and %s more", more)] if more > 0 else [])]
    )

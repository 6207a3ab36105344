"""What each group of one dimension adds to a change, and how well a few of them explain it."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from .dimensions import Dimension

Json = Mapping[str, Any]

_MOST_LEADERS = 3
# Older records have had longer to move on, so these differ between any two periods.
_STATUS = re.compile(r"stage|state|status")
_STATUS_WEIGHT = 0.25


@dataclass
class Mover:
    key: object
    label: str
    change: float = 0
    size: float = 0  # its share of the figure before
    rows: list[Json] = field(default_factory=list)


def movers_of(results: Mapping[str, Json], weights: Mapping[str, float]) -> list[Mover]:
    """From each part's rows in the order `change`. The largest contribution comes first."""
    found: dict[str, Mover] = {}
    for name, result in results.items():
        rows = result["rows"]
        whole = sum(abs(row["previous"]) for row in rows) + abs(result["others_previous"])
        for row in rows:
            # As text, because Python takes the key 0 for False.
            mover = found.setdefault(repr(row["keys"]), Mover(row["keys"][0], row["labels"][0]))
            mover.change += weights[name] * (row["value"] - row["previous"])
            mover.size = max(mover.size, abs(row["previous"]) / whole if whole else 1 / len(rows))
            mover.rows.append(row)
    moved = [mover for mover in found.values() if round(mover.change, 9)]
    return sorted(moved, key=lambda mover: -abs(mover.change))


def leaders(movers: list[Mover], change: float) -> list[Mover]:
    """The few that moved most with the whole, until they make up most of it."""
    found: list[Mover] = []
    for mover in movers:
        is_enough = change and sum(it.change for it in found) / change >= 0.8
        if mover.change * change > 0 and len(found) < _MOST_LEADERS and not is_enough:
            found.append(mover)
    return found


def telling(dimension: Dimension, movers: list[Mover], change: float) -> float:
    """From 0 to 1: how much more of the change its leaders make up than their size would.

    The one value of a dimension makes up all of the change and all of the figure, which is 0.
    """
    named = [mover for mover in leaders(movers, change) if mover.key is not False]
    if not named:
        return 0
    rest = change - sum(mover.change for mover in movers)
    along = sum(abs(it) for it in (rest, *(it.change for it in movers)) if it * change > 0)
    surplus = sum(max(abs(mover.change) / along - mover.size, 0) for mover in named)
    # Moves that cancel each other only shift the figure between groups.
    net = math.sqrt(abs(change) / along)
    is_status = _STATUS.search(dimension.groupby)
    return surplus * net * _recurring(movers) * (_STATUS_WEIGHT if is_status else 1)


def _recurring(movers: list[Mover]) -> float:
    """The share of groups that are more than one record. A list of records explains nothing."""
    present = [mover.rows for mover in movers if any(row["count"] for row in mover.rows)]
    lasting = [rows for rows in present if any(it["count"] > 1 or it["previous"] for it in rows)]
    return len(lasting) / len(present) if present else 1

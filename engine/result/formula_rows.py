"""The rows of a formula: each is the formula over its own parts, and so are the others."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from odoo.fields import Domain
from odoo.tools.translate import LazyTranslate

from ..bind.bands import bind_level
from ..bind.domains import as_json
from ..bind.groupings import Grouping
from ..bind.viewer import Viewer
from ..spec import limits
from ..spec.errors import invalid, over_limit, quoted
from ..spec.formula_query import FormulaQuery
from ..spec.query import COUNT, OrderTerm, parse_groupby
from .formulas import Arithmetic, check_part
from .presenter import Result

_lt = LazyTranslate(__name__)

Json = Mapping[str, Any]

_OF_GROUP = ("keys", "labels", "restricted", "partial", "so_far", "days")


def _id_of(row: Json) -> str:
    """As text, because Python takes 0, such as Sunday, for False, which is "not set"."""
    return repr(row["keys"])


@dataclass(frozen=True)
class _Part:
    viewer: Viewer
    query: Json
    result: Json
    groupings: Sequence[Grouping]
    rows: Mapping[str, Json]

    @property
    def aggregator(self) -> str:
        return str(self.query.get("measure") or COUNT).strip().partition(":")[2] or "sum"

    @property
    def adds_up(self) -> bool:
        repeats = any(grouping.repeats_records for grouping in self.groupings)
        return self.aggregator == "sum" and not repeats and not self.query.get("running")

    def condition(self, row: Json) -> Domain:
        levels = zip(self.groupings, row["keys"], strict=True)
        return Domain.AND(it.domain(self.viewer, it.read_key(key)) for it, key in levels)

    def value_in(self, row: Json) -> float | None:
        nothing = 0 if self.aggregator in ("sum", "count_distinct") else None
        return self.rows.get(_id_of(row), {"value": nothing})["value"]

    def share_of(self, row: Json) -> Result:
        if own := self.rows.get(_id_of(row)):
            return {key: own[key] for key in ("value", "count", "domain")}
        domain = self.result["domain"] + as_json(self.condition(row))
        return {"value": self.value_in(row), "count": 0, "domain": domain}


def _part(viewer: Viewer, asked: Any, result: Json) -> _Part:
    query = result.get("query", asked)
    model = viewer.env[query["model"].strip()]
    groupings = [bind_level(viewer, model, spec) for spec in parse_groupby(query["groupby"])]
    return _Part(viewer, query, result, groupings, {_id_of(row): row for row in result["rows"]})


class FormulaRows:
    def __init__(self, viewer: Viewer, query: FormulaQuery, parts: Mapping[str, Json]) -> None:
        self._query, self._arithmetic = query, Arithmetic(viewer, query, parts)
        self._parts = {name: _part(viewer, query.queries[name], it) for name, it in parts.items()}
        self._check_groupings()
        # The longest list first, since it tells most about the order of the keys.
        longest_first = sorted(self._parts.values(), key=lambda part: -len(part.rows))
        groups: dict[str, Json] = {}
        for part in longest_first:
            groups |= {key: row for key, row in part.rows.items() if key not in groups}
        ranked = self._ranked([self._valued(row) for row in groups.values()])
        self._shown, self._unshown = ranked[: query.limit], ranked[query.limit or len(ranked) :]
        if len(self._shown) > limits.ROWS_PER_RESULT:
            raise over_limit(_lt("At most %s groups can be compared.", limits.ROWS_PER_RESULT))

    def _check_groupings(self) -> None:
        kinds = [
            [(it.relation, it.relation or it.granularity or it.field.type) for it in part.groupings]
            for part in self._parts.values()
        ]
        for name, own in zip(self._parts, kinds, strict=True):
            if own != kinds[0]:
                raise invalid(_lt("The figure “%s” is grouped by something else.", quoted(name)))

    def _valued(self, row: Json) -> Json:
        values = {name: part.value_in(row) for name, part in self._parts.items()}
        group = {key: row[key] for key in _OF_GROUP if key in row}
        return {**group, "value": self._arithmetic.of(values)}

    def _ranked(self, rows: list[Json]) -> list[Json]:
        """As plain queries are: dates, then the largest values. What has no value comes last."""
        specs = next(iter(self._parts.values())).groupings
        dates = [OrderTerm(at, False) for at, spec in enumerate(specs) if spec.granularity]
        places = {_id_of(row): at for at, row in enumerate(rows)}
        for term in reversed(self._query.order or (*dates, OrderTerm(None, True))):
            if term.level is not None and not specs[term.level].granularity:
                first: dict[str, int] = {}
                for row in sorted(rows, key=lambda row: places[_id_of(row)]):
                    first.setdefault(repr(row["keys"][term.level]), len(first))
                rows = sorted(rows, key=lambda row: first[repr(row["keys"][term.level])])
                continue
            ranks = [
                row["value"] if term.level is None else row["keys"][term.level] for row in rows
            ]
            pairs = [it for it in zip(ranks, rows, strict=True) if _is_set(it[0])]
            pairs.sort(key=lambda pair: pair[0], reverse=term.descending)
            unset = [row for rank, row in zip(ranks, rows, strict=True) if not _is_set(rank)]
            rows = [row for _rank, row in pairs] + unset
        return rows

    def _unshown_in(self, part: _Part) -> list[object]:
        if not self._unshown:
            return as_json(Domain(False))
        return part.result["domain"] + as_json(~Domain.OR(map(part.condition, self._shown)))

    @property
    def follow_ups(self) -> list[object]:
        """For the others of each part whose groups do not add up."""
        unset = dict.fromkeys(("groupby", "order", "compare", "running"))
        return [
            {**part.query, **unset, "domain": self._unshown_in(part)}
            for part in self._parts.values()
            if self._unshown and not part.adds_up
        ]

    def result(self, answers: Sequence[Result]) -> Result:
        first = next(iter(self._parts.values()))
        rows = [
            {**row, **_gathered({name: it.share_of(row) for name, it in self._parts.items()})}
            for row in self._shown
        ]
        result: Result = {"rows": rows, "levels": first.result["levels"]}
        if not self._query.limit:
            return result
        pending = iter(answers)
        shares: dict[str, Any] = {}
        for name, part in self._parts.items():
            if self._unshown and not part.adds_up:
                check_part(self._query, name, own := next(pending))
            else:
                rest = [it for row in self._unshown if (it := part.rows.get(_id_of(row)))]
                own = {key: round(sum(it[key] for it in rest), 9) for key in ("value", "count")}
            shares[name] = {key: own[key] for key in ("value", "count")}
            shares[name]["domain"] = self._unshown_in(part)
        values = {name: share["value"] for name, share in shares.items()}
        others = {f"others_{key}": value for key, value in _gathered(shares).items()}
        return {**result, **others, "others": self._arithmetic.of(values)}


def _is_set(rank: object) -> bool:
    return rank is not None and rank is not False


def _gathered(shares: Mapping[str, Any]) -> Result:
    count = max(share["count"] for share in shares.values())
    return {"count": count, "domain": next(iter(shares.values()))["domain"], "parts": dict(shares)}

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

from odoo import api, models
from odoo.api import Environment

from ...engine import Library, QueryError, Result, error_result, limits, refusal, too_many_queries
from .kind import TileKind
from .reading import Reading, is_tile_query, read, refusing_odd_shapes
from .ties import Ties
from .tile import Query, without


@dataclass(frozen=True)
class _OfRecord:
    """A plain query or a formula that has the key `record`."""

    filtered: Query
    record: Mapping[str, Any]

    def answer(self, _env: Environment, result: Result) -> Result:
        return result if "error" in result else {**result, "record": self.record}


class OwlboardMetrics(models.AbstractModel):
    _inherit = "owlboard.metrics"

    @api.model
    @api.readonly
    def evaluate(self, queries: Any) -> list[Result]:
        """Also takes figures of tiles and of records, which share their scans with all others."""
        if not isinstance(queries, (list, tuple)) or refusal(self.env):
            return super().evaluate(queries)
        kinds, library = (
            self.env["owlboard.tile"]._kinds(),
            self.env["owlboard.indicator"]._library(),
        )
        ties = Ties(self.env, library, _records_in(queries[: limits.QUERIES_PER_CALL]))
        reading = partial(_reading, kinds, library, ties)
        readings: dict[int, Any] = {
            at: reading(query) if at < limits.QUERIES_PER_CALL else too_many_queries()
            for at, query in enumerate(queries)
            if is_tile_query(query) or (isinstance(query, Mapping) and "record" in query)
        }
        plain = {
            at: readings[at].filtered if at in readings else query
            for at, query in enumerate(queries)
            if at not in readings or isinstance(readings[at], (Reading, _OfRecord))
        }
        computed = dict(zip(plain, super().evaluate(list(plain.values())), strict=True))
        return [
            self._result_of(readings[at], computed.get(at, {})) if at in readings else computed[at]
            for at in range(len(queries))
        ]

    def _result_of(
        self, reading: Reading | _OfRecord | QueryError | None, computed: Result
    ) -> Result:
        if isinstance(reading, QueryError):
            return error_result(self.env, reading)
        try:
            with refusing_odd_shapes():
                return reading.answer(self.env, computed) if reading else {"absent": True}
        except QueryError as error:
            return error_result(self.env, error)


def _records_in(queries: Iterable[Any]) -> Iterator[object]:
    for query in queries:
        holder = query.get("scope") if is_tile_query(query) else query
        if isinstance(holder, Mapping):
            yield holder.get("record")


def _reading(
    kinds: Mapping[str, TileKind], library: Library, ties: Ties, query: Any
) -> Reading | _OfRecord | QueryError | None:
    try:
        if is_tile_query(query):
            return read(kinds, library, ties, query)
        with refusing_odd_shapes():
            return _OfRecord(*ties.tied(without(query, "record"), query["record"]))
    except QueryError as error:
        return error

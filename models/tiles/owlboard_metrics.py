from collections.abc import Mapping
from functools import partial
from typing import Any

from odoo import api, models

from ...engine import Library, QueryError, Result, error_result, limits, refusal, too_many_queries
from .kind import TileKind
from .reading import Reading, is_tile_query, read, refusing_odd_shapes


class OwlboardMetrics(models.AbstractModel):
    _inherit = "owlboard.metrics"

    @api.model
    @api.readonly
    def evaluate(self, queries: Any) -> list[Result]:
        """Also takes figures of tiles, which share their scans with all the other queries."""
        if not isinstance(queries, (list, tuple)) or refusal(self.env):
            return super().evaluate(queries)
        kinds = self.env["owlboard.tile"]._kinds()
        reading = partial(_reading, kinds, self.env["owlboard.indicator"]._library())
        readings: dict[int, Any] = {
            at: reading(query) if at < limits.QUERIES_PER_CALL else too_many_queries()
            for at, query in enumerate(queries)
            if is_tile_query(query)
        }
        plain = {
            at: readings[at].filtered if at in readings else query
            for at, query in enumerate(queries)
            if at not in readings or isinstance(readings[at], Reading)
        }
        computed = dict(zip(plain, super().evaluate(list(plain.values())), strict=True))
        return [
            self._result_of(readings[at], computed.get(at, {})) if at in readings else computed[at]
            for at in range(len(queries))
        ]

    def _result_of(self, reading: Reading | QueryError | None, computed: Result) -> Result:
        if isinstance(reading, QueryError):
            return error_result(self.env, reading)
        try:
            with refusing_odd_shapes():
                return reading.answer(self.env, computed) if reading else {"absent": True}
        except QueryError as error:
            return error_result(self.env, error)


def _reading(
    kinds: Mapping[str, TileKind], library: Library, query: Any
) -> Reading | QueryError | None:
    try:
        return read(kinds, library, query)
    except QueryError as error:
        return error

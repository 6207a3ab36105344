from collections.abc import Callable, Mapping, Sequence
from typing import Any

from odoo import models
from odoo.tools.translate import LazyTranslate

from ...engine import Viewer, error_result, invalid, is_indicator_query
from ..tiles.tile import without
from .empty_rows import row_query, with_rows
from .targeting import NO_TARGET, Json, Targeting
from .traits import Traits

_lt = LazyTranslate(__name__)

# A list that names more people without a result is not read to its end.
_MOST_EMPTY_ROWS = 50


class OwlboardMetrics(models.AbstractModel):
    _inherit = "owlboard.metrics"

    def _answer(self, queries: Sequence[Any]) -> list[Json]:
        """Takes the key `target`, which the engine does not know."""
        asking = {
            at: it for at, it in enumerate(queries) if isinstance(it, Mapping) and "target" in it
        }
        plain = [without(it, "target") if at in asking else it for at, it in enumerate(queries)]
        results: list[Json] = super()._answer(plain)
        wanted = {}
        for at, query in asking.items():
            if "error" in results[at] or query["target"] is None or query["target"] is False:
                continue
            if query["target"] is True and is_indicator_query(query):
                wanted[at] = plain[at]
            else:
                refusal = invalid(_lt("“target” is true or false, and only an indicator has one."))
                kept = {key: it for key, it in results[at].items() if key == "freshness"}
                results[at] = kept | error_result(self.env, refusal)
        if wanted:
            self._add_targets(wanted, results, super()._answer)
        return results

    def _add_targets(
        self,
        queries: dict[int, Json],
        results: list[Json],
        answer: Callable[[list[Json]], list[Json]],
    ) -> None:
        viewer = Viewer(self.env)
        library = viewer.env["owlboard.indicator"]._library()
        stored = viewer.env["owlboard.target"]._of_indicators(
            {it["indicator"] for it in queries.values()}
        )
        targetings = {}
        for at, query in queries.items():
            key = query["indicator"]
            if key in stored:
                traits = Traits(viewer.env, library, key)
                targetings[at] = Targeting(viewer, traits, stored[key], query, results[at])
            else:
                rows = [row | NO_TARGET for row in results[at]["rows"]]
                results[at] = {**results[at], **NO_TARGET, "rows": rows}
        missing = {at: it.without_result()[:_MOST_EMPTY_ROWS] for at, it in targetings.items()}
        asked = [row_query(queries[at], key) for at, keys in missing.items() for key in keys]
        answers = iter(answer(asked) if asked else ())
        for at, targeting in targetings.items():
            empty = {key: next(answers) for key in missing[at]}
            result = with_rows(viewer, queries[at], results[at], empty)
            rows = list(map(targeting.of_row, result["rows"]))
            results[at] = {**result, **targeting.total(), "rows": rows}

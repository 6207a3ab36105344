import time
from collections.abc import Sequence
from typing import Any

from odoo import api, models
from odoo.tools import ormcache

from ...engine import Viewer, limits, part_of, refusal
from ..indicators.library import keys_in
from . import change_log
from .crowd import Crowd
from .query_models import models_of_queries, queries_of_tile

Results = list[dict[str, Any]]


class OwlboardMetrics(models.AbstractModel):
    _inherit = "owlboard.metrics"

    @api.model
    @api.readonly
    def evaluate(self, queries: Any) -> Results:
        started = time.monotonic()
        results: Results = super().evaluate(queries)
        if fresh := [result["freshness"] for result in results if "freshness" in result]:
            crowd = self._crowd()
            if self.env.context.get("owlboard_background"):
                crowd.note(self.env.uid, time.monotonic() - started)
            rest_ms = round(crowd.rest_for(self.env.uid) * 1000)
            for freshness in fresh:
                freshness["rest_ms"] = max(freshness["rest_ms"], rest_ms)
        return results

    @ormcache(cache="stable")
    def _crowd(self) -> Crowd:
        return Crowd()

    def _answer(self, queries: Sequence[object]) -> Results:
        """With `owlboard_live` in the context, each result names the models to listen to."""
        is_lagging = False
        if getattr(self.env.cr, "readonly", False):
            _transaction, is_replica, own = change_log.read(self.env.cr)
            if is_replica:
                with self.pool.cursor() as cr:
                    latest = change_log.read(cr)[2]
                    is_lagging = part_of(latest, None) != part_of(own, None)
                    # Users see their own changes at once, wherever that takes.
                    is_own = part_of(latest, self.env.uid) != part_of(own, self.env.uid)
                    if is_lagging and (is_own or self.env.context.get("owlboard_fresh")):
                        return self.with_env(self.env(cr=cr))._answer(queries)
        results: Results = super()._answer(queries)
        if self.env.context.get("owlboard_live") and not refusal(self.env):
            self._add_sources(queries, results, is_lagging)
        return results

    def _add_sources(self, queries: Sequence[object], results: Results, is_lagging: bool) -> None:
        viewer = Viewer(self.env)
        left_out = self.env["owlboard.live"]._watch_list().left_out
        for query, result in zip(queries[: limits.QUERIES_PER_CALL], results, strict=False):
            further = [it.get("query") for it in result.get("also", ())]
            names = models_of_queries(viewer, queries_of_tile(result.get("query", query), further))
            if keys_in(query):
                names.add("owlboard.indicator")
            if "target" in result:
                names.add("owlboard.target")
            result["sources"] = sorted(
                name for name in names if viewer.env[name].has_access("read")
            )
            if left_out.intersection(result["sources"]):
                result["is_polled"] = True
            result["freshness"]["is_behind"] |= is_lagging

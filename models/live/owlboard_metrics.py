from collections.abc import Sequence
from typing import Any, cast

from odoo import api, models

from ...engine import limits
from ...engine.cache import own_part
from ...engine.evaluation import refusal
from ...engine.viewer import Viewer
from .query_models import models_of_queries, queries_of_tile

Results = list[dict[str, Any]]


class OwlboardMetrics(models.AbstractModel):
    _inherit = "owlboard.metrics"

    @api.model
    @api.readonly
    def evaluate(self, queries: object) -> Results:
        """With `owlboard_live` in the context, each result names the models to listen to."""
        is_lagging = False
        is_readonly = getattr(self.env.cr, "readonly", False)
        if is_readonly and (own := self.env["owlboard.change"]._seen()).is_replica:
            with self.pool.cursor() as cr:
                latest = self.env["owlboard.change"]._seen(cr).version
                # Users see their own changes at once, wherever that takes.
                is_own = own_part(latest, self.env.uid) != own_part(own.version, self.env.uid)
                if is_own or (latest != own.version and self.env.context.get("owlboard_fresh")):
                    return self.with_env(self.env(cr=cr)).evaluate(queries)
                is_lagging = latest != own.version
        results: Results = super().evaluate(queries)
        if self.env.context.get("owlboard_live") and not refusal(self.env):
            self._add_sources(cast("Sequence[object]", queries), results, is_lagging)
        return results

    def _add_sources(self, queries: Sequence[object], results: Results, is_lagging: bool) -> None:
        viewer = Viewer(self.env)
        for query, result in zip(queries[: limits.QUERIES_PER_CALL], results, strict=False):
            names = models_of_queries(viewer, queries_of_tile(query))
            result["sources"] = sorted(
                name for name in names if viewer.env[name].has_access("read")
            )
            result["freshness"]["is_behind"] |= is_lagging

from collections.abc import Sequence
from typing import cast

from odoo import api, models

from ...engine import limits
from ...engine.evaluation import refusal
from ...engine.viewer import Viewer
from .query_models import models_of_queries, queries_of_tile


class OwlboardMetrics(models.AbstractModel):
    _inherit = "owlboard.metrics"

    @api.model
    @api.readonly
    def evaluate(self, queries: object) -> list[dict[str, object]]:
        """With `owlboard_live` in the context, each result names the models to listen to."""
        results: list[dict[str, object]] = super().evaluate(queries)
        if not self.env.context.get("owlboard_live") or refusal(self.env):
            return results
        viewer = Viewer(self.env)
        for index, query in enumerate(cast("Sequence[object]", queries)[: limits.QUERIES_PER_CALL]):
            names = models_of_queries(viewer, queries_of_tile(query))
            sources = sorted(name for name in names if viewer.env[name].has_access("read"))
            results[index] = {**results[index], "sources": sources}
        return results

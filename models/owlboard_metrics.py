from odoo import api, models
from odoo.exceptions import UserError

from ..engine.evaluation import evaluate
from ..engine.result import Result


class OwlboardMetrics(models.AbstractModel):
    _name = "owlboard.metrics"
    _description = "Owlboard Metric Engine"

    @api.model
    @api.readonly
    def evaluate(self, queries: object) -> list[Result]:
        """One result for each query, in order, as the current user. See docs/engine.md."""
        if not isinstance(queries, (list, tuple)):
            raise UserError(self.env._("The queries must be given as a list."))
        return evaluate(self.env, queries)

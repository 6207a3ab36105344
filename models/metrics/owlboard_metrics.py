from collections.abc import Callable, Sequence
from typing import TypeVar

from odoo import api, models
from odoo.exceptions import AccessError, UserError
from odoo.tools import ormcache

from ...engine import (
    CacheBacking,
    Description,
    QueryError,
    Result,
    Tables,
    Viewer,
    describe_model,
    evaluate,
    read_tables,
    readable_models,
    refusal,
)

T = TypeVar("T")


class OwlboardMetrics(models.AbstractModel):
    _name = "owlboard.metrics"
    _description = "Owlboard Metric Engine"

    @api.model
    @api.readonly
    def evaluate(self, queries: object) -> list[Result]:
        """One result for each query, as the current user. See docs/reference/engine.md."""
        if not isinstance(queries, (list, tuple)):
            raise UserError(self.env._("The queries must be given as a list."))
        return self._answer(queries)

    def _answer(self, queries: Sequence[object]) -> list[Result]:
        """The step to override for whatever must see plain queries, and no figures of tiles."""
        library = self.env["owlboard.indicator"]._library()
        shelf = self.env["owlboard.kept"]._shelf()
        results = evaluate(self.env, queries, self._cache_backing, library, shelf)
        self.env["owlboard.question"]._note(queries, shelf)
        return results

    def _cache_backing(self, env: api.Environment) -> CacheBacking:
        log = env["owlboard.change"]
        return CacheBacking(log._store(), log._seen(), self._tables())

    @api.model
    @api.readonly
    def readable_models(self) -> list[Description]:
        """The business models that the current user can ask about."""
        return self._as_viewer(readable_models)

    @api.model
    @api.readonly
    def describe(self, model: object) -> Description:
        """The measures, groupings and dates of a model that the current user can use."""
        return self._as_viewer(lambda viewer: describe_model(viewer, str(model)))

    @ormcache(cache="stable")
    def _tables(self) -> Tables:
        return read_tables(self.env)

    def _as_viewer(self, work: Callable[[Viewer], T]) -> T:
        viewer = Viewer(self.env)
        try:
            if refused := refusal(viewer.env):
                raise refused
            return work(viewer)
        except QueryError as error:
            if error.code == "access":
                raise AccessError(error.text(viewer.env)) from error
            raise UserError(error.text(viewer.env)) from error

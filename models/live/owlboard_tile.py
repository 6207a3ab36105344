from collections.abc import Iterable
from typing import Literal

from odoo import api, fields, models
from odoo.api import Self, ValuesType

from ...engine import Viewer
from ..indicators.library import source_queries
from .query_models import Query, models_of_queries, queries_of_tile


class OwlboardTile(models.Model):
    _inherit = "owlboard.tile"

    # Stored, so that one user's large tiles cost nobody else the time to read them.
    source_models = fields.Char(
        compute="_compute_source_models",
        store=True,
        prefetch=False,
        groups=fields.NO_ACCESS,
        help="The models that the tile reads, with spaces between them.",
    )

    @api.depends("kind", "query", "options")
    def _compute_source_models(self) -> None:
        viewer = Viewer(self.env["owlboard.live"]._as_nobody().env)
        kinds, library = self._kinds(), self._library()

        def models_of(queries: Iterable[Query]) -> set[str]:
            plain = (it for query in queries for it in source_queries(library, query))
            return models_of_queries(viewer, plain)

        for tile in self:
            own = models_of(queries_of_tile(tile.query))
            # In a kind that only the browser knows, any option may hold a query.
            more = (
                tile._watched(library)
                if tile.kind in kinds
                else queries_of_tile(tile.query, tile.options)
            )
            others = models_of(more) - own
            tile.source_models = " ".join([*sorted(own), *sorted(others)])

    def _register_hook(self) -> None:
        super()._register_hook()
        # An app that comes or goes changes where fields lead. Other loads must not write.
        if self.pool.updated_modules and not self.pool.ready:
            tiles = self.search([])  # pylint: disable=no-search-all
            self.env.add_to_compute(self._fields["source_models"], tiles)

    @api.model_create_multi
    def create(self, vals_list: list[ValuesType]) -> Self:
        with self.env["owlboard.live"]._changing_watched_models(bool(vals_list)):
            return super().create(vals_list)

    def write(self, vals: ValuesType) -> Literal[True]:
        matters = bool(self and vals.keys() & {"board_id", "kind", "query", "options"})
        with self.env["owlboard.live"]._changing_watched_models(matters):
            return super().write(vals)

    def unlink(self) -> Literal[True]:
        with self.env["owlboard.live"]._changing_watched_models(bool(self)):
            return super().unlink()

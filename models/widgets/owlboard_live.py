from odoo import api, models

from ...engine import Viewer
from ..indicators.library import source_queries
from ..live.query_models import models_of_queries, queries_of_tile
from .tile_nodes import Options, options_in_views


def _paths(options: Options) -> list[str]:
    """Its groupings, which may be one text, and its link."""
    given = options.get("groupby")
    groupby = given if isinstance(given, (list, tuple)) else str(given).split(",")
    return [str(path).strip() for path in (*groupby, options.get("link"))]


class OwlboardLive(models.AbstractModel):
    _inherit = "owlboard.live"

    @api.model
    def _watched_models(self) -> set[str]:
        """A tile in a view is on no board, and must be as live as one that is."""
        library = self.env["owlboard.indicator"]._library()
        queries = [
            source
            for options in options_in_views(self.env)
            for query in queries_of_tile({**options, "groupby": _paths(options)})
            for source in source_queries(library, query)
        ]
        own = models_of_queries(Viewer(self.env), queries) if queries else set()
        return super()._watched_models() | own

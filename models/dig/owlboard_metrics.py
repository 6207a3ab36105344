from typing import Any

from odoo import api, models
from odoo.tools.translate import LazyTranslate

from ...engine import Library, Viewer, invalid
from ..arguments import check_storable
from ..tiles.reading import read, refusing_odd_shapes
from ..tiles.ties import Ties
from ..tiles.tile import NO_COMPARISON, Query, without
from .change import Change
from .dimensions import dimensions_for, parts_in

_lt = LazyTranslate(__name__)


class OwlboardMetrics(models.AbstractModel):
    _inherit = "owlboard.metrics"

    @api.model
    @api.readonly
    def get_splits(self, tile: Any, scope: Any = None) -> list[dict[str, object]]:
        """What a tile's figure can be split by in that scope, likeliest first."""
        check_storable(self.env, [tile, scope])

        def splits(viewer: Viewer) -> list[dict[str, object]]:
            library = self.env["owlboard.indicator"]._library()
            with refusing_odd_shapes():
                query = self._query_of(library, {"tile": tile, "scope": scope, "figure": "main"})
                parts = list(parts_in(library, query))
                return [it.as_json() for it in dimensions_for(viewer, library, parts)]

        return self._as_viewer(splits)

    @api.model
    @api.readonly
    def explain_change(self, tile: Any, scope: Any = None, groupby: Any = None) -> dict[str, Any]:
        """What each group adds to the change of a tile's figure. See docs/reference/digging.md."""
        check_storable(self.env, [tile, scope, groupby])

        def explanation(viewer: Viewer) -> dict[str, Any]:
            library = self.env["owlboard.indicator"]._library()
            with refusing_odd_shapes():
                # Whoever asks what changed wants a comparison, even where the tile shows none.
                own = {**tile, "options": {**(tile.get("options") or {}), "compare": True}}
                given = scope or {}
                within = (
                    without(given, "compare") if given.get("compare") == NO_COMPARISON else given
                )
                request = {"tile": own, "scope": within, "figure": "compared"}
                query = self._query_of(library, request)
            return Change(viewer, library, self.evaluate, request, query).explained(groupby)

        return self._as_viewer(explanation)

    def _query_of(self, library: Library, request: Query) -> Query:
        ties = Ties(self.env, self.env["owlboard.indicator"]._library())
        reading = read(self.env["owlboard.tile"]._kinds(), library, ties, request)
        if reading is None:
            raise invalid(_lt("This tile has no figure."))
        return without(reading.filtered, "target")

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

from odoo import api, models
from odoo.api import SUPERUSER_ID, Self
from odoo.tools import SQL, ormcache

from ...engine.viewer import Viewer
from .query_models import models_of_queries, queries_of_tile
from .watch_list import WatchList, watch_list

_BEFORE = "web_owlboard.watched_before"
# The cache that Odoo empties least often. It tells every worker when it does.
_CACHE = "stable"


class OwlboardLive(models.AbstractModel):
    _name = "owlboard.live"
    _description = "Owlboard Change Signals"

    @api.model
    def _watched_models(self) -> set[str]:
        """The models whose changes are signalled. Override it to add some.

        It runs as the superuser and is cached: see `_changing_watched_models`.
        """
        tiles = self.env["owlboard.tile"]
        definitions = self.env.execute_query(
            SQL(
                "SELECT DISTINCT query, options FROM owlboard_tile",
                to_flush=[tiles._fields["query"], tiles._fields["options"]],
            )
        )
        queries = [found for row in definitions for found in queries_of_tile(*row)]
        # Walls and pins follow the boards themselves.
        own = ("owlboard.board", "owlboard.tile", "owlboard.todo")
        return {*own, *models_of_queries(Viewer(self.env), queries)}

    @contextmanager
    def _changing_watched_models(self) -> Iterator[None]:
        """Wrap it around a change to whatever `_watched_models` reads."""
        if not self.pool.ready:  # every worker is about to load a new registry
            yield
            return
        before = self._watch_list().models
        yield
        precommit = self.env.cr.precommit
        if _BEFORE not in precommit.data:
            precommit.data[_BEFORE] = before
            precommit.add(self._forget_outdated_list)

    def _forget_outdated_list(self) -> None:
        if self.env.cr.precommit.data.pop(_BEFORE) != self._as_nobody()._watched_models():
            self._forget_list()

    def _forget_list(self) -> None:
        if self.pool.ready:
            forget = partial(self.pool.clear_cache, _CACHE)
            forget()
            # Until then, other threads can fill the cache from what was there before.
            self.env.cr.postcommit.add(forget)

    @ormcache(cache=_CACHE)
    def _watch_list(self) -> WatchList:
        live = self._as_nobody()
        return watch_list(live.env, live._watched_models())

    def _as_nobody(self) -> Self:
        # Configuration: the list covers everybody's tiles, and must not depend on who asks.
        return self.with_env(self.env(user=SUPERUSER_ID, context={}))

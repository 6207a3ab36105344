"""Which watched models a change to a table reaches: reports on it, and rows deleted with it."""

import logging
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from odoo.api import Environment
from odoo.models import BaseModel
from odoo.tools import SQL

_logger = logging.getLogger(__name__)

Change = tuple[str, bool]  # a model, and whether records of it were deleted


@dataclass(frozen=True)
class WatchList:
    models: frozenset[str]
    triggers: Mapping[Change, set[str]]

    def affected_by(self, changes: Iterable[Change]) -> set[str]:
        return {name for change in changes for name in self.triggers.get(change, ())}


def watch_list(env: Environment, names: set[str]) -> WatchList:
    schema = _Schema(env)
    triggers: dict[Change, set[str]] = defaultdict(set)
    for name in names & env.registry.keys():
        sources = _closure({name}, schema.sources)
        for source in sources:
            triggers[source, False].add(name)
        for owner in _closure(sources, schema.owners):
            triggers[owner, True].add(name)
    return WatchList(frozenset(names), dict(triggers))


def _closure(start: set[str], neighbours: Callable[[str], Iterable[str]]) -> set[str]:
    found, pending = set(start), list(start)
    while pending:
        new = set(neighbours(pending.pop())) - found
        found |= new
        pending += new
    return found


class _Schema:
    def __init__(self, env: Environment) -> None:
        # With several currencies, reports would first build a table of rates.
        self._env = env(context={"allowed_company_ids": env.company.ids})

    def owners(self, name: str) -> set[str]:
        """The models whose deletion cascades to this one, inside PostgreSQL."""
        return {
            str(field.comodel_name)
            for field in self._env[name]._fields.values()
            if field.type == "many2one"
            and field.store
            and getattr(field, "ondelete", None) == "cascade"
        }

    def sources(self, name: str) -> set[str]:
        model = self._env[name]
        if model._depends or model._auto:
            return set(model._depends) & self._env.registry.keys()
        try:
            with self._env.cr.savepoint(flush=False):
                words = self._words_of(model)
        except Exception:
            # It runs in someone's commit, which another addon's broken report must not stop.
            _logger.warning("Cannot tell which models %s reads", name, exc_info=True)
            return set()
        return {source for word in words for source in self._models_by_table.get(word, ())}

    def _words_of(self, report: BaseModel) -> set[str]:
        """Those of its SQL, and of the views that it reads. One too many only costs a refresh."""
        query = report._table_query or report._table
        words: set[str] = set()
        texts = [query.code if isinstance(query, SQL) else query]
        while new := set(re.findall(r"\w+", " ".join(texts).lower())) - words:
            words |= new
            self._env.cr.execute(
                SQL(
                    "SELECT definition FROM pg_views "
                    "WHERE schemaname = current_schema AND viewname IN %s",
                    tuple(new),
                )
            )
            texts = [definition for (definition,) in self._env.cr.fetchall()]
        return words

    @cached_property
    def _models_by_table(self) -> dict[str, set[str]]:
        tables: dict[str, set[str]] = defaultdict(set)
        for name in self._env.registry:
            model = self._env[name]
            if model._auto and not model._abstract:
                tables[model._table].add(name)
                for field in model._fields.values():
                    if field.type == "many2many" and field.store:
                        tables[getattr(field, "relation", "")] |= {name, str(field.comodel_name)}
        return tables

"""Which watched models a change to a table reaches: reports on it, and rows deleted with it."""

import logging
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

from odoo.api import Environment

from ...engine import Touch
from .query_models import models_of_rules
from .touches import ForeignKeys, Touches, foreign_keys

_logger = logging.getLogger(__name__)

Change = tuple[str, bool]  # a model, and whether records of it were deleted

# The list has a version of its own, in the log of changes under this name.
THE_LIST = "owlboard.live"
# Rights decide whose tiles count, and a record rule can lead to a further model.
_RIGHTS = ("res.groups", "ir.model.access", "ir.rule")


def alters_list(changes: Iterable[Change]) -> bool:
    return any(
        name in (THE_LIST, *_RIGHTS) or (deleted and name == "res.users")
        for name, deleted in changes
    )


@dataclass(frozen=True)
class WatchList:
    models: frozenset[str]
    left_out: frozenset[str]  # tiles read them, but they are over a limit
    triggers: Mapping[Change, set[str]]
    # The models whose changes are logged for the cache, and which of them each change reaches.
    recorded: frozenset[str]
    tables: Mapping[Change, set[str]]
    # Those among them that are kept in parts, whose records and fields are logged too.
    tracked: frozenset[str]
    foreign_keys: ForeignKeys
    version: int | None = None

    def touched_by(self, touches: Touches) -> list[Touch]:
        return touches.of(self.tracked, self.foreign_keys) if self.tracked else []

    def affected_by(self, changes: Iterable[Change]) -> set[str]:
        return {name for change in changes for name in self.triggers.get(change, ())}

    def tables_changed_by(self, changes: Iterable[Change]) -> set[str]:
        return {name for change in changes for name in self.tables.get(change, ())}


def watch_list(
    env: Environment, names: set[str], left_out: frozenset[str], tracked: set[str]
) -> WatchList:
    schema = _Schema(env)
    sources = {name: _closure({name}, schema.sources) for name in names & env.registry.keys()}
    recorded = {"res.currency.rate"}.union(tracked, *sources.values())
    recorded |= models_of_rules(env, recorded)
    triggers = schema.triggers(sources)
    tables = schema.triggers({name: {name} for name in recorded})
    return WatchList(
        frozenset(names),
        left_out - names,
        triggers,
        frozenset(recorded),
        tables,
        frozenset(tracked),
        foreign_keys(env, tracked),
    )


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

    def triggers(self, sources: Mapping[str, set[str]]) -> dict[Change, set[str]]:
        triggers: dict[Change, set[str]] = defaultdict(set)
        for name, own in sources.items():
            for source in own:
                triggers[source, False].add(name)
            linked = own.union(*(self._linked(source, "set null") for source in own))
            for owner in _closure(linked, lambda model: self._linked(model, "cascade")):
                triggers[owner, True].add(name)
        return dict(triggers)

    def _linked(self, name: str, on_delete: str) -> set[str]:
        """The models whose deletion changes this one, inside PostgreSQL."""
        return {
            str(field.comodel_name)
            for field in self._env[name]._fields.values()
            if field.type == "many2one"
            and field.store
            and getattr(field, "ondelete", None) == on_delete
        }

    def sources(self, name: str) -> set[str]:
        model = self._env[name]
        if model._depends or model._auto:
            return set(model._depends) & self._env.registry.keys()
        try:
            with self._env.cr.savepoint(flush=False):
                if hasattr(model, "_models_read"):
                    return set(model._models_read())
                return self._env["owlboard.metrics"]._tables().models_in(model._table_sql.code)
        except Exception:
            # It runs in someone's commit, which another addon's broken report must not stop.
            _logger.warning("Cannot tell which models %s reads", name, exc_info=True)
            return set()

"""Which records and fields a transaction has changed, for the figures that are kept in parts."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import count
from typing import Literal

from odoo.api import Environment
from odoo.tools import SQL

from ...engine import Touch

Kind = Literal["created", "written", "deleted"]
Ids = set[int] | None  # None stands for any record

# Above this, a bulk change counts as one of the whole table.
MOST_IDS = 20_000
_ALWAYS_WRITTEN = ("write_date", "write_uid")

_serials = count(-1, -1)  # those of the log are positive


@dataclass(frozen=True)
class ForeignKey:
    """By which deleting a record changes others, inside PostgreSQL."""

    model: str
    field: str
    cascades: bool


ForeignKeys = Mapping[str, Collection[ForeignKey]]  # by the model that they lead to


@dataclass
class Touches:
    ids: dict[tuple[str, Kind], Ids] = field(default_factory=dict)
    fields: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    # Written in records that are not known.
    everywhere: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    # The keys along which every deletion from a model has been followed to its records.
    followed: dict[str, frozenset[ForeignKey]] = field(default_factory=dict)
    serial: int = 0

    def add(self, model: str, kind: Kind, ids: Iterable[int] | None) -> None:
        self.serial = next(_serials)
        known = self.ids.setdefault((model, kind), set())
        if known is not None and ids is not None:
            known.update(ids)
        if ids is None or (known and len(known) > MOST_IDS):
            self.ids[model, kind] = None

    def add_write(self, model: str, names_by_id: Mapping[int, Iterable[str]]) -> None:
        """Not of new records, or a new contact's fields would count as changed in its company."""
        if older := names_by_id.keys() - (self.ids.get((model, "created")) or set()):
            self.add(model, "written", older)
            self.fields[model].update(_ALWAYS_WRITTEN, *(names_by_id[it] for it in older))
        self.serial = next(_serials)

    def add_deletion(
        self, model: str, ids: Iterable[int] | None, followed: frozenset[ForeignKey]
    ) -> None:
        self.add(model, "deleted", ids)
        self.followed[model] = self.followed.get(model, followed) & followed

    def absorb(self, other: "Touches") -> None:
        for (model, kind), ids in other.ids.items():
            if kind == "deleted":
                self.add_deletion(model, ids, other.followed[model])
            else:
                self.add(model, kind, ids)
        for own, given in ((self.fields, other.fields), (self.everywhere, other.everywhere)):
            for model, names in given.items():
                own[model] |= names

    def of(self, tracked: Collection[str], keys: ForeignKeys) -> list[Touch]:
        """With what PostgreSQL has done along foreign keys."""
        touches = (*self._direct(), *self._along(keys))
        return [touch for touch in touches if touch.model in tracked]

    def _direct(self) -> Iterator[Touch]:
        for (model, kind), ids in self.ids.items():
            if ids is None or ids:
                names = self.fields[model] if kind == "written" else ()
                yield Touch(self.serial, model, kind, names, ids)
        for model, names in self.everywhere.items():
            yield Touch(self.serial, model, "written", names, None)

    def _along(self, keys: ForeignKeys) -> Iterator[Touch]:
        """Also keys that forbid a deletion: a merge has pointed those elsewhere by raw SQL."""
        pending, gone = list(self.followed.items()), set()
        changed: dict[str, set[str]] = defaultdict(set)
        while pending:
            model, followed = pending.pop()
            for key in keys.get(model, ()):
                if not key.cascades:
                    changed[key.model].add(key.field)
                elif key not in followed and key.model not in gone:
                    gone.add(key.model)
                    pending.append((key.model, frozenset()))
        yield from (Touch(self.serial, it, "deleted", (), None) for it in sorted(gone))
        yield from (Touch(self.serial, it, "written", own, None) for it, own in changed.items())


def foreign_keys(env: Environment, tracked: Collection[str]) -> ForeignKeys:
    """Those of the tracked models, and those by which a record that they link to can go."""
    keys: dict[str, list[ForeignKey]] = defaultdict(list)
    seen, pending = set(tracked), list(tracked)
    while pending:
        name = pending.pop()
        for link in env[name]._fields.values() if env[name]._auto else ():
            cascades = getattr(link, "ondelete", None) == "cascade" and not link.company_dependent
            if link.type == "many2one" and link.store and (cascades or name in tracked):
                target = str(link.comodel_name)
                keys[target].append(ForeignKey(name, link.name, cascades))
                pending += {target} - seen
                seen.add(target)
    return dict(keys)


def follow_deletion(
    env: Environment, model: str, ids: Collection[int], tracked: Collection[str], keys: ForeignKeys
) -> Touches:
    """Before it happens: the records that will go with these, as an order's lines do."""
    touches, pending = Touches(), [(model, set(ids))]
    while pending:
        name, own = pending.pop()
        cascades = [it for it in keys.get(name, ()) if it.cascades and it.model in tracked]
        followed = frozenset(cascades if len(own) <= MOST_IDS else ())
        touches.add_deletion(name, own, followed)
        if followed:
            env.flush_all()
        for key in followed:
            table, column = map(SQL.identifier, (env[key.model]._table, key.field))
            env.cr.execute(SQL("SELECT id FROM %s WHERE %s = ANY(%s)", table, column, list(own)))
            known = touches.ids.get((key.model, "deleted"), set())
            if known is not None and (new := {row[0] for row in env.cr.fetchall()} - known):
                pending.append((key.model, new))
    return touches

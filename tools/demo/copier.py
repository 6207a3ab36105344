"""Copies rows that Odoo itself has made, because the ORM needs minutes for two years of trade."""

import json
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Any

from odoo.api import Environment
from odoo.tools import SQL

Row = dict[str, Any]
Key = tuple[str, int]  # a model and an id


@dataclass
class Pattern:
    """Records that belong together. Each step, such as the delivery, gets a date of its own."""

    made_at: datetime
    rows: dict[Key, tuple[int, Row]] = field(default_factory=dict)  # with the step of each
    links: set[tuple[str, str, Key, str, Key]] = field(default_factory=set)  # of many2many fields


@contextmanager
def undone(env: Environment) -> Iterator[None]:
    """Patterns are made in here, and leave nothing behind."""
    with env.cr.savepoint() as savepoint:
        yield
        savepoint.rollback()


def pattern_of(*steps: list[Any]) -> Pattern:
    env = steps[0][0].env
    env.flush_all()
    pattern = Pattern(env.cr.now())
    for step, recordsets in enumerate(steps):
        for records in filter(None, recordsets):
            table, ids = SQL.identifier(records._table), tuple(records.ids)
            query = SQL("SELECT to_jsonb(it) FROM %s AS it WHERE id IN %s", table, ids)
            for (row,) in env.execute_query(query):
                values = {name: value for name, value in row.items() if value is not None}
                pattern.rows[records._name, row["id"]] = step, values
            pattern.links |= _links(records)
    return pattern


def _links(records: Any) -> set[tuple[str, str, Key, str, Key]]:
    found, seen = set(), set()
    for link in records._fields.values():
        # A task's personal stages are a further column in the table of its assignees.
        if link.type == "many2many" and link.store and link.relation not in seen:
            seen.add(link.relation)
            names = map(SQL.identifier, (link.column1, link.column2, link.relation, link.column1))
            query = SQL("SELECT %s, %s FROM %s WHERE %s IN %s", *names, tuple(records.ids))
            for own, other in records.env.execute_query(query):
                ends = (
                    (link.column1, (records._name, own)),
                    (link.column2, (link.comodel_name, other)),
                )
                first, second = sorted(ends)
                found.add((link.relation, *first, *second))
    return found


class Copier:
    def __init__(self, env: Environment) -> None:
        self._env = env
        self._rows: dict[str, list[Row]] = defaultdict(list)
        self._last_ids: dict[str, int] = {}

    def replicate(
        self, pattern: Pattern, moments: list[datetime], swaps: Mapping[Key, int] | None = None
    ) -> dict[Key, Row]:
        """Gives the new rows by their originals. They can be changed until they are saved."""
        ids = {**(swaps or {}), **{key: self._new_id(key[0]) for key in pattern.rows}}
        copies = {}
        for (model, old_id), (step, row) in pattern.rows.items():
            copy = self._moved(model, row, ids, moments[step], pattern.made_at)
            copies[model, old_id] = copy | {"id": ids[model, old_id]}
            self._rows[self._env[model]._table].append(copies[model, old_id])
        for table, column, key, other_column, other in pattern.links:
            row = {column: ids.get(key, key[1]), other_column: ids.get(other, other[1])}
            self._rows[table].append(row)
        return copies

    def replicate_one(
        self,
        pattern: Pattern,
        moment: datetime,
        swaps: Mapping[Key, int] | None = None,
        **values: object,
    ) -> Row:
        row = next(iter(self.replicate(pattern, [moment], swaps).values()))
        row.update(values)
        return row

    def _moved(
        self, model: str, row: Row, ids: Mapping[Key, int], moment: datetime, made_at: datetime
    ) -> Row:
        fields, copy = self._env[model]._fields, dict(row)
        days = timedelta(days=(moment.date() - made_at.date()).days)
        for name, value in row.items():
            kind = getattr(fields.get(name), "type", None)
            if kind == "many2one":
                copy[name] = ids.get((str(fields[name].comodel_name), value), value)
            elif kind == "date":
                copy[name] = (datetime.fromisoformat(value) + days).date()
            elif kind == "datetime":
                later = (datetime.fromisoformat(value[:19]).date() - made_at.date()).days
                copy[name] = moment + timedelta(days=later)
        return copy

    def _new_id(self, model: str) -> int:
        table = self._env[model]._table
        if table not in self._last_ids:
            [(self._last_ids[table],)] = self._env.execute_query(
                SQL("SELECT nextval(%s)", f"{table}_id_seq")
            )
        self._last_ids[table] += 1
        return self._last_ids[table]

    def save(self) -> None:
        cr = self._env.cr
        # Rows refer to each other in circles, so no order of tables would do.
        cr.execute("SET LOCAL session_replication_role = replica")
        for name, rows in self._rows.items():
            table, text = SQL.identifier(name), json.dumps(rows, default=str)
            source = SQL("jsonb_populate_recordset(NULL::%s, %s)", table, text)
            columns = SQL(", ").join(map(SQL.identifier, sorted(set().union(*rows))))
            cr.execute(
                SQL("INSERT INTO %s (%s) SELECT %s FROM %s", table, columns, columns, source)
            )
            cr.execute(SQL("ANALYZE %s", table))
        cr.execute("SET LOCAL session_replication_role = DEFAULT")
        for name, last in self._last_ids.items():
            cr.execute(SQL("SELECT setval(%s, %s)", f"{name}_id_seq", last))
        self._env.invalidate_all()

"""Many copies of a record that Odoo's own methods have made."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from odoo.api import Environment
from odoo.tools import SQL


def copy_rows(patterns: Any, rows: SQL, values: Mapping[str, SQL], which: SQL | None = None) -> int:
    """One copy for each row, of the only pattern or the one with that id. Gives the first id."""
    table = SQL.identifier(patterns._table)
    fields = patterns._fields.values()
    columns = [it.name for it in fields if it.store and it.column_type and it.name != "id"]
    with _without_indexes(patterns):
        [(first,)] = patterns.env.execute_query(
            SQL(
                """WITH made AS (INSERT INTO %s (%s) SELECT %s FROM %s, %s AS pattern
                    WHERE pattern.id IN %s AND %s RETURNING id) SELECT MIN(id) FROM made""",
                table,
                SQL(", ").join(map(SQL.identifier, columns)),
                SQL(", ").join(values.get(it, SQL.identifier("pattern", it)) for it in columns),
                *(rows, table, tuple(patterns.ids)),
                SQL("pattern.id = %s", which) if which else SQL("TRUE"),
            )
        )
    return int(first)


@contextmanager
def _without_indexes(model: Any) -> Iterator[None]:
    """Building an index afterwards is several times faster than adding to it row by row."""
    indexes = model.env.execute_query(
        SQL(
            """SELECT indexrelid::regclass::text, pg_get_indexdef(indexrelid) FROM pg_index
            WHERE indrelid = %s::regclass AND NOT indisunique""",
            model._table,
        )
    )
    for name, _definition in indexes:
        model.env.cr.execute(SQL("DROP INDEX %s", SQL.identifier(name.strip('"'))))
    yield
    model.env.cr.execute("SET LOCAL maintenance_work_mem = '512MB'")
    for _name, definition in indexes:
        model.env.cr.execute(definition)


def settle(env: Environment) -> None:
    """Commits, and leaves the tables as autovacuum would."""
    env.cr.commit()  # pylint: disable=invalid-commit
    env.cr.connection.autocommit = True
    env.cr.execute("VACUUM ANALYZE")

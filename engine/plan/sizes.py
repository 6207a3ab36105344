"""How many rows a table has, and how many cells a dimension makes. Guesses, for planning only."""

import math
from collections.abc import Iterable

from odoo.models import BaseModel
from odoo.tools import SQL

from ..bind.groupings import Grouping
from .dimensions import CurrencyOf, Dimension, Grain, RateDayOf

_UNKNOWN = 1000
_CURRENCIES = 3
_RATE_DAYS = 100
# In about a year.
_BUCKETS = {"hour": 9000, "day": 366, "week": 53, "month": 13, "quarter": 5, "year": 2}
_DATE_PARTS = 30


class Sizes:
    """From PostgreSQL's statistics. A table without them counts as having no rows."""

    def __init__(self, model: BaseModel, dimensions: Iterable[Dimension]) -> None:
        self._model = model
        tables = {self._table_of(item) for item in dimensions if isinstance(item, Grouping)}
        rows = model.env.execute_query(
            SQL(
                """SELECT relname, attname, reltuples,
                    CASE WHEN n_distinct < 0 THEN -n_distinct * reltuples ELSE n_distinct END
                FROM pg_class JOIN pg_stats ON tablename = relname
                WHERE tablename = ANY(%s) AND schemaname = current_schema
                    AND relnamespace = current_schema::regnamespace""",
                [model._table, *tables],
            )
        )
        self.rows: float = max((row[2] for row in rows if row[0] == model._table), default=0)
        self._distinct = {(table, column): count for table, column, _rows, count in rows}

    def cells(self, dimensions: Grain) -> float:
        """At most: it takes them to be independent, unless one follows from another."""
        own = [item for item in dimensions if not isinstance(item, CurrencyOf)]
        currencies = _CURRENCIES if len(own) < len(dimensions) else 1
        free = [item for item in own if not any(_follows(item, other) for other in own)]
        return currencies * math.prod(max(self._values(item), 1) for item in free)

    def _table_of(self, grouping: Grouping) -> str:
        return str(self._model.env[grouping.field.model_name]._table)

    def _values(self, dimension: Dimension) -> float:
        if isinstance(dimension, RateDayOf):
            return _RATE_DAYS
        if not isinstance(dimension, Grouping):
            return float(self._distinct.get((self._model._table, dimension.field), _UNKNOWN))
        if dimension.granularity:
            return _BUCKETS.get(dimension.granularity.removeprefix("fiscal_"), _DATE_PARTS)
        column = self._table_of(dimension), dimension.field.name
        return float(self._distinct.get(column, _UNKNOWN))


def _follows(dimension: Dimension, other: Dimension) -> bool:
    """As a product's category does from the product."""
    if not (isinstance(dimension, Grouping) and isinstance(other, Grouping)):
        return False
    links = other.path.fields
    return dimension.path.relations[: len(links)] == links

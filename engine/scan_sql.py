"""The first half of a scan's statement: from the table's rows to cells of partial aggregates."""

from odoo.fields import Domain
from odoo.tools import SQL

from .figures import Figure
from .groupings import Grouping
from .plan import CurrencyOf, Dimension, Part, Scan, dimensions_of


class _Columns:
    """Select-list entries under short names, each expression once."""

    def __init__(self, prefix: str) -> None:
        self._prefix = prefix
        self._expressions: list[SQL] = []

    def name(self, expression: SQL) -> SQL:
        if expression not in self._expressions:
            self._expressions.append(expression)
        return self._name(self._expressions.index(expression))

    def _name(self, index: int) -> SQL:
        return SQL.identifier(f"{self._prefix}{index}")

    def entries(self) -> list[SQL]:
        return [
            SQL("%s AS %s", expression, self._name(index))
            for index, expression in enumerate(self._expressions)
        ]


class Cells:
    """Hands out the columns that roll-ups ask for; `select` then computes just those."""

    def __init__(self, scan: Scan) -> None:
        self._model = scan.model
        # Applies the record rules. Each figure's domain has its own word on archived records.
        self._query = scan.model._search(scan.domain, active_test=False)
        self._query.order = None
        self._inputs = _Columns("input")
        self._partials = _Columns("partial")
        self._conditions: dict[str, SQL] = {}
        self._keys: dict[Dimension, SQL] = {}
        for part in scan.parts:
            for dimension in dimensions_of(part.figure):
                if dimension not in self._keys:
                    self._keys[dimension] = self._inputs.name(self._key_sql(dimension, part.figure))
        # Two dimensions can be one column, as when grouping money by its own currency.
        self._key_columns = list(dict.fromkeys(self._keys.values()))
        self._sets = list(dict.fromkeys(self._grouping_set(part) for part in scan.parts))

    def key(self, dimension: Dimension) -> SQL:
        return self._keys[dimension]

    def count(self, part: Part) -> SQL:
        return self._partial(SQL("COUNT(*)"), part.condition)

    def partial(self, function: SQL, part: Part) -> SQL:
        """`function` over the measured field of the part's records."""
        column = self._inputs.name(self._field_sql(str(part.figure.measure.spec.field)))
        return self._partial(SQL("%s(%s)", function, column), part.condition)

    def belong_to(self, part: Part) -> SQL:
        """Picks the cells of the part's grain that hold any of its records."""
        has_records = SQL("%s > 0", self.count(part))
        if len(self._sets) == 1:
            return has_records
        grouped = self._grouping_set(part)
        bits = "".join("0" if column in grouped else "1" for column in self._key_columns)
        return SQL("grain = %s AND %s", int(bits, 2), has_records)

    def select(self) -> SQL:
        comma = SQL(", ")
        columns = [*self._key_columns, *self._partials.entries()]
        sets = [SQL("(%s)", comma.join(grouped)) for grouped in self._sets]
        group_by = sets[0]  # plain where possible: PostgreSQL runs grouping sets on one core
        if len(sets) > 1:
            columns.append(SQL("GROUPING(%s) AS grain", comma.join(self._key_columns)))
            group_by = SQL("GROUPING SETS (%s)", comma.join(sets))
        return SQL(
            "SELECT %s FROM (%s) AS scanned%s",
            comma.join(columns),
            self._query.select(*self._inputs.entries() or [SQL("1")]),
            SQL(" GROUP BY %s", group_by) if self._key_columns else SQL(),
        )

    def _grouping_set(self, part: Part) -> tuple[SQL, ...]:
        columns = {self._keys[dimension] for dimension in part.grain}
        return tuple(column for column in self._key_columns if column in columns)

    def _partial(self, aggregate: SQL, condition: Domain) -> SQL:
        if not condition.is_true():
            aggregate = SQL("%s FILTER (WHERE %s)", aggregate, self._condition(condition))
        return self._partials.name(aggregate)

    def _condition(self, domain: Domain) -> SQL:
        text = repr(domain)
        if text not in self._conditions:
            model = self._model
            condition = domain.optimize_full(model)._to_sql(model, model._table, self._query)
            self._conditions[text] = self._inputs.name(condition)
        return self._conditions[text]

    def _key_sql(self, dimension: Dimension, figure: Figure) -> SQL:
        if isinstance(dimension, Grouping):
            return dimension.key_sql(self._model, self._query)
        if isinstance(dimension, CurrencyOf) and figure.measure.money:
            return figure.measure.money.currency_sql(self._model, self._query)
        return self._field_sql(dimension.field)

    def _field_sql(self, name: str) -> SQL:
        return self._model._field_to_sql(self._model._table, name, self._query)

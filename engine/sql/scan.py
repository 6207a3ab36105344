"""The first half of a scan's statement: from the table's rows to cells of partial aggregates."""

from odoo.fields import Domain
from odoo.orm.domains import DomainCondition
from odoo.orm.utils import COLLECTION_TYPES
from odoo.tools import SQL

from ..bind.domains import conjuncts, reads_own_columns
from ..bind.figures import Figure
from ..bind.groupings import Grouping
from ..bind.viewer import Viewer
from ..plan.dimensions import CurrencyOf, Dimension, ValuesOf, dimensions_of
from ..plan.scans import Part, Scan
from .buckets import bucket_sql
from .columns import Columns, Flags

_COMMA = SQL(", ")
_AND = SQL(" AND ")
_FUNCTIONS = {"count": SQL("COUNT"), "sum": SQL("SUM"), "min": SQL("MIN"), "max": SQL("MAX")}


class Cells:
    """Hands out the columns that roll-ups ask for; `select` then computes just those."""

    def __init__(self, viewer: Viewer, scan: Scan) -> None:
        self._viewer = viewer
        self._scan = scan
        self._model = scan.model
        # Applies the record rules. Each figure's domain has its own word on archived records.
        self._query = scan.model._search(scan.domain, active_test=False)
        self._query.order = None
        self._key_inputs = Columns("dimension")
        self._flags = Flags()
        self._amounts = Columns("input")
        self._condensed = Columns("condensed")
        self._partials = Columns("partial")
        self._conditions: dict[str, SQL] = {}
        self._keys: dict[Dimension, SQL] = {}
        for part in scan.parts:
            for dimension in dimensions_of(part.figure):
                if dimension not in self._keys:
                    key = self._key_sql(dimension, part.figure)
                    self._keys[dimension] = self._key_inputs.name(key)
        # Two dimensions can be one column, as when grouping money by its own currency.
        self._key_columns = self._key_inputs.names()
        self._sets = list(dict.fromkeys(self._grouping_set(part) for part in scan.parts))
        # Filters and grouping sets are slow, so they get rows that a plain GROUP BY has reduced.
        # A lone figure has neither, and runs on several cores without that extra step.
        is_filtered = not all(part.condition.is_true() for part in scan.parts)
        self._condenses = is_filtered or len(self._sets) > 1

    def key(self, dimension: Dimension) -> SQL:
        return self._keys[dimension]

    def count(self, part: Part) -> SQL:
        return self._partial("count", SQL("*"), part)

    def partial(self, function: str, part: Part) -> SQL:
        """`function` over the measured field of the part's records."""
        column = self._amounts.name(self._field_sql(str(part.figure.measure.spec.field)))
        return self._partial(function, column, part)

    def sum_of_powers(self, exponent: int, part: Part) -> SQL:
        """In exact decimals: a variance is the small difference of two such sums."""
        amount = SQL("(%s)::numeric", self._field_sql(str(part.figure.measure.spec.field)))
        return self._partial("sum", self._amounts.name(SQL(" * ").join([amount] * exponent)), part)

    def belong_to(self, part: Part) -> SQL:
        """Picks the cells of the part's grain that hold any of its records."""
        has_records = SQL("%s > 0", self.count(part))
        if len(self._sets) == 1:
            return has_records
        grouped = self._grouping_set(part)
        bits = "".join("0" if column in grouped else "1" for column in self._key_columns)
        return SQL("grain = %s AND %s", int(bits, 2), has_records)

    def select(self) -> SQL:
        columns = [*self._key_columns, *self._partials.entries()]
        sets = [SQL("(%s)", _COMMA.join(grouped)) for grouped in self._sets]
        group_by = sets[0]  # plain where possible: PostgreSQL runs grouping sets on one core
        if len(sets) > 1:
            columns.append(SQL("GROUPING(%s) AS grain", _COMMA.join(self._key_columns)))
            group_by = SQL("GROUPING SETS (%s)", _COMMA.join(sets))
        return SQL(
            "SELECT %s FROM (%s) AS scanned%s",
            _COMMA.join(columns),
            self._rows(),
            SQL(" GROUP BY %s", group_by) if self._key_columns else SQL(),
        )

    def _rows(self) -> SQL:
        flags = self._flags.columns()
        inputs = [*self._key_inputs.entries(), *flags.entries(), *self._amounts.entries()]
        # Without the offset, PostgreSQL expects as many months as there are moments, and sorts.
        # Without its quotes, it uses one core.
        rows = SQL("%s OFFSET '0'", self._query.select(*inputs or [SQL("1")]))
        if not self._condenses:
            return rows
        keys = [*self._key_columns, *flags.names()]
        return SQL(
            "SELECT %s FROM (%s) AS raw GROUP BY %s",
            *(_COMMA.join([*keys, *self._condensed.entries()]), rows, _COMMA.join(keys)),
        )

    def _grouping_set(self, part: Part) -> tuple[SQL, ...]:
        columns = {self._keys[dimension] for dimension in part.grain}
        return tuple(column for column in self._key_columns if column in columns)

    def _partial(self, function: str, column: SQL, part: Part) -> SQL:
        aggregate = SQL("%s(%s)", _FUNCTIONS[function], column)
        if self._condenses:
            again = _FUNCTIONS["sum" if function == "count" else function]
            aggregate = SQL("%s(%s)", again, self._condensed.name(aggregate))
        if not part.condition.is_true():
            aggregate = SQL("%s FILTER (WHERE %s)", aggregate, self._filter(part))
        return self._partials.name(aggregate)

    def _filter(self, part: Part) -> SQL:
        period, others, on_keys = [], [], []
        for item in conjuncts(part.condition):
            test = self._condition(item)
            if item in conjuncts(part.figure.dates):
                period.append(test)
            elif on_key := self._on_key(item):
                on_keys.append(on_key)
            else:
                others.append(test)
        tests = [_AND.join(period), *others] if period else others
        return _AND.join([*self._flags.all_of(tests), *on_keys])

    def _on_key(self, item: Domain) -> SQL | None:
        """A choice among the values of a key is tested once for each cell, not for each row."""
        if not isinstance(item, DomainCondition) or not reads_own_columns(self._model, item):
            return None
        values = item.value if item.operator == "in" else [item.value]
        is_choice = item.operator in ("=", "in") and isinstance(values, COLLECTION_TYPES)
        if not (is_choice and values and all(it and isinstance(it, str) for it in values)):
            return None
        field = self._model._fields[item.field_expr]
        for dimension, key in self._keys.items():
            if isinstance(dimension, Grouping) and dimension.spec == field.name:
                is_whole = field.type == "selection" and self._model._auto
                return SQL("%s IN %s", key, tuple(sorted(values))) if is_whole else None
        return None

    def _condition(self, domain: Domain) -> SQL:
        text, model = repr(domain), self._model
        if text not in self._conditions:
            condition = domain.optimize_full(model)._to_sql(model, model._table, self._query)
            self._conditions[text] = SQL("(%s)", condition)
        return self._conditions[text]

    def _key_sql(self, dimension: Dimension, figure: Figure) -> SQL:
        money = figure.measure.money
        if isinstance(dimension, Grouping):
            return self._grouping_sql(dimension, dimension)
        if isinstance(dimension, ValuesOf) or not money:
            return self._field_sql(dimension.field)
        currency = money.currency_sql(self._model, self._query)
        if isinstance(dimension, CurrencyOf):
            return currency
        day = self._grouping_sql(dimension, dimension.day)
        return SQL("CASE WHEN %s <> %s THEN %s END", currency, self._viewer.currency.id, day)

    def _grouping_sql(self, dimension: Dimension, grouping: Grouping) -> SQL:
        users = [part for part in self._scan.parts if dimension in dimensions_of(part.figure)]
        key = bucket_sql(self._viewer, grouping, [part.figure for part in users], self._query)
        if self._model._auto and not grouping.granularity:
            return key
        # Rows that no figure groups by it get no key. That saves cells, which a view cannot do by
        # a second pass, and working out their date.
        shared = [
            self._condition(item)
            for item in conjuncts(users[0].condition)
            if all(item in conjuncts(part.condition) for part in users)
        ]
        return SQL("CASE WHEN %s THEN %s END", _AND.join(shared), key) if shared else key

    def _field_sql(self, name: str) -> SQL:
        return self._model._field_to_sql(self._model._table, name, self._query)

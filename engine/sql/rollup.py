"""The second half of a scan's statement: from cells to each figure's tally.

Conversion, ranking and the limit all happen here, so that Python receives only the rows shown.
"""

from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import partial
from typing import Any

from odoo.tools import SQL, Query

from ..bind.currency import factor_sql
from ..bind.figures import Figure, Group, Tally
from ..bind.viewer import Viewer
from ..cache.answers import Cache
from ..plan.dimensions import CurrencyOf, RateDayOf, ValuesOf
from ..plan.scans import Part, Scan
from ..spec.query import SPREADS
from .ordering import order_sql
from .scan import Cells

_COMMA = SQL(", ")
_FUNCTIONS = {"sum": "sum", "avg": "sum", "min": "min", "max": "max"}
_SCATTER = SQL("(SUM(amounts) * SUM(squares) - SUM(amount) * SUM(amount))")
_OF_SAMPLE = SQL("%s / NULLIF(SUM(amounts) * (SUM(amounts) - 1), 0)", _SCATTER)
_OF_POPULATION = SQL("%s / NULLIF(SUM(amounts) * SUM(amounts), 0)", _SCATTER)
_VALUES = {
    "count": SQL("SUM(records)"),
    "count_distinct": SQL("COUNT(DISTINCT amount)"),
    "sum": SQL("COALESCE(SUM(amount), 0)"),
    "avg": SQL("SUM(amount) / NULLIF(SUM(amounts), 0)"),
    "min": SQL("MIN(amount)"),
    "max": SQL("MAX(amount)"),
    "variance": _OF_SAMPLE,
    "var_pop": _OF_POPULATION,
    "stddev": SQL("SQRT(%s)", _OF_SAMPLE),
    "stddev_pop": SQL("SQRT(%s)", _OF_POPULATION),
}


def run_scan(viewer: Viewer, cache: Cache, scan: Scan) -> dict[Figure, Tally]:
    statement = Statement(viewer)
    rollups = Rollups(viewer, statement.add(scan))
    run = partial(statement.run, rollups.columns)
    return rollups.tallies(cache.answer(statement.select(rollups.columns), run))


class Rollups:
    """The tiles of a board ask for much the same, which is computed and sent once."""

    def __init__(self, viewer: Viewer, owns: Mapping[Figure, SQL]) -> None:
        columns: list[SQL] = []  # no set: their parameters may be lists
        self._places: dict[Figure, int] = {}
        for figure, own in owns.items():
            if (column := _rollup(viewer, figure, own)) not in columns:
                columns.append(column)
            self._places[figure] = columns.index(column)
        self.columns = _COMMA.join(columns)

    def tallies(self, answers: Sequence[Any]) -> dict[Figure, Tally]:
        tallies: dict[Hashable, Tally] = {}
        for figure, at in self._places.items():
            if (at, figure.groupings) not in tallies:
                tallies[at, figure.groupings] = _read_tally(figure, answers[at])
        return {figure: tallies[at, figure.groupings] for figure, at in self._places.items()}


class Statement:
    """It gives one row, from the cells of any number of scans."""

    def __init__(self, viewer: Viewer) -> None:
        self._viewer = viewer
        self.tables: list[SQL] = []

    def add(
        self, scan: Scan, converts: Callable[[Figure], bool] = lambda _figure: True
    ) -> dict[Figure, SQL]:
        """Gives each figure's own cells, as the table `own`."""
        name = f"cells{len(self.tables) or ''}"
        cells, factors = Cells(self._viewer, scan), Factors(self._viewer, name)
        owns = {
            part.figure: _own_cells(cells, name, factors if converts(part.figure) else None, part)
            for part in scan.parts
        }
        self.tables += [SQL(f"{name} AS (%s)", cells.select()), *factors.tables.values()]
        return owns

    def select(self, columns: SQL) -> SQL:
        return SQL("WITH %s SELECT %s", _COMMA.join(self.tables), columns)

    def run(self, columns: SQL) -> Any:
        # A failure is reported in the result; in the log it would read as a fault of Odoo's.
        self._viewer.env.cr.execute(self.select(columns), log_exceptions=False)
        return self._viewer.env.cr.fetchall()[0]


class Factors:
    """Conversion factors, looked up once for each currency and day that the cells have."""

    def __init__(self, viewer: Viewer, cells: str) -> None:
        self._viewer, self._cells = viewer, cells
        self.tables: dict[SQL, SQL] = {}

    def of(self, currency: SQL, day: SQL | None) -> SQL:
        today = self._viewer.calendar.today
        pair = SQL("%s::text", currency)
        if day:
            day = SQL("COALESCE(%s::date, %s)", day, today)
            pair = SQL("%s || ' ' || %s", pair, day)
        if pair not in self.tables:
            # One JSON object, not a join: PostgreSQL cannot guess the size of `cells`, and would
            # pick a nested loop.
            self.tables[pair] = SQL(
                """%(name)s AS MATERIALIZED (
                    SELECT jsonb_object_agg(pair, %(factor)s) AS by_pair
                    FROM (SELECT DISTINCT %(pair)s AS pair, %(currency)s AS currency, %(day)s AS day
                          FROM %(cells)s WHERE %(currency)s <> %(own)s) AS used)""",
                name=SQL.identifier(f"{self._cells}_factors{len(self.tables)}"),
                cells=SQL.identifier(self._cells),
                factor=factor_sql(self._viewer, SQL("used.currency"), SQL("used.day")),
                pair=pair,
                currency=currency,
                day=day or SQL("%s", today),
                own=self._viewer.currency.id,
            )
        return SQL(
            "CASE WHEN %s <> %s THEN ((SELECT by_pair FROM %s) ->> (%s))::numeric ELSE 1 END",
            currency,
            self._viewer.currency.id,
            SQL.identifier(f"{self._cells}_factors{list(self.tables).index(pair)}"),
            pair,
        )


def key_names(figure: Figure) -> list[SQL]:
    return [SQL.identifier(f"key{level}") for level in range(len(figure.groupings))]


def _own_cells(cells: Cells, name: str, factors: Factors | None, part: Part) -> SQL:
    """The part's cells, converted if there are factors, under the names that `_VALUES` uses."""
    figure, measure = part.figure, part.figure.measure
    field = str(measure.spec.field)
    amount, currency, factor = SQL("NULL"), SQL("NULL::integer"), SQL("1")
    if measure.aggregator == "count_distinct":
        amount = cells.key(ValuesOf(field))
    elif measure.aggregator in SPREADS:
        amount = cells.sum_of_powers(1, part)
    elif measure.field:
        amount = cells.partial(_FUNCTIONS[measure.aggregator], part)
    if measure.is_negated:
        amount = SQL("-%s", amount)
    if money := measure.money:
        currency = cells.key(CurrencyOf(field))
        day = cells.key(RateDayOf(field, money.rate_day)) if money.rate_day else None
        factor = factors.of(currency, day) if factors else factor
        amount = SQL("%s * %s", amount, factor)
    columns = [
        SQL("%s AS records, %s AS amount, %s AS currency", cells.count(part), amount, currency)
    ]
    if measure.aggregator in ("avg", *SPREADS):
        columns.append(SQL("%s AS amounts", cells.partial("count", part)))
    if measure.aggregator in SPREADS:
        columns.append(SQL("%s * %s * %s AS squares", cells.sum_of_powers(2, part), factor, factor))
    for grouping, key in zip(figure.groupings, key_names(figure), strict=True):
        columns.append(SQL("%s AS %s", cells.key(grouping), key))
    return SQL(
        "(SELECT %s FROM %s WHERE %s) AS own",
        _COMMA.join(columns),
        SQL.identifier(name),
        cells.belong_to(part),
    )


def _rollup(viewer: Viewer, figure: Figure, own: SQL) -> SQL:
    value = _VALUES[figure.measure.aggregator]
    whole = SQL("jsonb_build_array('[]'::jsonb, %s, SUM(records))", value)
    if not figure.groupings:
        return SQL(
            """(SELECT jsonb_build_object('groups', ARRAY[%s], 'currencies',
                    array_agg(DISTINCT currency) FILTER (WHERE currency IS NOT NULL))
                FROM %s)""",
            whole,
            own,
        )
    keys = _COMMA.join(key_names(figure))
    grouped = SQL(
        "(SELECT %s, %s AS value, SUM(records) AS records FROM %s GROUP BY %s)",
        *(keys, value, own, keys),
    )
    ranked = Query(viewer.env, "ranked", grouped)
    ranked.order = order_sql(viewer, figure, ranked)
    ranked.limit = figure.rows_to_fetch
    if not figure.limit or figure.repeats_records or figure.fetch_all:
        # Columns of plain JSON are quicker to write and read, which tells with thousands of groups.
        names = [SQL("value"), SQL("records"), *key_names(figure)]
        return SQL(
            "(SELECT json_build_object('columns', json_build_array(%s)) FROM (%s) AS ordered)",
            _COMMA.join(SQL("array_agg(%s)", name) for name in names),
            ranked.select(*(SQL("ranked.%s", name) for name in names)),
        )
    row = SQL("jsonb_build_array(jsonb_build_array(%s), ranked.value, ranked.records)", keys)
    # Keys are compared as JSON, where NULL equals NULL.
    others = SQL(
        """(SELECT %s FROM %s WHERE jsonb_build_array(%s)
            NOT IN (SELECT shown -> 0 FROM unnest(top.groups) AS shown))""",
        *(whole, own, keys),
    )
    return SQL(
        """(WITH top AS MATERIALIZED (SELECT ARRAY(%s) AS groups)
            SELECT jsonb_build_object('groups', top.groups, 'others', %s) FROM top)""",
        ranked.select(row),
        others,
    )


def _read_tally(figure: Figure, answer: dict[str, Any]) -> Tally:
    if "columns" in answer:
        values, counts, *keys = (column or () for column in answer["columns"])
        levels = (it.read_keys(raw) for it, raw in zip(figure.groupings, keys, strict=True))
        return Tally(list(map(Group, zip(*levels, strict=True), values, counts)))
    first, second = [*(grouping.read_key for grouping in figure.groupings), None, None][:2]

    def read(keys: list[object], value: object, count: int | None) -> Group:
        if not (keys and first):  # a total, or the others
            return Group((), value, count or 0)
        own = (first(keys[0]), second(keys[1])) if second else (first(keys[0]),)
        return Group(own, value, count or 0)

    return Tally(
        groups=[read(*group) for group in answer["groups"]],
        others=read(*answer["others"]) if answer.get("others") else None,
        currency_ids=set(answer.get("currencies") or ()),
    )

"""What a figure's cells depend on. Its period is left out, so that they serve tomorrow too."""

import hashlib
import json
from collections.abc import Callable, Hashable
from dataclasses import dataclass, replace
from datetime import datetime, timedelta

from odoo.exceptions import AccessError
from odoo.fields import Domain
from odoo.models import BaseModel
from odoo.tools import SQL, Query

from ..bind.domains import along
from ..bind.figures import Figure
from ..bind.overrides import search_reads_domain
from ..bind.paths import FieldPath
from ..bind.viewer import Viewer
from ..cache.tables import Tables
from ..spec import limits
from .reads import Reads, reads_of, together, without_aliases

# Only these can be taken away from a whole again.
_AGGREGATORS = ("count", "sum", "avg")
# Odoo itself changes the first with raw SQL, and picks the others' records in Python.
_NEVER_KEPT = ("stock.quant", "mail.message", "mail.activity")
_RATES = "res.currency.rate"
_DAWN = "1000-01-01"
_MOST_PARSED = 500


@dataclass(frozen=True)
class Window:
    """The values of a date from `low` up to, but not including, `high`."""

    low: str
    high: str

    @property
    def length(self) -> timedelta:
        return max(
            datetime.fromisoformat(self.high) - datetime.fromisoformat(self.low), timedelta()
        )

    def less(self, other: "Window") -> list["Window"]:
        ends = (
            Window(self.low, min(self.high, other.low)),
            Window(max(self.low, other.high), self.high),
        )
        return [it for it in (ends if other.length else (self,)) if it.length]

    def domain(self, path: FieldPath) -> Domain:
        name = path.field.name
        since = Domain(name, ">=", self.low) if self.low != _DAWN else Domain(True)
        return along(path, since & Domain(name, "<", self.high))


_ANY_WINDOW = Window("2000-01-01", "2001-01-01")


@dataclass(frozen=True)
class Subject:
    figure: Figure
    signature: str
    window: Window | None
    reads: Reads


def may_be_kept(figure: Figure) -> bool:
    """As far as can be told without its SQL."""
    model = figure.model
    is_plain = model._auto and model._name not in _NEVER_KEPT and not figure.by_orm
    return is_plain and figure.measure.aggregator in _AGGREGATORS and not search_reads_domain(model)


def is_converted(figure: Figure) -> bool:
    """By each record's own day, since cells by day would be nearly as many as the records."""
    return bool(figure.measure.money and figure.measure.money.rate_day)


def _window_of(figure: Figure) -> Window | None:
    if not figure.date_path:
        return None
    conditions = list(figure.dates.iter_conditions())
    for _relation in figure.date_path.relations:
        conditions = [it for link in conditions for it in Domain(link.value).iter_conditions()]
    bounds = {it.operator: str(it.value) for it in conditions}
    window = Window(bounds.get(">=", _DAWN), bounds["<"]) if "<" in bounds else None
    return (
        window if window and repr(window.domain(figure.date_path)) == repr(figure.dates) else None
    )


def _is_of_the_moment(value: object) -> bool:
    """Such as "an hour ago". A day starts or ends on a quarter of an hour in any zone."""
    if not isinstance(value, datetime):
        return False
    return (value.minute % 15, value.second) not in ((0, 0), (14, 59))


@dataclass(frozen=True)
class _Piece:
    text: str
    reads: Reads


class Subjects:
    """One call's. Its figures have few domains, groupings and measures among them."""

    def __init__(self, viewer: Viewer, tables: Tables) -> None:
        self._viewer, self._tables = viewer, tables
        self._pieces: dict[Hashable, _Piece | None] = {}

    def of(self, figure: Figure) -> Subject | None:
        if not may_be_kept(figure):
            return None
        model, measure, path = figure.model, figure.measure, figure.date_path
        window = _window_of(figure)
        domain = figure.domain & _ANY_WINDOW.domain(path) if window and path else figure.full_domain
        found = [self._piece(model, repr(domain), lambda: self._records(model, domain))]
        columns: list[tuple[Hashable, Callable[[BaseModel, Query], SQL]]] = [
            (grouping, grouping.key_sql) for grouping in figure.groupings
        ]
        if field := measure.field:
            columns.append((field, lambda it, on: it._field_to_sql(it._table, field.name, on)))
        if money := measure.money:
            columns.append(((field, "currency"), money.currency_sql))
            columns += [(money.rate_day, money.rate_day.key_sql)] if money.rate_day else []
        found += [self._column(model, *column) for column in columns]
        pieces = [piece for piece in found if piece]
        if len(pieces) < len(found):
            return None
        reads = together(piece.reads for piece in pieces)
        facts = [limits.RANGE_BITS, measure.aggregator, measure.is_negated, len(figure.groupings)]
        text = repr([*facts, bool(window), self._conversion(figure), *(it.text for it in pieces)])
        signature = hashlib.blake2b(text.encode(), digest_size=16).hexdigest()
        if is_converted(figure):
            reads = self._with_rates(reads)
        return Subject(figure, signature, window, reads)

    def _conversion(self, figure: Figure) -> object:
        money, viewer = figure.measure.money, self._viewer
        if not (money and money.rate_day):
            return None
        # A record without a date takes today's rate.
        are_all_dated = money.rate_day.path == figure.date_path and not figure.dates.is_true()
        today = None if are_all_dated else str(viewer.calendar.today)
        return viewer.currency.id, viewer.env.company["root_id"].id, today

    def _with_rates(self, reads: Reads) -> Reads:
        table = self._viewer.env[_RATES]._table
        return replace(
            reads,
            tables={**reads.tables, _RATES: table},
            fields={
                **reads.fields,
                table: frozenset(("name", "rate", "currency_id", "company_id")),
            },
            opaque=reads.opaque | {table},
        )

    def _records(self, model: BaseModel, domain: Domain) -> SQL:
        query = model._search(domain, active_test=False)
        query.order = None
        return query.select(SQL("1"))

    def _column(
        self, model: BaseModel, name: Hashable, write: Callable[[BaseModel, Query], SQL]
    ) -> _Piece | None:
        def select() -> SQL:
            query = Query(model.env, model._table)
            return query.select(write(model, query))

        return self._piece(model, name, select)

    def _piece(self, model: BaseModel, name: Hashable, write: Callable[[], SQL]) -> _Piece | None:
        key = model._name, name
        if key not in self._pieces:
            try:
                self._pieces[key] = self._parsed(model, write())
            except (AccessError, ValueError):  # its scan will tell the viewer
                self._pieces[key] = None
        return self._pieces[key]

    def _parsed(self, model: BaseModel, sql: SQL) -> _Piece | None:
        parsed = self._tables.parsed
        if (found := parsed.get(sql.code)) is None:
            if len(parsed) >= _MOST_PARSED:
                parsed.clear()
            reads = reads_of(model.env, self._tables, model._table, sql.code)
            found = parsed[sql.code] = without_aliases(sql.code), reads
        code, reads = found
        params = json.dumps(sql.params, default=str)
        if not reads or " at 0x" in params or any(map(_is_of_the_moment, sql.params)):
            return None
        is_logged = set(reads.tables).isdisjoint(_NEVER_KEPT)
        return _Piece(f"{code} {params}", reads) if is_logged else None

"""The statement that joins kept cells with live rows, and rolls them up as a scan's would be."""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from odoo.tools import SQL

from ..bind.figures import Figure, Group, Tally
from ..bind.viewer import Viewer
from ..cache.answers import Cache
from ..plan.scans import plan_scans
from ..sql.rollup import Factors, Rollups, Statement, key_names
from .recipes import Recipe
from .shelf import Shelf
from .subjects import is_converted
from .touches import in_ranges

_COMMA = SQL(", ")


def read_kept(
    viewer: Viewer, cache: Cache, shelf: Shelf, recipes: Sequence[Recipe]
) -> dict[Figure, Tally]:
    sources: dict[Hashable, tuple[SQL, Recipe]] = {}
    owns: dict[Figure, SQL] = {}
    for recipe in recipes:
        name = SQL.identifier(f"kept{len(sources)}")
        name = sources.setdefault((recipe.kept.id, recipe.subject.window), (name, recipe))[0]
        owns[recipe.subject.figure] = SQL("%s AS own", name)
    rollups = Rollups(viewer, owns)

    def run() -> Any:
        return _statement(viewer, shelf, list(sources.values())).run(rollups.columns)

    # The touches stand for the figures' tables here, so that no other write ends the answer.
    rests_on = [
        (it.kept.id, it.kept.revision, it.subject.signature, it.subject.window, it.serials)
        for _name, it in sources.values()
    ]
    return rollups.tallies(cache.answer(SQL("%s %s", rollups.columns, rests_on), run))


def _statement(viewer: Viewer, shelf: Shelf, sources: list[tuple[SQL, Recipe]]) -> Statement:
    statement = Statement(viewer)
    terms: dict[SQL, list[SQL]] = defaultdict(list)
    together: dict[Hashable, dict[Figure, tuple[SQL, int]]] = defaultdict(dict)
    for name, recipe in sources:
        for figure, sign, is_touched in _live_figures(recipe):
            together[recipe.ranges, is_touched][figure] = name, sign
    for signed in together.values():
        for scan in plan_scans(signed, has_few_rows=True):
            for figure, own in statement.add(scan, converts=is_converted).items():
                name, sign = signed[figure]
                terms[name].append(_term(figure, own, sign, key_names(figure)))
    for at, (name, recipe) in enumerate(sources):
        net = f"net{at}"
        statement.tables.append(
            SQL("%s AS (%s)", SQL.identifier(net), _net(shelf, recipe, terms[name]))
        )
        figure, factors, amount = recipe.subject.figure, Factors(viewer, net), SQL("amount")
        if figure.measure.money and not is_converted(figure):
            amount = SQL("amount * %s", factors.of(SQL("currency"), None))
        columns = [*key_names(figure), SQL("currency, records, %s AS amount, amounts", amount)]
        own = SQL("%s AS (SELECT %s FROM %s)", name, _COMMA.join(columns), SQL.identifier(net))
        statement.tables += [*factors.tables.values(), own]
    return statement


def _live_figures(recipe: Recipe) -> Iterator[tuple[Figure, int, bool]]:
    """The rows to add or take away. Those of an untouched range are as they were when kept."""
    figure, touched = recipe.subject.figure, in_ranges(recipe.ranges)
    if recipe.ranges:
        yield replace(figure.narrowed(touched), days=None), 1, True
    if not figure.date_path:
        return
    for sign, windows in ((1, recipe.gained), (-1, recipe.lost)):
        for window in windows:
            dates = window.domain(figure.date_path)
            yield replace(figure.narrowed(~touched), dates=dates, days=None), sign, False


def measured_columns(figure: Figure) -> tuple[SQL, SQL, SQL]:
    """From a scan's own cells: the currency, the amount and the number of amounts to keep."""
    # Only a total tells which currencies it has met.
    is_spared = is_converted(figure) and figure.groupings
    return (
        SQL("NULL::integer" if is_spared else "currency"),
        SQL("amount::numeric" if figure.measure.field else "NULL::numeric"),
        SQL("amounts" if figure.measure.aggregator == "avg" else "NULL::bigint"),
    )


def _term(figure: Figure, cells: SQL, sign: int, keys: list[SQL]) -> SQL:
    currency, *amounts = measured_columns(figure)
    signed = [SQL("%s * %s", sign, it) for it in (SQL("records"), *amounts)]
    return SQL("SELECT %s FROM %s", _COMMA.join([*keys, currency, *signed]), cells)


def _net(shelf: Shelf, recipe: Recipe, live: list[SQL]) -> SQL:
    figure, kept = recipe.subject.figure, recipe.kept
    names = key_names(figure)
    # pylint: disable-next=sql-injection  # the shelf lets through plain names of types alone
    typed = [
        SQL(f"%s::{kind} AS %s", it, it) for it, kind in zip(names, kept.key_types, strict=True)
    ]
    whole = SQL(
        "SELECT %s FROM (%s) AS whole",
        _COMMA.join([*typed, SQL("currency, records, amount, amounts")]),
        shelf.cells(kept),
    )
    if not live:
        return whole
    terms = [whole, *live]
    if recipe.ranges:
        parts = SQL("(%s) AS parts", shelf.cells(kept, recipe.ranges))
        terms.append(_term(figure, parts, -1, typed))
    return SQL(
        """SELECT %(keys)s, SUM(records) AS records, SUM(amount) AS amount, SUM(amounts) AS amounts
            FROM (%(terms)s) AS terms GROUP BY %(keys)s HAVING SUM(records) > 0""",
        keys=_COMMA.join([*names, SQL("currency")]),
        terms=SQL(" UNION ALL ").join(terms),
    )


def agree(one: Tally, other: Tally) -> bool:
    def is_same(left: Group, right: Group) -> bool:
        values: Any = (left.value or 0, right.value or 0)
        return left.count == right.count and math.isclose(*values, rel_tol=1e-10, abs_tol=1e-7)

    known = {group.keys: group for group in one.groups}
    return all(it.keys in known and is_same(known[it.keys], it) for it in other.groups)

"""The order of a breakdown's rows."""

from odoo.tools import SQL, Query

from ..bind.figures import Figure
from ..bind.groupings import Grouping
from ..bind.paths import selection_labels
from ..bind.viewer import Viewer


def order_sql(viewer: Viewer, figure: Figure, ranked: Query) -> SQL:
    """Orders `ranked`, whose columns are `value`, `key0` and `key1`. What is not set comes last."""
    keys = [SQL.identifier(ranked.table, f"key{level}") for level in range(len(figure.groupings))]
    terms: list[SQL] = []
    for term in figure.order:
        if term.level is None:
            terms.append(_sorted(SQL.identifier(ranked.table, "value"), term.descending))
            continue
        grouping, key = figure.groupings[term.level], keys[term.level]
        if grouping.relation:
            alias = f"related{term.level}"
            comodel = viewer.env[grouping.relation]
            link = SQL("%s = %s", key, SQL.identifier(alias, "id"))
            ranked.add_join("LEFT JOIN", alias, comodel._table_sql, link)
            terms.append(SQL("%s IS NULL", key))
            terms.append(comodel._order_to_sql(comodel._order, ranked, alias, term.descending))
        else:
            terms.append(_sorted(_position(viewer, grouping, key), term.descending))
    return SQL(", ").join([*filter(None, terms), *keys])


def declared_order(viewer: Viewer, grouping: Grouping) -> list[object] | None:
    """The keys in the order that users know them in, where that is not their own order."""
    if grouping.field.type == "selection":
        return list(selection_labels(viewer.env, grouping.field))
    if grouping.granularity == "day_of_week":  # keys count from Sunday
        return [(viewer.calendar.first_weekday + 1 + day) % 7 for day in range(7)]
    return None


def _position(viewer: Viewer, grouping: Grouping, key: SQL) -> SQL:
    declared = declared_order(viewer, grouping)
    if declared is None:
        return key
    return SQL("array_position(%s::text[], %s::text)", [str(value) for value in declared], key)


def _sorted(expression: SQL, descending: bool) -> SQL:
    return SQL("%s DESC NULLS LAST" if descending else "%s ASC NULLS LAST", expression)

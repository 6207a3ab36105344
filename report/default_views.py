"""The views of a report that has none. Odoo's own would show its ids, and group by them."""

from typing import Any

from lxml.builder import E

from odoo.models import MAGIC_COLUMNS

from ..engine import DATE_TYPES, AnyField

Element = Any

_NUMBERS = ("monetary", "float", "integer")
_GROUPS = ("selection", "many2one")
_LISTED = (*_NUMBERS, *_GROUPS, *DATE_TYPES, "char", "text", "boolean", "reference")
_COLUMNS_SHOWN = 8
# What most users have only one of.
_FOR_GROUP = {
    "res.company": "base.group_multi_company",
    "res.currency": "base.group_multi_currency",
}


def _fields(report: Any, types: tuple[str, ...]) -> list[AnyField]:
    """In the order of their declaration."""
    own = sorted(report._fields.values(), key=lambda field: field._sequence)
    return [it for it in own if it.store and it.type in types and it.name not in MAGIC_COLUMNS]


def _groups(field: AnyField) -> dict[str, str]:
    groups = field.groups or _FOR_GROUP.get(str(field.comodel_name))
    return {"groups": groups} if groups else {}


def list_view(report: Any) -> Element:
    shown = _fields(report, _LISTED)
    currencies = {it.get_currency_field(report) for it in shown if it.type == "monetary"}  # type: ignore[attr-defined]
    columns = [E.field(name=name, column_invisible="True") for name in currencies if name]
    for at, field in enumerate(it for it in shown if it.name not in currencies):
        optional = "show" if at < _COLUMNS_SHOWN else "hide"
        column = E.field(name=field.name, optional=optional, **_groups(field))
        if field.type in _NUMBERS and field.aggregator == "sum":
            column.set("sum", report.env._("Total"))
        columns.append(column)
    return E.list(*columns or [E.field(name="id")])


def search_view(report: Any) -> Element:
    dates = _fields(report, DATE_TYPES)
    named = _fields(report, ("char", "many2one"))
    typed = [E.field(name=it.name, **_groups(it)) for it in named] or [E.field(name="id")]
    periods = [E.filter(name=f"period_{it.name}", date=it.name, **_groups(it)) for it in dates]
    groupings = [
        E.filter(
            name=f"by_{it.name}",
            string=it._description_string(report.env),
            context=repr({"group_by": it.name}),
            **_groups(it),
        )
        for it in [*_fields(report, _GROUPS), *dates]
    ]
    return E.search(*typed, *periods, E.group(*groupings))


def _axes(report: Any) -> list[Element]:
    """Its first date or else its first grouping, and its first amount."""

    def first(*choices: tuple[str, ...]) -> AnyField | None:
        found = (field for types in choices for field in _fields(report, types))
        return next((it for it in found if not it.groups), None)

    row, amount = first(DATE_TYPES, _GROUPS), first(*((name,) for name in _NUMBERS))
    axes = [E.field(name=row.name, type="row")] if row else []
    if row and row.type in DATE_TYPES:
        axes[0].set("interval", "month")
    if amount and amount.aggregator:
        axes.append(E.field(name=amount.name, type="measure"))
    return axes


def graph_view(report: Any) -> Element:
    return E.graph(*_axes(report))


def pivot_view(report: Any) -> Element:
    return E.pivot(*_axes(report))

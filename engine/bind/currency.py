"""Which currency an amount is in, and its rate to the viewer's company's."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal

from odoo.fields import Monetary
from odoo.models import BaseModel
from odoo.tools import SQL, Query
from odoo.tools.translate import LazyTranslate

from ..spec.errors import QueryError, invalid
from .groupings import Grouping
from .known_fields import declared_facts
from .paths import AnyField, field_title, readable_field
from .view_hints import view_hints
from .viewer import Viewer

_lt = LazyTranslate(__name__)


@dataclass(frozen=True)
class Money:
    # The field that tells the currency: the currency itself or, with `by_company`, the company.
    source: str | None
    by_company: Mapping[int | None, int | None] | None
    rate_day: Grouping | None  # None takes today's rate

    def currency_sql(self, model: BaseModel, query: Query) -> SQL:
        source = model._field_to_sql(model._table, self.source, query) if self.source else None
        if self.by_company is None:
            return SQL("(%s)::integer", source)
        cases = [
            SQL("WHEN %s = %s THEN %s", source, company, currency)
            for company, currency in self.by_company.items()
            if company
        ]
        otherwise = SQL("%s::integer", self.by_company[None])
        return SQL("CASE %s ELSE %s END", SQL(" ").join(cases), otherwise) if cases else otherwise

    def currency_of(self, source_id: int | None) -> int | None:
        if self.by_company is None:
            return source_id
        return self.by_company.get(source_id, self.by_company[None])


# Amounts that are in the current company's currency already, whatever `currency_id` says.
_CONVERTED = Money(None, {None: None}, None)


def bind_money(model: BaseModel, field: AnyField, rate_day: Grouping | None) -> Money | None:
    """For a field that holds money. None for a Float whose currency cannot be known."""
    declared = declared_facts(model, field).get("currency")
    if declared == "converted":
        return _CONVERTED
    if isinstance(field, Monetary):
        return _money_in(model, field, declared or field.get_currency_field(model), rate_day)
    shown = [name for name, _count in view_hints(model, field).currency_fields.most_common()]
    for name in [declared] if declared else [*shown, "currency_id"]:
        with suppress(QueryError):
            return _money_in(model, field, name, rate_day)
    is_only_currency = len(model.env["res.currency"].get_all_currencies()) <= 1
    return _CONVERTED if is_only_currency else None


def _money_in(model: BaseModel, field: AnyField, name: object, rate_day: Grouping | None) -> Money:
    """`name` is that of the record's currency, or of its company."""
    source = readable_field(model, str(name))
    if source.comodel_name == "res.company":
        by_company = {company.id: company["currency_id"].id for company in _companies(model)}
        return Money(source.name, {None: None, **by_company}, rate_day)
    if source.comodel_name != "res.currency":
        raise invalid(_lt("%s is not a currency.", field_title(model.env, source)))
    try:
        model._field_to_sql(model._table, source.name, Query(model.env, model._table))
    except ValueError:
        return _money_by_company(model, field, source, rate_day)
    return Money(source.name, None, rate_day)


def _companies(model: BaseModel) -> BaseModel:
    # A company's currency is configuration, and a readable record may belong to any company.
    return model.env["res.company"].sudo().with_context(active_test=False).search([])


def _money_by_company(
    model: BaseModel, field: AnyField, currency_field: AnyField, rate_day: Grouping | None
) -> Money:
    """Many models compute their currency in Python, from their company alone."""
    inputs = {str(path).partition(".")[0] for path in model.pool.field_depends[currency_field]}
    if inputs - {"company_id"}:
        raise invalid(
            _lt(
                "%s cannot be totalled, because the currency of each record is not stored.",
                field_title(model.env, field),
            )
        )
    if "company_id" not in model._fields:
        return Money(None, {None: model.new({})[currency_field.name].id or None}, rate_day)
    companies = _companies(model)
    blank = model.with_env(companies.env)
    by_company = {
        company: blank.new({"company_id": company})[currency_field.name].id or None
        for company in [None, *companies.ids]
    }
    return Money("company_id", by_company, rate_day)


def factor_sql(viewer: Viewer, currency: SQL, day: SQL) -> SQL:
    """What one unit of `currency` is worth on `day`, by the rules of `res.currency._convert`."""
    return SQL(
        "COALESCE(%s, 1.0) / COALESCE(NULLIF(%s, 0), 1.0)",
        _rate_sql(viewer, SQL("%s", viewer.currency.id), day),
        _rate_sql(viewer, currency, day),
    )


def todays_factors(viewer: Viewer, money: Money) -> dict[int | None, Decimal]:
    """By the id in the money's `source`. None is for all the ids that are not named."""
    factor = factor_sql(viewer, SQL("c.id"), SQL("%s", viewer.calendar.today))
    rows = viewer.env.execute_query(
        SQL(
            """SELECT id, (%s)::text
               FROM (SELECT currency_id FROM res_currency_rate UNION VALUES (0), (%s)) AS c (id)
               ORDER BY id""",
            factor,
            viewer.currency.id,
        )
    )
    factors = {currency or None: Decimal(text) or Decimal(1) for currency, text in rows}
    if money.by_company is None:
        return factors
    return {
        company: factors.get(currency or viewer.currency.id, factors[None])
        for company, currency in money.by_company.items()
    }


def currencies_without_rate(viewer: Viewer, currency_ids: set[int]) -> dict[int, str]:
    """The names of those that Odoo silently takes at a rate of 1."""
    foreign = currency_ids - {viewer.currency.id}
    if not foreign:
        return {}
    rows = viewer.env.execute_query(
        SQL(
            "SELECT id, name FROM res_currency AS c WHERE id IN %s AND NOT EXISTS (%s)",
            tuple(foreign),
            _rates_sql(viewer, SQL("c.id")),
        )
    )
    return dict(rows)


def _rate_sql(viewer: Viewer, currency: SQL, day: SQL) -> SQL:
    # The company's own rates come before shared ones; before the first rate, that one holds.
    return SQL(
        """COALESCE(
            (%(rates)s AND rate.name <= %(day)s ORDER BY rate.company_id, rate.name DESC LIMIT 1),
            (%(rates)s ORDER BY rate.company_id, rate.name LIMIT 1))""",
        rates=_rates_sql(viewer, currency),
        day=day,
    )


def _rates_sql(viewer: Viewer, currency: SQL) -> SQL:
    return SQL(
        """SELECT rate.rate FROM res_currency_rate AS rate
           WHERE rate.currency_id = %s AND (rate.company_id IS NULL OR rate.company_id = %s)""",
        currency,
        viewer.env.company["root_id"].id,
    )

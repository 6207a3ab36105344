"""Fills a database with posted invoices and bills of three journal items each, up to today."""

from typing import Any

from odoo.api import Environment
from odoo.fields import Command
from odoo.tools import SQL

from .copies import copy_rows, settle
from .seed import BACKDATED, CUSTOMERS, DAYS, PRODUCTS, SEED, make_cast

ITEMS = 3  # a product, its tax, and what is owed
BILLS = 0.25
TERM_DAYS = 30


def seed_and_settle(env: Environment, items: int) -> None:
    env = env(context={"tracking_disable": True, "no_reset_password": True})
    env.cr.execute(SQL("SELECT setseed(%s)", SEED))
    cast = make_cast(env)
    invoice, bill = (_posted(cast.products[0], kind) for kind in ("out_invoice", "in_invoice"))
    env.flush_all()
    env.cr.execute("SET LOCAL session_replication_role = replica")  # skips foreign keys' checks
    first = copy_rows(
        invoice | bill,
        _draws(items // ITEMS),
        _move_values(cast.first_customer, cast.users, cast.teams),
        SQL("CASE WHEN drawn.kind < %s THEN %s ELSE %s END", BILLS, bill.id, invoice.id),
    )
    rows = SQL(
        """(SELECT move.*, unnest(CASE move_type WHEN 'in_invoice' THEN %s ELSE %s END) AS item
            FROM account_move AS move WHERE id >= %s ORDER BY id) AS drawn""",
        *(bill.line_ids.ids, invoice.line_ids.ids, first),
    )
    copy_rows((invoice | bill).line_ids, rows, _item_values(cast.products), SQL("drawn.item"))
    settle(env)


def _posted(product: Any, kind: str) -> Any:
    env, company = product.env, product.env.company
    tax = company.account_sale_tax_id if kind == "out_invoice" else company.account_purchase_tax_id
    line = {"product_id": product.id, "price_unit": 1, "tax_ids": tax.ids}
    move = env["account.move"].create(
        {
            "move_type": kind,
            "partner_id": env["res.partner"].create({"name": "Pattern"}).id,
            "invoice_date": env.cr.now().date(),
            "invoice_line_ids": [Command.create(line)],
        }
    )
    move.action_post()
    if len(move.line_ids) != ITEMS:
        raise AssertionError(f"The pattern has {len(move.line_ids)} journal items")
    return move


def _draws(count: int) -> SQL:
    """One in thirty of those past their term is still open, and most of the others."""
    return SQL(
        """(SELECT *, random() < CASE WHEN day < current_date - %s THEN 0.03 ELSE 0.7 END AS is_open
            FROM (SELECT n, random() AS kind, random() AS customer, random() AS seller,
                    round((20 + 5000 * random() ^ 3)::numeric) AS amount,
                    current_date - floor(%s * (1 - n::float / %s
                        * CASE WHEN mod(n, %s) = 0 THEN random() ELSE 1 END))::int AS day
                FROM generate_series(1, %s) AS n) AS dated) AS drawn""",
        *(TERM_DAYS, DAYS, count, BACKDATED, count),
    )


def _times(names: str, factor: SQL) -> dict[str, SQL]:
    """The patterns are for a price of 1, and have the right signs."""
    return {it: SQL("%s * %s", SQL.identifier("pattern", it), factor) for it in names.split()}


def _move_values(customers: int, users: Any, teams: Any) -> dict[str, SQL]:
    partner = SQL("%s + floor(%s * drawn.customer ^ 2)", customers, CUSTOMERS)
    seller = SQL("floor(drawn.seller * %s)::int", len(users))
    totals = (
        "amount_untaxed amount_tax amount_total amount_untaxed_signed amount_tax_signed "
        "amount_total_signed amount_untaxed_in_currency_signed amount_total_in_currency_signed"
    )
    return {
        **dict.fromkeys(("partner_id", "commercial_partner_id", "partner_shipping_id"), partner),
        **dict.fromkeys(("date", "invoice_date"), SQL("drawn.day")),
        **_times(totals, SQL("drawn.amount")),
        **_times("amount_residual amount_residual_signed", SQL("drawn.amount * is_open::int")),
        "invoice_date_due": SQL("drawn.day + %s", TERM_DAYS),
        "name": SQL("'B' || drawn.n"),
        "invoice_user_id": SQL("(%s)[%s + 1]", users.ids, seller),
        "team_id": SQL("(%s)[mod(%s, %s) + 1]", teams.ids, seller, len(teams)),
        "payment_state": SQL("CASE WHEN is_open THEN 'not_paid' ELSE 'paid' END"),
    }


def _item_values(products: Any) -> dict[str, SQL]:
    amounts = "debit credit balance amount_currency price_unit price_subtotal price_total"
    is_open = SQL("(drawn.payment_state = 'not_paid')")
    return {
        **_times(amounts, SQL("drawn.amount_untaxed")),
        **_times(
            "amount_residual amount_residual_currency",
            SQL("drawn.amount_untaxed * %s::int", is_open),
        ),
        **{name: SQL.identifier("drawn", name) for name in ("partner_id", "date", "invoice_date")},
        "move_id": SQL("drawn.id"),
        "move_name": SQL("drawn.name"),
        "reconciled": SQL("pattern.display_type = 'payment_term' AND NOT %s", is_open),
        "date_maturity": SQL(
            "CASE WHEN pattern.display_type = 'payment_term' THEN drawn.invoice_date_due END"
        ),
        "product_id": SQL(
            "CASE WHEN pattern.product_id > 0 THEN (%s)[floor(random() ^ 2 * %s) + 1] END",
            *(products.ids, PRODUCTS),
        ),
    }

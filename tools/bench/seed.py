"""Fills a database with orders. The same seed and size give the same data, dated up to today."""

from typing import Any, NamedTuple

from odoo.api import Environment
from odoo.fields import Command
from odoo.tools import SQL

from .copies import copy_rows, settle

SEED = 0.19
CUSTOMERS = 5000
SALESPEOPLE = 24
TEAMS = 6
PRODUCTS = 200
ORIGINS = 100_000
DAYS = 730
COUNTRIES = 40
BACKDATED = 30  # one order in so many, to any earlier day
SELLER_LOGIN = "bench0"


class Cast(NamedTuple):
    teams: Any
    users: Any
    products: Any
    first_customer: int


def make_cast(env: Environment) -> Cast:
    teams = env["crm.team"].create([{"name": f"Team {at}"} for at in range(TEAMS)])
    group = env.ref("sales_team.group_sale_salesman")
    users = env["res.users"].create(
        [
            {"name": f"Seller {at}", "login": f"bench{at}", "group_ids": group.ids}
            for at in range(SALESPEOPLE)
        ]
    )
    categories = env["product.category"].create([{"name": f"Range {at}"} for at in range(10)])
    products = env["product.product"].create(
        [
            {"name": f"Product {at}", "type": "service", "categ_id": categories[at % 10].id}
            for at in range(PRODUCTS)
        ]
    )
    customer = env["res.partner"].create({"name": "Customer"})
    env.flush_all()
    names = dict.fromkeys(("name", "complete_name"), SQL("'Customer ' || n"))
    countries = env["res.country"].search([], limit=COUNTRIES).ids
    names["country_id"] = SQL("(%s)[mod(n, %s) + 1]", countries, COUNTRIES)
    first = copy_rows(customer, SQL("generate_series(1, %s) AS n", CUSTOMERS), names)
    env.cr.execute(SQL("UPDATE res_partner SET commercial_partner_id = id WHERE id >= %s", first))
    return Cast(teams, users, products, first)


def seed(env: Environment, orders: int) -> None:
    env = env(context={"tracking_disable": True, "no_reset_password": True})
    env.cr.execute(SQL("SELECT setseed(%s)", SEED))
    currencies = env.company.currency_id | env.ref("base.EUR") | env.ref("base.GBP")
    currencies.active = True
    # The baseline adds amounts up as they are. Without rates, so does the engine.
    env["res.currency.rate"].search([("rate", "!=", 0)]).unlink()
    teams, users, products, customers = make_cast(env)
    line = Command.create({"product_id": products[0].id})
    order = env["sale.order"].create({"partner_id": customers, "order_line": [line]})
    env.flush_all()

    env.cr.execute("SET LOCAL session_replication_role = replica")  # skips foreign keys' checks
    first = copy_rows(order, _draws(orders), _order_values(customers, users, teams, currencies))
    new_orders = SQL("(SELECT * FROM sale_order WHERE id >= %s ORDER BY id) AS drawn", first)
    copy_rows(order.order_line, new_orders, _line_values(products))


def _draws(count: int) -> SQL:
    return SQL(
        """(SELECT n, random() AS customer, floor(random() * %s)::int AS seller, random() AS state,
                random() AS invoiced, random() AS currency, floor(random() * %s) AS origin,
                round((20 + 5000 * random() ^ 3)::numeric, 2) AS amount,
                date_trunc('second', now() AT TIME ZONE 'UTC' - interval '1 day' * %s
                    * (1 - n::float / %s * CASE WHEN mod(n, %s) = 0 THEN random() ELSE 1 END)
                ) AS moment
            FROM generate_series(1, %s) AS n) AS drawn""",
        *(SALESPEOPLE, ORIGINS, DAYS, count, BACKDATED, count),
    )


def _order_values(customers: int, users: Any, teams: Any, currencies: Any) -> dict[str, SQL]:
    customer = SQL("%s + floor(%s * drawn.customer ^ 2)", customers, CUSTOMERS)
    return {
        **dict.fromkeys(("partner_id", "partner_invoice_id", "partner_shipping_id"), customer),
        **dict.fromkeys(("date_order", "create_date"), SQL("drawn.moment")),
        "name": SQL("'B' || drawn.n"),
        "origin": SQL("'O' || drawn.origin"),
        "user_id": SQL("(%s)[drawn.seller + 1]", users.ids),
        "team_id": SQL("(%s)[mod(drawn.seller, %s) + 1]", teams.ids, TEAMS),
        "currency_id": SQL("(%s)[width_bucket(drawn.currency, '{0, 0.8, 0.95}')]", currencies.ids),
        "state": SQL(
            "(ARRAY['sale', 'draft', 'sent', 'cancel'])"
            "[width_bucket(drawn.state, '{0, 0.7, 0.82, 0.94}')]"
        ),
        "invoice_status": SQL(
            "CASE WHEN drawn.state >= 0.7 THEN 'no' "
            "WHEN drawn.invoiced < 0.8 THEN 'invoiced' ELSE 'to invoice' END"
        ),
        "amount_untaxed": SQL("drawn.amount"),
        "amount_tax": SQL("round(drawn.amount * 0.15, 2)"),
        "amount_total": SQL("drawn.amount + round(drawn.amount * 0.15, 2)"),
    }


def _line_values(products: Any) -> dict[str, SQL]:
    taken = {
        "order_id": "id",
        "order_partner_id": "partner_id",
        "salesman_id": "user_id",
        "price_unit": "amount_untaxed",
        "price_subtotal": "amount_untaxed",
        "price_total": "amount_total",
        **{name: name for name in ("state", "currency_id", "invoice_status")},
    }
    return {
        **{column: SQL.identifier("drawn", source) for column, source in taken.items()},
        "product_id": SQL("(%s)[floor(random() ^ 2 * %s) + 1]", products.ids, PRODUCTS),
    }


def seed_and_settle(env: Environment, orders: int) -> None:
    seed(env, orders)
    settle(env)

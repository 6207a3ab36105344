"""Orders as Odoo carries them through delivery, invoice and payment, each to a chosen step."""

import random
from dataclasses import dataclass
from typing import Any

from odoo.fields import Command

from .cast import Cast, Product
from .copier import Pattern, pattern_of

CANCELLED, DRAFT, CONFIRMED, DELIVERED, INVOICED, PAID = range(6)
# How many different baskets of goods stop at each step.
_BASKETS = {CANCELLED: 2, DRAFT: 10, CONFIRMED: 10, DELIVERED: 4, INVOICED: 16, PAID: 30}
USUAL_SALES_IN_A_PURCHASE = 12


@dataclass(frozen=True)
class Document:
    pattern: Pattern
    progress: int
    amount: float
    quantities: dict[int, float]  # by product


def sales(cast: Cast, draw: random.Random) -> list[Document]:
    customer = cast.customers[0]
    for product in cast.products:
        shelf = cast.env["stock.location"].browse(product.shelf_id)
        record = cast.env["product.product"].browse(product.id)
        cast.env["stock.quant"]._update_available_quantity(record, shelf, 10_000)
    steps = [step for step, count in _BASKETS.items() for _basket in range(count)]
    parties = {"partner_id": customer.id, "user_id": customer.user_id, "team_id": customer.team_id}
    orders = cast.env["sale.order"].create(
        [{**parties, "order_line": _basket(cast.products, draw)} for _step in steps]
    )
    progress = dict(zip(orders, steps, strict=True))
    orders.filtered(lambda it: progress[it] == CANCELLED)._action_cancel()
    _reaching(CONFIRMED, progress).action_confirm()
    _deliver(progress)
    _settle(
        cast, _reaching(INVOICED, progress)._create_invoices(grouped=True), cast.sales, progress
    )
    return [_document(order, step, "product_uom_qty") for order, step in progress.items()]


def purchases(cast: Cast) -> list[Document]:
    wanted = [(it, step) for it in cast.products for step in (DRAFT, CONFIRMED, INVOICED, PAID)]
    orders = cast.env["purchase.order"].create([_purchase(cast, it) for it, _step in wanted])
    progress = {order: step for order, (_product, step) in zip(orders, wanted, strict=True)}
    _reaching(CONFIRMED, progress).button_confirm()
    _deliver(progress)
    for order in _reaching(INVOICED, progress):
        order.action_create_invoice()
    _settle(cast, orders.invoice_ids, cast.bills, progress)
    return [_document(order, step, "product_qty") for order, step in progress.items()]


def _basket(products: list[Product], draw: random.Random) -> list[Any]:
    return [
        Command.create(
            {
                "product_id": product.id,
                "product_uom_qty": max(1, round(product.usual_quantity * draw.uniform(0.4, 1.7))),
            }
        )
        for product in draw.sample(products, draw.randint(1, 3))
    ]


def _purchase(cast: Cast, product: Product) -> dict[str, Any]:
    quantity = product.usual_quantity * USUAL_SALES_IN_A_PURCHASE
    line = {"product_id": product.id, "product_qty": quantity, "price_unit": product.cost}
    return {
        "partner_id": product.vendor_id,
        "user_id": cast.planners[product.vendor_id % 2],
        "order_line": [Command.create(line)],
    }


def _reaching(step: int, progress: dict[Any, int]) -> Any:
    orders = [order for order, own in progress.items() if own >= step]
    return orders[0].union(*orders)


def _deliver(progress: dict[Any, int]) -> None:
    done = _reaching(DELIVERED, progress).picking_ids
    done.move_ids.picked = True
    done._action_done()
    # Copies would reserve goods that no quant knows of.
    waiting = _reaching(CONFIRMED, progress).picking_ids - done
    waiting.filtered(lambda it: it.picking_type_code == "outgoing").do_unreserve()


def _settle(cast: Cast, invoices: Any, journal: Any, progress: dict[Any, int]) -> None:
    invoices.write({"journal_id": journal.id, "invoice_date": cast.env.cr.now().date()})
    invoices.action_post()
    paid = _reaching(PAID, progress).invoice_ids
    wizard = cast.env["account.payment.register"]
    wizard = wizard.with_context(active_model=paid._name, active_ids=paid.ids)
    wizard.create({"journal_id": cast.bank.id, "group_payment": False})._create_payments()


def _document(order: Any, progress: int, quantity: str) -> Document:
    transfer, invoice = order.picking_ids, order.invoice_ids
    payment, lines = invoice.matched_payment_ids, invoice.line_ids
    references = order.stock_reference_ids if order._name == "sale.order" else order.reference_ids
    matches = [lines.matched_credit_ids | lines.matched_debit_ids, lines.full_reconcile_id]
    pattern = pattern_of(
        [order, order.order_line, references],
        [transfer, transfer.move_ids, transfer.move_line_ids],
        [invoice, lines],
        [payment, payment.move_id, payment.move_id.line_ids, *matches],
    )
    quantities = {line.product_id.id: line[quantity] for line in order.order_line}
    return Document(pattern, progress, order.amount_untaxed, quantities)

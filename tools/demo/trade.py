"""Two years of orders, and the purchases that keep their goods in stock."""

import random
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from itertools import count

from odoo.fields import Domain

from . import documents
from .cast import Cast, Customer
from .copier import Copier, Key, Row, undone
from .documents import CANCELLED, CONFIRMED, DELIVERED, DRAFT, INVOICED, PAID, Document

DAYS = 730
_ORDERS_A_DAY = (2.2, 3.4)  # at the start, and today
_BY_MONTH = (0.85, 0.95, 1.1, 1.0, 1.0, 1.05, 0.85, 0.75, 1.1, 1.15, 1.15, 1.05)
_NUMBERED = ("sale.order", "purchase.order", "stock.picking", "account.move")


@dataclass(frozen=True)
class Sale:
    customer: Customer
    moment: datetime
    document: Document
    order: Row


def working_moment(day: datetime, draw: random.Random) -> datetime:
    """During office hours, on that day or the Monday after."""
    day += timedelta(days=7 - day.weekday() if day.weekday() > 4 else 0)
    return datetime.combine(day.date(), time(draw.randint(8, 16), draw.randint(0, 59)))


class Trade:
    def __init__(self, cast: Cast, copier: Copier, draw: random.Random) -> None:
        self._cast, self._copier, self._draw = cast, copier, draw
        self._now = cast.env.cr.now().replace(microsecond=0)
        self._copies: list[dict[Key, Row]] = []
        with undone(cast.env):
            self._baskets = documents.sales(cast, draw)
            self._supplies = documents.purchases(cast)
        # A few customers bring most of the orders.
        weights = [1 / (rank + 4) for rank in range(len(cast.customers))]
        self._weights = draw.sample(weights, len(weights))
        self.sales = [self._sell(moment) for moment in sorted(self._order_moments())]
        self._buy()
        self._number()

    def any_customer(self) -> Customer:
        return self._draw.choices(self._cast.customers, self._weights)[0]

    def _order_moments(self) -> Iterator[datetime]:
        due, (first, last) = 0.0, _ORDERS_A_DAY
        for age in range(DAYS, 0, -1):
            day = self._now - timedelta(days=age)
            if day.weekday() < 5:
                usual = (last + (first - last) * age / DAYS) * _BY_MONTH[day.month - 1]
                due += usual * self._draw.uniform(0.5, 1.5)
                yield from (working_moment(day, self._draw) for _order in range(int(due)))
                due %= 1
        midnight = datetime.combine(self._now.date(), time.min)
        yield from (midnight + (self._now - midnight) * share for share in (0.6, 0.9))

    def _steps(self, ordered: datetime, payment_days: int) -> tuple[list[datetime], int]:
        """When each step is due, and how far that has come by now."""
        moments = [ordered.replace(microsecond=0)]
        for days in (self._draw.randint(2, 6), self._draw.randint(1, 3), payment_days):
            moments.append(working_moment(moments[-1] + timedelta(days=days), self._draw))
        return moments, CONFIRMED + sum(moment <= self._now for moment in moments[1:])

    def _sell(self, moment: datetime) -> Sale:
        draw, customer = self._draw, self.any_customer()
        payment_days = draw.randint(12, 32) if draw.random() < 0.85 else draw.randint(35, 95)
        moments, progress = self._steps(moment, payment_days)
        age = (self._now - moment).days
        if age and draw.random() < 0.14:
            progress = DRAFT if age < 40 else CANCELLED
        elif progress == DELIVERED and draw.random() < 0.3:
            progress = CONFIRMED  # a late delivery
        document = draw.choice([it for it in self._baskets if it.progress == progress])
        first = self._cast.customers[0]
        swaps = {
            ("res.partner", first.id): customer.id,
            ("res.users", first.user_id): customer.user_id,
            ("crm.team", first.team_id): customer.team_id,
        }
        rows = self._copier.replicate(document.pattern, moments, swaps)
        _replace_texts(rows, {first.name: customer.name})
        self._copies.append(rows)
        return Sale(customer, moment, document, next(iter(rows.values())))

    def _buy(self) -> None:
        """Each product is ordered two weeks before it would run low."""
        stock: dict[int, float] = defaultdict(float)
        offers = {(*it.quantities, it.progress): it for it in self._supplies}
        usual = {product.id: product.usual_quantity for product in self._cast.products}
        for sale in (it for it in self.sales if it.document.progress >= CONFIRMED):
            for product, quantity in sale.document.quantities.items():
                stock[product] -= quantity
                if stock[product] < 3 * usual[product]:
                    self._order(offers, product, sale.moment - timedelta(days=14))
                    stock[product] += usual[product] * documents.USUAL_SALES_IN_A_PURCHASE
        lowest = sorted(stock, key=lambda product: stock[product] / usual[product])
        for age, product in zip((12, 9, 6, 3, 1), lowest, strict=False):
            self._order(offers, product, self._now - timedelta(days=age))
        for days, product in zip((-1, 2, 4), lowest[5:], strict=False):
            moments = [self._now + timedelta(days=days)]
            self._copies.append(self._copier.replicate(offers[product, DRAFT].pattern, moments))

    def _order(self, offers: dict[tuple[int, ...], Document], product: int, day: datetime) -> None:
        moment = min(working_moment(day, self._draw), self._now)
        moments, progress = self._steps(moment, self._draw.randint(24, 30))
        progress = progress if progress in (INVOICED, PAID) else CONFIRMED
        self._copies.append(self._copier.replicate(offers[product, progress].pattern, moments))

    def _number(self) -> None:
        """Each kind of document is numbered in the order of its dates."""
        numbered = [
            (row, at)
            for at, rows in enumerate(self._copies)
            for (model, _id), row in rows.items()
            if model in _NUMBERED
        ]
        names: dict[int, dict[str, str]] = defaultdict(dict)
        numbers: dict[str, Iterator[int]] = {}
        for row, at in sorted(numbered, key=lambda item: item[0]["create_date"]):
            is_entry = "sequence_prefix" in row
            prefix = row["name"].rstrip("0123456789")
            prefix = re.sub(r"/\d{4}/", f"/{row['create_date'].year}/", prefix)
            # Odoo's own sequences go on far below these.
            number = next(numbers.setdefault(prefix, count(1 if is_entry else 10_001)))
            names[at][row["name"]] = f"{prefix}{number:0{len(row['name']) - len(prefix)}}"
            if is_entry:
                row.update(sequence_prefix=prefix, sequence_number=number)
        for at, rows in enumerate(self._copies):
            _replace_texts(rows, names[at])

    def count_stock(self) -> None:
        """Once the rows are saved: quants as the moves leave them, then today's reservations."""
        env = self._cast.env
        goods = Domain("product_id", "in", [product.id for product in self._cast.products])
        held: Counter[tuple[object, object]] = Counter()
        for product, source, target, quantity in env["stock.move.line"]._read_group(
            goods & Domain("state", "=", "done"),
            ["product_id", "location_id", "location_dest_id"],
            ["quantity:sum"],
        ):
            held[product, source] -= quantity
            held[product, target] += quantity
        for (product, location), quantity in held.items():
            env["stock.quant"]._update_available_quantity(product, location, quantity)
        env["stock.move"].search(goods & Domain("state", "=", "confirmed"))._action_assign()


def _replace_texts(rows: dict[Key, Row], texts: dict[str, str]) -> None:
    """Documents name each other, and their customer, in many columns."""
    found = re.compile("|".join(map(re.escape, sorted(texts, key=len, reverse=True))))
    for row in rows.values():
        for name, value in row.items():
            if isinstance(value, str):
                row[name] = found.sub(lambda match: texts[match[0]], value)

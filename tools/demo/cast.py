"""Who sells what to whom. They are few, so the ORM makes them. Every name is made up."""

from dataclasses import dataclass
from typing import Any

from odoo.api import Environment
from odoo.fields import Command

# For each team: its sellers, and its countries with their legal form and number of customers.
_TEAMS = {
    "Americas": (
        ("admin", "Ada Example", "Ben Sample"),
        (("us", "Inc.", 22), ("ca", "Corp.", 6), ("mx", "S.A.", 3)),
    ),
    "Europe": (
        ("demo", "Dara Testwell", "Emil Specimen"),
        (("de", "GmbH", 9), ("uk", "Ltd", 6), ("fr", "SARL", 5), ("es", "S.L.", 3)),
    ),
    "Asia-Pacific": (
        ("Fay Placeholder", "Gus Standin"),
        (("au", "Pty", 6), ("jp", "K.K.", 5), ("sg", "Pte", 4)),
    ),
}
_PLANNERS = ("admin", "demo", "Ivo Draft", "Jude Fictive", "Kim Notional")
_TREES = (
    *("Alder", "Aspen", "Birch", "Cedar", "Cypress", "Elm", "Fir", "Hazel", "Holly", "Juniper"),
    *("Larch", "Laurel", "Linden", "Maple", "Myrtle", "Oak", "Olive", "Pine", "Poplar", "Rowan"),
    *("Spruce", "Walnut", "Willow"),
)
_TRADES = ("Studios", "Logistics", "Clinics")
# For each category: its vendor, and its products with their price, cost and usual quantity.
_RANGES = {
    "Desks": ("Sample Woodworks", [("Standing Desk", 780, 470, 4), ("Bench Desk", 420, 260, 6)]),
    "Seating": ("Example Seating", [("Task Chair", 340, 190, 8), ("Lounge Sofa", 1280, 790, 1)]),
    "Acoustics": ("Demo Acoustics", [("Phone Booth", 2900, 1900, 1), ("Wall Panel", 95, 48, 14)]),
    "Storage": ("Mockup Metalworks", [("Locker Wall", 890, 540, 2), ("Pedestal", 180, 105, 6)]),
    "Lighting": ("Placeholder Lamps", [("Pendant Light", 240, 130, 5), ("Task Lamp", 85, 42, 9)]),
}
# The demo product of Odoo's whose picture each one borrows.
_PICTURES = {
    "Standing Desk": "product_product_4",
    "Bench Desk": "consu_delivery_03",
    "Task Chair": "product_product_12",
    "Lounge Sofa": "consu_delivery_01",
    "Phone Booth": "product_product_24",
    "Wall Panel": "product_template_acoustic_bloc_screens",
    "Locker Wall": "product_product_6",
    "Pedestal": "product_product_27",
    "Pendant Light": "product_delivery_02",
    "Task Lamp": "product_delivery_02",
}


@dataclass(frozen=True)
class Customer:
    id: int
    name: str
    country_id: int
    user_id: int
    team_id: int


@dataclass(frozen=True)
class Product:
    id: int
    name: str
    cost: int
    usual_quantity: int
    vendor_id: int
    shelf_id: int


class Cast:
    def __init__(self, env: Environment) -> None:
        self.env = env
        self.term = env.ref("account.account_payment_term_30days")
        self.planners = self._users(_PLANNERS, "project.group_project_user")
        self.customers = self._customers()
        self.products = [it for name, made in _RANGES.items() for it in self._range(name, *made)]
        # Journals of their own, so that the numbers of Odoo's demo entries stay in order.
        self.sales, self.bills, self.bank = env["account.journal"].create(
            [
                {"name": "Furniture Sales", "code": "SAL", "type": "sale"},
                {"name": "Furniture Purchases", "code": "PUR", "type": "purchase"},
                {"name": "Main Account", "code": "MAIN", "type": "bank"},
            ]
        )
        # Else each payment would wait on an outstanding account for a bank statement.
        bank = self.bank
        methods = bank.inbound_payment_method_line_ids | bank.outbound_payment_method_line_ids
        methods.payment_account_id = bank.default_account_id

    def _users(self, names: tuple[str, ...], group: str) -> list[int]:
        known = {name: self.env.ref(f"base.user_{name}").id for name in ("admin", "demo")}
        groups = self.env.ref("base.group_user") | self.env.ref(group)
        return [known.get(name) or self._new_user(name, groups) for name in names]

    def _new_user(self, name: str, groups: Any) -> int:
        login = name.split()[0].lower()
        values = {"name": name, "login": login, "email": f"{login}@example.com"}
        return int(self.env["res.users"].create({**values, "group_ids": groups.ids}).id)

    def _customers(self) -> list[Customer]:
        names = (f"{tree} {trade}" for trade in _TRADES for tree in _TREES)
        values: list[dict[str, Any]] = []
        teams: list[int] = []
        for name, (sellers, countries) in _TEAMS.items():
            users = self._users(sellers, "sales_team.group_sale_salesman")
            team = self.env["crm.team"].create({"name": name, "user_id": users[0]})
            for country, form, count in countries:
                for _customer in range(count):
                    company = self._company(f"{next(names)} {form}", country)
                    seller = users[len(teams) % len(users)]
                    values.append({**company, "user_id": seller, "customer_rank": 1})
                    teams.append(team.id)
        return [
            Customer(it.id, it.name, it.country_id.id, it.user_id.id, team)
            for it, team in zip(self.env["res.partner"].create(values), teams, strict=True)
        ]

    def _company(self, name: str, country: str) -> dict[str, Any]:
        return {
            "name": name,
            "is_company": True,
            "email": f"{'.'.join(name.lower().split()[:2])}@example.com",
            "country_id": self.env.ref(f"base.{country}").id,
            "property_payment_term_id": self.term.id,
            "property_supplier_payment_term_id": self.term.id,
        }

    def _range(
        self, name: str, vendor_name: str, products: list[tuple[str, int, int, int]]
    ) -> list[Product]:
        env = self.env
        vendor = env["res.partner"].create({**self._company(vendor_name, "us"), "supplier_rank": 1})
        category = env["product.category"].create({"name": name})
        stock = env.ref("stock.warehouse0").lot_stock_id.id
        shelf = env["stock.location"].create({"name": name, "location_id": stock})
        env["stock.putaway.rule"].create(
            {"category_id": category.id, "location_in_id": stock, "location_out_id": shelf.id}
        )
        made = env["product.product"].create(
            [
                {
                    "name": product,
                    "image_1920": env.ref(f"product.{_PICTURES[product]}").image_256,
                    "categ_id": category.id,
                    "is_storable": True,
                    "list_price": price,
                    "standard_price": cost,
                    "seller_ids": [Command.create({"partner_id": vendor.id, "price": cost})],
                }
                for product, price, cost, _quantity in products
            ]
        )
        return [
            Product(record.id, product, cost, quantity, vendor.id, shelf.id)
            for record, (product, _price, cost, quantity) in zip(made, products, strict=True)
        ]

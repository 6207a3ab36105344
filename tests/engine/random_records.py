"""Random records, queries and viewers. OWLBOARD_SEED tries other ones."""

import os
import random
from datetime import datetime, timedelta

from odoo import Command

from .engine_case import SalesEngineCase

SEED = int(os.environ.get("OWLBOARD_SEED", "1"))
NOW = datetime(2026, 3, 10, 2, 30)
BATCHES = 40
ZONES = ("UTC", "America/Denver", "Europe/Brussels", "Asia/Kathmandu", "Pacific/Auckland")
LANGUAGES = ("en_US", "en_GB", "fr_FR", "ar_001")
PERIODS = (
    *("today", "yesterday", "this_week", "last_week", "this_month", "last_month", "this_quarter"),
    *("last_quarter", "this_year", "last_fiscal_year", "month_to_date", "year_to_date"),
    *("last_30_days", "last_400_days", {"from": "2025-10-20", "to": "2026-03-08"}),
)
DATE_PARTS = ("week", "month", "quarter", "year", "day_of_week", "month_number", "iso_week_number")
BANDS = {
    "sale.order": (
        *("amount_total:bands(0,250.5,900)", "amount_untaxed:bands(400)", "currency_rate:bands(1)"),
        *("date_order:age(1,30,60)", "validity_date:age(7,90)", "partner_id.color:bands(0.5,5)"),
    ),
    "sale.report": ("date:age(14)", "product_uom_qty:bands(1,2)"),
    "res.partner": ("color:bands(-1,1)", "parent_id.create_date:age(30)"),
}
# As month and day. Some start on a day that short months lack.
YEAR_ENDS = ((6, 30), (4, 5), (2, 28), (2, 29), (2, 27), (8, 30), (1, 29), (3, 9), (12, 31))
FISCAL_UNITS = ("fiscal_year", "fiscal_quarter")
FISCAL_PERIODS = {"last_%s": -1, "this_%s": 0, "next_%s": 1, "%s_to_date": 0}


def measures(*names):
    return [f"{name}:{how}" for name in names for how in ("sum", "avg", "min", "max")]


class RandomRecordsCase(SalesEngineCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.random = random.Random(SEED)
        for code in LANGUAGES:
            cls.env["res.lang"]._activate_lang(code)
        cls.other_company.currency_id = cls.chf
        cls.companies = cls.company | cls.other_company
        cls.user.company_ids = cls.companies
        cls.salespeople = [
            cls.make_user(name, "sales_team.group_sale_salesman", companies)
            for name, companies in (("ann", cls.companies), ("bob", cls.other_company))
        ]
        cls.add_rates()
        cls.add_partners()
        cls.add_orders()

    @classmethod
    def moment(cls):
        hours = cls.random.choice((30, 24 * 14, 24 * 90, 24 * 500))
        return NOW - timedelta(minutes=cls.random.randrange(-120, hours * 60))

    @classmethod
    def some(cls, records):
        return [Command.set(cls.random.sample(records.ids, cls.random.randrange(3)))]

    @classmethod
    def add_rates(cls):
        for currency in (cls.eur, cls.usd, cls.chf):
            for company in (cls.company, cls.env["res.company"]):
                for day in sorted({cls.moment().date() for _rate in range(4)}):
                    cls.add_rate(currency, cls.random.uniform(0.5, 3), day, company)

    @classmethod
    def add_partners(cls):
        pick = cls.random.choice
        cls.countries = [cls.env.ref(f"base.{code}").id for code in ("be", "fr", "us")]
        categories = cls.env["res.partner.category"].create(
            [{"name": f"Category {index}", "active": index > 0} for index in range(4)]
        )
        cls.partners = cls.env["res.partner"].create(
            [
                {
                    "name": f"Partner {index}",
                    "ref": "owl",
                    "active": index % 5 > 0,
                    "color": pick((0, 1, 5)),
                    "city": pick(("Ghent", "Lyon", False)),
                    "is_company": pick((True, False)),
                    "country_id": pick([*cls.countries, False]),
                    "category_id": cls.some(categories),
                }
                for index in range(16)
            ]
        )

    @classmethod
    def add_orders(cls):
        pick = cls.random.choice
        cls.tags = cls.env["crm.tag"].create([{"name": f"Tag {index}"} for index in range(4)])
        products = cls.product | cls.product.copy({"name": "Owl Lamp"})
        values = []
        for _order in range(90):
            company = pick(cls.companies)
            sellers = [
                user.id for user in (cls.user, *cls.salespeople) if company in user.company_ids
            ]
            amounts = [cls.random.randrange(-5000, 90000) / 100 for _ in range(pick((1, 1, 3)))]
            values.append(
                cls.order_values(
                    *amounts,
                    at=cls.moment(),
                    currency=pick((cls.eur, cls.usd, cls.chf)),
                    product=pick(products),
                    company_id=company.id,
                    partner_id=pick(cls.partners).id,
                    user_id=pick([*sellers, False]),
                    state=pick(("draft", "sent", "cancel")),
                    tag_ids=cls.some(cls.tags),
                    validity_date=pick((cls.moment().date(), False)),
                )
            )
        cls.env["sale.order"].create(values)
        # Readable orders then lead to customers that some viewers may not read.
        hidden = f"{cls.partners[:3].ids} if user.login == 'owl_ann' else []"
        cls.env["ir.rule"].create(
            {
                "model_id": cls.env["ir.model"]._get_id("res.partner"),
                "domain_force": f"[('id', 'not in', {hidden})]",
            }
        )

    def vocabulary(self, model):
        """Dates, measures, groupings and conditions."""
        sold = [
            ("state", "!=", "cancel"),
            ("user_id", "=", self.salespeople[0].id),
            ("user_id", "!=", False),
            ("partner_id.country_id", "in", self.countries[:2]),
            ("partner_id", "ilike", "1"),
        ]
        groups = ["state", "user_id", "partner_id", "company_id", "partner_id.country_id"]
        if model == "sale.order":
            return (
                ["date_order", "validity_date"],
                [*measures("amount_total", "currency_rate"), "partner_id:count_distinct"],
                [*groups, "tag_ids", "currency_id", "partner_id.category_id", "partner_id.color"],
                [
                    *sold,
                    ("amount_total", ">", 400),
                    ("tag_ids", "in", self.tags[:2].ids),
                    ("order_line", "any", [("price_unit", "<", 200)]),
                    ("date_order", ">=", "today -2m"),
                    ("validity_date", "<", "today =week_start"),
                ],
            )
        if model == "sale.report":
            return (
                ["date"],
                [*measures("price_total", "nbr"), "order_reference:count_distinct"],
                [*groups, "product_id", "partner_id.is_company"],
                [*sold, ("product_id", "=", self.product.id), ("date", "<", "today -3d")],
            )
        return (
            ["create_date"],
            [*measures("color"), "city:count_distinct"],
            ["city", "color", "active", "is_company", "category_id", "country_id.code"],
            [("active", "=", False), ("active", "in", [True, False]), ("color", ">", 0)],
        )

    def random_query(self, model):
        pick, chance = self.random.choice, self.random.random
        dates, measure_names, groups, conditions = self.vocabulary(model)
        domain = [("ref", "=", "owl")] if model == "res.partner" else []
        first, second = self.random.sample(conditions, 2)
        domain += pick(([], [], [first], [first, second], ["|", first, second], ["!", first]))
        groups += [f"{pick(dates)}:{part}" for part in self.random.sample(DATE_PARTS, 3)]
        query = {
            "model": model,
            "measure": pick(["__count", *measure_names]),
            "domain": domain,
            "groupby": self.random.sample(groups, pick((0, 1, 1, 2))),
            "date_field": pick(dates),
            "rate": pick(("today", "date")),
        }
        if chance() < 0.6:
            query["period"] = pick(PERIODS)
            query["compare"] = pick((None, "previous_period", "previous_year"))
            if query["period"] in PERIODS[:4] and query["groupby"] and chance() < 0.5:
                fine = "day" if query["date_field"] == "validity_date" else pick(("day", "hour"))
                query["groupby"] = [f"{query['date_field']}:{fine}"]
        if query["groupby"]:
            query["limit"] = pick((None, None, 1, 3))
            query["order"] = pick((None, None, "value asc", f"{query['groupby'][0]} desc"))
        return query

    def random_viewer(self):
        pick = self.random.choice
        user = pick([self.user, *self.salespeople])
        companies = self.random.sample(user.company_ids.ids, pick((1, len(user.company_ids))))
        return user, {"tz": pick(ZONES), "lang": pick(LANGUAGES), "allowed_company_ids": companies}

    def random_queries(self, count):
        models = ("sale.order", "sale.order", "sale.order", "sale.report", "res.partner")
        return [self.random_query(self.random.choice(models)) for _query in range(count)]

    def changes(self):
        pick, seller = self.random.choice, self.salespeople[0]
        orders = self.env["sale.order"].search([("partner_id", "in", self.partners.ids)])
        rates = self.env["res.currency.rate"].search([("company_id", "=", self.company.id)])
        everything = self.env.ref("sales_team.group_sale_salesman_all_leads")
        rule = {"model_id": self.env["ir.model"]._get_id("sale.order")}
        return [
            lambda: pick(orders).order_line.write({"price_unit": self.random.randrange(900)}),
            lambda: pick(orders).write({"date_order": self.moment(), "user_id": False}),
            lambda: pick(orders).write({"tag_ids": self.some(self.tags)}),
            lambda: pick(orders.filtered(lambda order: order.state == "draft")).unlink(),
            lambda: self.order(50, at=self.moment(), partner_id=pick(self.partners).id),
            lambda: self.partners[::2].write({"country_id": pick(self.countries)}),
            lambda: self.partners[1::3].write({"active": pick((True, False))}),
            lambda: rates.write({"rate": self.random.uniform(0.5, 3)}),
            self.tags[2:].unlink,
            lambda: seller.write(
                {"group_ids": [pick((Command.link, Command.unlink))(everything.id)]}
            ),
            lambda: self.env["ir.rule"].create(
                {**rule, "domain_force": f"[('partner_id.color', '!=', {pick((1, 5))})]"}
            ),
        ]

    def assertFigure(self, oracle, records, value, domain, count=None):
        self.assertEqual(sorted(oracle.model.search(domain).ids), sorted(records.ids), domain)
        if count is not None:
            self.assertEqual(count, len(records))
        expected = oracle.value(records)
        if expected is None or value is None:
            self.assertEqual(value, expected)
        else:
            self.assertAlmostEqual(value, expected, delta=0.00501 if oracle.is_money else 1e-9)

"""Two real transactions write and commit in a seeded order, while several viewers read."""

import os
import random
from contextlib import closing, contextmanager
from datetime import datetime, timedelta
from unittest.mock import patch

import psycopg2

from odoo.api import SUPERUSER_ID, Environment
from odoo.fields import Command
from odoo.modules.registry import Registry
from odoo.tests import BaseCase, get_db_name, tagged
from odoo.tools import mute_logger

from ...models.parts import notes
from ...models.parts.shelf import DatabaseShelf
from .parts_case import rounded, small_scale

SEED = int(os.environ.get("OWLBOARD_SEED", "1"))
STEPS = 120
NAME = "Owlboard interleaving"
CONTEXT = {"tracking_disable": True, "no_reset_password": True}
REVENUE = {"indicator": "sale.revenue", "period": "last_30_days", "compare": "same_span"}
QUERIES = [
    {**REVENUE, "groupby": ["customer_id"]},
    {**REVENUE, "groupby": ["product_id"]},
    {**REVENUE, "groupby": ["date:week"], "compare": None},
    {**REVENUE, "indicator": "sale.average_order", "groupby": ["user_id"]},
    {"indicator": "sale.open_quotations"},
]


@tagged("post_install", "-at_install", "-standard", "owlboard_apps", "owlboard_slow")
class TestInterleaving(BaseCase):
    def setUp(self):
        super().setUp()
        self.registry, self.random = Registry(get_db_name()), random.Random(SEED)
        self.now = datetime.now().replace(microsecond=0)
        self.addCleanup(self.clean_up)
        with self.transaction() as env:
            self.first_message = env["bus.bus"]._bus_last_id()
            self.add_records(env)

    @contextmanager
    def transaction(self):
        with self.registry.cursor() as cr:
            yield Environment(cr, SUPERUSER_ID, CONTEXT)

    def add_records(self, env):
        def user(login, group, zone):
            values = {"name": NAME, "login": f"owl_{login}", "tz": zone}
            return env["res.users"].create({**values, "group_ids": env.ref(group).ids}).id

        self.users = [
            user("chief", "sales_team.group_sale_manager", "UTC"),
            user("abroad", "sales_team.group_sale_manager", "Pacific/Auckland"),
            user("own", "sales_team.group_sale_salesman", "America/Denver"),
        ]
        self.firms = env["res.partner"].create([{"name": NAME, "is_company": True}] * 3).ids
        contacts = [{"name": NAME, "parent_id": self.firms[at % 3]} for at in range(4)]
        self.contacts = env["res.partner"].create(contacts).ids
        product = {"name": NAME, "type": "service", "taxes_id": False}
        self.products = env["product.product"].create([dict(product) for _ in range(3)]).ids
        self.currency = env["res.currency"].create({"name": "OWL", "symbol": "o"}).id
        self.pricelists = [
            env["product.pricelist"].create({"name": NAME, "currency_id": currency}).id
            for currency in (self.currency, env.company.currency_id.id)
        ]
        for at in range(30):
            self.add_order(env, at % 2)

    def orders(self, env, writer=None):
        found = env["sale.order"].search([("origin", "=like", f"{NAME} %")], order="id")
        return found if writer is None else found.filtered(lambda it: it.origin[-1] == str(writer))

    def moment(self):
        return self.now - timedelta(hours=self.random.randrange(70 * 24))

    def add_order(self, env, writer):
        pick = self.random.choice
        lines = [
            Command.create({"product_id": pick(self.products), "price_unit": pick(range(900))})
            for _line in range(2)
        ]
        order = env["sale.order"].create(
            {
                "name": NAME,
                "origin": f"{NAME} {writer}",
                "partner_id": pick(self.firms + self.contacts),
                "user_id": pick(self.users),
                "pricelist_id": pick(self.pricelists),
                "date_order": self.moment(),
                "order_line": lines,
            }
        )
        order.state = pick(("sale", "sale", "draft"))

    def clean_up(self):
        with self.transaction() as env:
            self.orders(env).state = "cancel"
            self.orders(env).unlink()
            named = [("name", "=", NAME)]
            for model in ("ir.rule", "product.pricelist", "product.template", "res.users"):
                env[model].search(named).unlink()
            env["res.partner"].with_context(active_test=False).search(named).unlink()
            env["res.currency"].search([("name", "=", "OWL")]).unlink()
            env.cr.execute("DELETE FROM owlboard_question; DELETE FROM owlboard_touch")
            env["owlboard.question"]._keep_parts()
        with self.transaction() as env:
            env["bus.bus"].search([("id", ">", self.first_message)]).unlink()
            cron = env.ref("web_owlboard.cron_parts")
            env["ir.cron.trigger"].search([("cron_id", "=", cron.id)]).unlink()
        self.registry.clear_all_caches()
        self.registry.cache_invalidated.clear()

    def change(self, env, writer):
        """Each has its own orders and contacts, or it would wait for the other for ever."""
        pick, dice = self.random.choice, self.random
        order, other = dice.sample(list(self.orders(env, writer)), 2)
        contact = env["res.partner"].browse(pick(self.contacts[writer::2]))

        def delete():
            order.state = "cancel"
            order.unlink()

        def add_rate():
            day = self.now.date() - timedelta(days=2 * dice.randrange(35) + writer)
            values = {"currency_id": self.currency, "name": day, "rate": dice.uniform(0.5, 2)}
            env["res.currency.rate"].create(values)

        def undo():
            with closing(env.cr.savepoint()):
                order.state = "cancel"
                env.cr.flush()

        often = (
            lambda: order.write({"state": pick(("sale", "draft", "cancel"))}),
            lambda: order.write({"date_order": self.moment()}),
            lambda: order.write({"user_id": pick(self.users)}),
            lambda: order.order_line[:1].write({"price_unit": dice.randrange(900)}),
            lambda: order.order_line[:1].write({"order_id": other.id}),
            lambda: self.add_order(env, writer),
            lambda: contact.write({"parent_id": pick(self.firms)}),
        )
        pick((*often, *often, delete, add_rate, undo, lambda: order.write({"note": "x"})))()
        pick((env.flush_all, env.cr.flush))()

    def change_rule(self):
        with self.transaction() as env:
            rules = env["ir.rule"].search([("name", "=", NAME)])
            rule = {"name": NAME, "model_id": env["ir.model"]._get_id("sale.order")}
            domain = f"[('partner_id.parent_id', '!=', {self.firms[0]})]"
            return rules.unlink() if rules else rules.create({**rule, "domain_force": domain})

    def upkeep(self):
        with self.transaction() as env:
            env["owlboard.question"]._keep_parts()

    def check(self, env, user):
        env = env(user=user, context={"lang": "en_US"})
        env.invalidate_all()
        notes._noted.clear()
        metrics = env["owlboard.metrics"]
        kept, fresh = (metrics.with_context(owlboard_fresh=it).evaluate(QUERIES) for it in (0, 1))
        self.assertEqual([it for it in fresh if "error" in it], [])
        self.assertEqual(rounded(kept), rounded(fresh), f"seed {SEED}")

    def step(self, writers, lagging):
        draw, writer = self.random.random(), self.random.randrange(2)
        env = writers[writer]
        if draw < 0.4:
            try:
                with mute_logger("odoo.sql_db"):
                    env.cr.execute("SET LOCAL lock_timeout = '200ms'")
                    self.change(env, writer)
            except (psycopg2.OperationalError, psycopg2.IntegrityError):
                env.cr.rollback()
        elif draw < 0.6:
            (env.cr.commit if draw < 0.58 else env.cr.rollback)()
            env.invalidate_all()
        elif draw < 0.7:
            self.upkeep()
        elif draw < 0.71:
            self.change_rule()
        elif draw < 0.78:
            self.check(env, self.random.choice(self.users))  # with its own unfinished work
        elif draw < 0.83:
            self.check(lagging, self.random.choice(self.users))  # in an old snapshot, as a replica
            lagging.cr.rollback()
            lagging.cr.execute("SELECT 1")
        else:
            with self.transaction() as reader:
                self.check(reader, self.random.choice(self.users))

    def test_every_answer_equals_a_fresh_one(self):
        with (
            small_scale(),
            patch.object(DatabaseShelf, "doubt") as doubt,
            patch.object(
                DatabaseShelf, "cells", autospec=True, side_effect=DatabaseShelf.cells
            ) as cells,
            closing(self.registry.cursor()) as one,
            closing(self.registry.cursor()) as two,
            closing(self.registry.cursor()) as three,
        ):
            *writers, lagging = (Environment(cr, SUPERUSER_ID, CONTEXT) for cr in (one, two, three))
            for user in self.users * 2:
                with self.transaction() as env:
                    self.check(env, user)
            self.upkeep()
            for _step in range(STEPS):
                self.step(writers, lagging)
        doubt.assert_not_called()
        corrected = [call for call in cells.call_args_list if len(call.args) > 2]
        self.assertGreater(
            len(corrected), STEPS / 2, "parts were corrected too seldom to prove much"
        )

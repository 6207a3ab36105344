"""Fixtures and assertions for the engine's tests."""

import json
from contextlib import contextmanager
from unittest.mock import patch

from freezegun import freeze_time

from odoo import Command, fields
from odoo.tests import TransactionCase, new_test_user
from odoo.tools import SQL


class EngineCase(TransactionCase):
    """Two new companies that keep their books in euros, so that demo data stays out of sight."""

    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.env = cls.env(context={"tracking_disable": True, "no_reset_password": True})
        cls.eur, cls.usd, cls.chf = (cls.env.ref(f"base.{name}") for name in ("EUR", "USD", "CHF"))
        (cls.eur | cls.usd | cls.chf).active = True
        cls.env["res.currency.rate"].search([]).unlink()
        cls.company, cls.other_company = cls.env["res.company"].create(
            [{"name": name, "currency_id": cls.eur.id} for name in ("Owl A", "Owl B")]
        )
        cls.user = cls.make_user("plain", "base.group_user")

    @classmethod
    def make_user(cls, login, groups, company=None, **values):
        companies = company or cls.company
        return new_test_user(
            cls.env,
            f"owl_{login}",
            groups,
            name=login.title(),
            company_id=companies[0].id,
            company_ids=[Command.set(companies.ids)],
            **{"tz": "UTC", "lang": "en_US", **values},
        )

    @classmethod
    def add_rate(cls, currency, rate, day="2000-01-01", company=None):
        company = cls.company if company is None else company
        return cls.env["res.currency.rate"].create(
            {"currency_id": currency.id, "rate": rate, "name": day, "company_id": company.id}
        )

    def viewer(self, user=None, **context):
        user = user or self.user
        return self.env(user=user, context={"lang": user.lang, **context})

    def evaluate(self, queries, user=None, **context):
        results = self.viewer(user, **context)["owlboard.metrics"].evaluate(queries)
        self.assertEqual(len(results), len(queries))
        return json.loads(json.dumps(results, allow_nan=False))

    def figure(self, query, user=None, **context):
        [result] = self.evaluate([query], user, **context)
        self.assertNotIn("error", result)
        return result

    def assertRows(self, result, expected):
        """`expected` lists each row's labels, then its value."""
        self.assertEqual([(*row["labels"], row["value"]) for row in result["rows"]], expected)

    def assertFinds(self, domain, records, user=None):
        found = self.viewer(user)[records._name].search(domain)
        self.assertEqual(sorted(found.ids), sorted(records.ids))

    def assertRefused(self, query, code, naming, user=None, **context):
        [result] = self.evaluate([query], user, **context)
        self.assertEqual(list(result), ["error"], query)
        self.assertEqual(result["error"]["code"], code, result)
        self.assertIn(naming, result["error"]["message"])

    @contextmanager
    def clock_at(self, moment):
        """Python's clock, and the one that dates records."""
        moment = fields.Datetime.to_datetime(moment)
        with freeze_time(moment), patch.object(self.cr, "now", lambda: moment):
            yield

    @contextmanager
    def statements(self):
        """Collects the SQL that runs meanwhile."""
        self.env.flush_all()
        seen, execute = [], self.cr.execute

        def spy(query, *args, **kwargs):
            seen.append(query.code if isinstance(query, SQL) else str(query))
            return execute(query, *args, **kwargs)

        with patch.object(self.cr, "execute", spy):
            yield seen

    def statements_of(self, queries, user=None):
        """With the registry's caches warm and the records' cold, as in a request."""
        self.evaluate(queries, user)
        self.env.invalidate_all()
        with self.statements() as seen:
            results = self.evaluate(queries, user, owlboard_fresh=True)
        self.assertEqual([result for result in results if "error" in result], [])
        return seen


class SalesEngineCase(EngineCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.user = cls.make_user("manager", "sales_team.group_sale_manager")
        cls.customer = cls.env["res.partner"].create({"name": "Owl Customer"})
        cls.product = cls.env["product.product"].create(
            {"name": "Owl Desk", "type": "service", "taxes_id": False}
        )
        cls.pricelists = {
            currency: cls.env["product.pricelist"].create(
                {"name": currency.name, "currency_id": currency.id, "company_id": False}
            )
            for currency in (cls.eur, cls.usd, cls.chf)
        }

    @classmethod
    def order_values(cls, *amounts, at="2026-03-10 12:00:00", currency=None, **values):
        product = values.pop("product", cls.product)
        return {
            "partner_id": cls.customer.id,
            "company_id": cls.company.id,
            "user_id": False,
            "team_id": False,
            "date_order": at,
            "pricelist_id": cls.pricelists[currency or cls.eur].id,
            "order_line": [
                Command.create({"product_id": product.id, "price_unit": amount, "tax_ids": False})
                for amount in amounts
            ],
            **values,
        }

    @classmethod
    def order(cls, *amounts, **values):
        return cls.env["sale.order"].create(cls.order_values(*amounts, **values))


def revenue(**keys):
    return {"model": "sale.order", "measure": "amount_total:sum", **keys}

import json
from datetime import timedelta
from pathlib import Path

from odoo import fields

from ..engine.engine_case import EngineCase

FILES = Path(__file__).parents[2] / "owlboard" / "indicators"
MARCH = {"from": "2026-03-01", "to": "2026-03-31"}
IN_MARCH = "2026-03-10 12:00:00"
# Already April for the viewer, who is in Auckland.
JUST_AFTER = "2026-03-31 20:00:00"


def day(offset):
    return fields.Date.today() + timedelta(days=offset)


def moment(offset):
    return fields.Datetime.now() + timedelta(days=offset)


class LibraryCase(EngineCase):
    """Each app's indicators, for one of its users, against values worked out by hand."""

    def setUp(self):
        super().setUp()
        self.env = self.env(context={**self.env.context, "allowed_company_ids": self.company.ids})
        self.add_rate(self.usd, 2)
        self.customer, self.other = self.make(
            "res.partner", *({"name": it, "is_company": True} for it in "AB")
        )
        self.desk, self.lamp = self.make(
            "product.product",
            *(
                {"name": it, "taxes_id": False, "supplier_taxes_id": False}
                for it in ("Desk", "Lamp")
            ),
        )

    def make(self, model, *values, **shared):
        return self.env[model].create([{**shared, **own} for own in values or [{}]])

    def force(self, records, **values):
        """For dates and states that Odoo sets by itself."""
        self.env.flush_all()
        records._write(values)
        self.env.invalidate_all()

    def log_in(self, groups):
        self.user = self.make_user("reader", f"base.group_user,{groups}", tz="Pacific/Auckland")

    def load_chart(self):
        self.env["account.chart.template"].try_loading(
            "generic_coa", self.company, install_demo=False
        )
        self.company.currency_id = self.eur

    def split(self, key, dimension, **more):
        result = self.figure({"indicator": key, "groupby": [dimension], **more})
        return {row["labels"][0]: row["value"] for row in result["rows"]}

    def assertLibrary(self, file, expected):
        """For March, or as of now. No indicator of the file may be left out."""
        keys = [it["key"] for it in json.loads((FILES / f"{file}.json").read_bytes())["indicators"]]
        self.assertCountEqual([key.partition(".")[2] for key in keys], expected)
        offers = {it["key"]: it for it in self.viewer()["owlboard.indicator"].get_offers()}
        for key in keys:
            with self.subTest(key):
                offer, value = offers[key], expected[key.partition(".")[2]]
                query = {"indicator": key, "period": offer["follows_period"] and MARCH}
                total = self.figure(query)
                self.assertAlmostEqual(total["value"], value, places=2, msg=key)
                self.assertEqual(total["warnings"], [])
                self.assertSplitsAgree(query, offer, total["value"])

    def assertSplitsAgree(self, query, offer, total):
        dimensions = offer["dimensions"]
        results = self.evaluate([{**query, "groupby": [it["name"]]} for it in dimensions])
        for dimension, result in zip(dimensions, results, strict=True):
            self.assertAlmostEqual(result.get("value"), total, msg=(dimension, result))
            if offer["adds_up"] and dimension["adds_up"]:
                parts = sum(row["value"] for row in result["rows"])
                self.assertAlmostEqual(parts, total, places=2, msg=dimension)

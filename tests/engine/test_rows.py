from odoo import Command
from odoo.tests import tagged

from .engine_case import SalesEngineCase, revenue


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestRows(SalesEngineCase):
    def tags(self, *names):
        return self.env["crm.tag"].create([{"name": name} for name in names])

    def test_order_counts_once_however_many_lines_match(self):
        self.order(2184, 2184, 2184)
        query = revenue(domain=[("order_line.product_id", "=", self.product.id)])
        self.assertEqual([item["value"] for item in self.evaluate([query, revenue()])], [6552] * 2)

    def test_order_with_two_tags_is_in_both_rows_and_once_in_the_total(self):
        self.order(100, tag_ids=[Command.set(self.tags("Red", "Blue").ids)])
        by_tag, plain = self.evaluate([revenue(groupby=["tag_ids"]), revenue(groupby=["state"])])
        self.assertRows(by_tag, [("Red", 100), ("Blue", 100)])
        self.assertRows(plain, [("Quotation", 100)])
        self.assertEqual((by_tag["value"], by_tag["count"]), (100, 1))

    def test_others_leaves_out_records_that_a_shown_tag_has(self):
        red, blue, green = self.tags("Red", "Blue", "Green")
        self.order(100, tag_ids=[Command.set((red | blue).ids)])
        self.order(50, tag_ids=[Command.set(red.ids)])
        rest = self.order(7, tag_ids=[Command.set((blue | green).ids)]) | self.order(1)
        result = self.figure(revenue(groupby=["tag_ids"], limit=1))
        self.assertRows(result, [("Red", 150)])
        self.assertEqual((result["others"], result["others_count"]), (8, 2))
        self.assertFinds(result["others_domain"], rest)

    def test_others_of_an_average_and_of_a_distinct_count(self):
        second = self.customer.copy()
        self.order(1000, origin="top")
        self.order(900, origin="top", partner_id=second.id)
        self.order(10, origin="a")
        self.order(20, origin="b")
        self.order(60, origin="b")
        mean, customers = self.evaluate(
            [
                revenue(measure=measure, groupby=["origin"], limit=1)
                for measure in ("amount_total:avg", "partner_id:count_distinct")
            ]
        )
        self.assertEqual((mean["rows"][0]["value"], mean["others"]), (950, 30))
        self.assertEqual([customers["value"], customers["others"]], [2, 1])

    def test_nothing_left_for_others(self):
        self.order(10)
        result = self.figure(revenue(groupby=["state"], limit=5))
        self.assertEqual((result["others"], result["others_count"]), (0, 0))
        self.assertFinds(result["others_domain"], self.env["sale.order"])

    def test_no_records(self):
        names = ("sum", "count_distinct", "avg", "min", "max")
        results = self.evaluate(
            [revenue(measure=f"amount_total:{name}", groupby=["user_id"]) for name in names]
        )
        self.assertEqual([result["value"] for result in results], [0, 0, None, None, None])
        self.assertEqual([result["rows"] for result in results], [[]] * 5)

    def test_spread_of_large_amounts_that_lie_close(self):
        for amount in (900_000_000.01, 900_000_002.01, 900_000_004.01):
            self.order(amount)
        deviation, variance = self.evaluate(
            [revenue(measure=f"amount_untaxed:{name}") for name in ("stddev", "variance")]
        )
        self.assertEqual((deviation["value"], deviation["currency_id"]), (2, self.eur.id))
        self.assertEqual((variance["value"], variance["currency_id"]), (4, False))

    def test_no_spread_where_the_model_reads_its_own_groups(self):
        [result] = self.evaluate([{"model": "calendar.event", "measure": "duration:stddev"}])
        self.assertIn("in its own way", result["error"]["message"])

    def test_parts_of_a_ratio_are_totalled_not_averaged(self):
        first, second = self.order(50), self.order(270)
        first.order_line.product_uom_qty = 100
        second.order_line.product_uom_qty = 300
        first.order_line.price_unit, second.order_line.price_unit = 50, 270
        achieved, target = self.evaluate(
            [
                {"model": "sale.order.line", "measure": f"{field}:sum", "groupby": ["order_id"]}
                for field in ("price_unit", "product_uom_qty")
            ]
        )
        self.assertEqual(achieved["value"] / target["value"], 0.8)

    def test_archived_product_keeps_its_name_and_total(self):
        self.order(100)
        self.product.active = False
        result = self.figure(
            {
                "model": "sale.report",
                "measure": "price_total:sum",
                "domain": [("product_id", "=", self.product.id)],
                "groupby": ["product_id"],
            }
        )
        self.assertRows(result, [("Owl Desk", 100)])
        self.assertEqual(result["levels"][0]["image"], "image_128")

    def test_labels_are_in_the_viewers_language(self):
        self.env["res.lang"]._activate_lang("fr_FR")
        stage = self.env["crm.stage"].create({"name": "Won over"})
        stage.with_context(lang="fr_FR").name = "Conquis"
        self.env["crm.lead"].create(
            {
                "name": "Lead",
                "stage_id": stage.id,
                "date_deadline": "2026-08-01",
                "company_id": False,
            }
        )
        query = {
            "model": "crm.lead",
            "domain": [("stage_id", "=", stage.id)],
            "groupby": ["stage_id", "date_deadline:month"],
        }
        self.assertRows(self.figure(query), [("Won over", "August 2026", 1)])
        self.assertRows(self.figure(query, lang="fr_FR"), [("Conquis", "août 2026", 1)])

    def test_order_by_value_or_by_the_keys_own_order(self):
        zed, abe = self.env["res.partner"].create([{"name": "Zed"}, {"name": "Abe"}])
        self.order(20, partner_id=zed.id, state="cancel")
        self.order(10, partner_id=abe.id, state="sent")
        for groupby, order, values in (
            ("partner_id", None, [20, 10]),
            ("partner_id", "amount_total:sum asc", [10, 20]),
            ("partner_id", "value DESC", [20, 10]),
            ("partner_id", "partner_id", [10, 20]),
            ("partner_id", "partner_id desc", [20, 10]),
            ("state", "state", [10, 20]),
        ):
            rows = self.figure(revenue(groupby=[groupby], order=order))["rows"]
            self.assertEqual([row["value"] for row in rows], values, order)

    def test_reference_is_labelled_by_its_record(self):
        order = self.order(10)
        result = self.figure({"model": "sale.report", "groupby": ["order_reference"]})
        self.assertRows(result, [(order.name, 1)])

    def test_uid_is_the_viewer(self):
        self.order(10, user_id=self.user.id)
        self.order(20)
        self.assertEqual(self.figure(revenue(domain="[('user_id', '=', uid)]"))["value"], 10)

    def test_pending_writes_count(self):
        order = self.order(10)
        self.env.flush_all()
        order.order_line.price_unit = 30
        result = self.figure({"model": "sale.report", "measure": "price_total:sum"})
        self.assertEqual(result["value"], 30)

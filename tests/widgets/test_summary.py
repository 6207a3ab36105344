from odoo.exceptions import AccessError, UserError
from odoo.fields import Command
from odoo.tests import tagged

from ..engine.engine_case import SalesEngineCase

ORDER_LINES = {"lines": "order_line", "quantity": "product_uom_qty"}


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestSummary(SalesEngineCase):
    def answer(self, orders, options=ORDER_LINES, user=None, **more):
        request = {"model": "sale.order", "ids": orders.ids, "options": options, **more}
        return self.viewer(user)["owlboard.summary"].summarize([request])[0]

    def line(self, quantity, product=None, **values):
        own = {"product_uom_qty": quantity, "price_unit": 10, "tax_ids": False}
        return Command.create({"product_id": (product or self.product).id, **own, **values})

    def test_sections_and_notes_are_no_lines_and_units_stay_apart(self):
        kilos = self.env.ref("uom.product_uom_kgm")
        seed = self.env["product.product"].create({"name": "Seed", "uom_id": kilos.id})
        text = [
            Command.create({"name": "x", "display_type": it})
            for it in ("line_section", "line_note")
        ]
        order = self.order(order_line=[*text, self.line(2), self.line(3, seed)], currency=self.usd)
        summary = self.answer(order, {**ORDER_LINES, "fields": ["state"]})["summaries"][order.id]
        self.assertEqual(summary["count"], 2)
        self.assertEqual(
            summary["quantities"], [{"value": 2, "unit": "Units"}, {"value": 3, "unit": "kg"}]
        )
        self.assertEqual(summary["amounts"], [{"value": 50, "currency_id": self.usd.id}])
        self.assertEqual([line["label"] for line in summary["lines"]], ["Owl Desk", "Seed"])
        self.assertEqual(summary["fields"][0]["value"], "Quotation")

    def test_unsaved_lines_count_and_nothing_is_written(self):
        order = self.order(order_line=[self.line(1), self.line(2)])
        gone, changed = order.order_line
        commands = [
            [2, gone.id],
            [1, changed.id, {"product_uom_qty": 5}],
            [0, "virtual_1", self.line(4)[2]],
        ]
        summary = self.answer(order, changes={"order_line": commands})["summaries"][order.id]
        self.assertEqual((summary["count"], summary["quantities"][0]["value"]), (2, 9))
        self.env.invalidate_all()
        self.assertEqual(order.order_line.mapped("product_uom_qty"), [1, 2])
        new = self.answer(order.browse(), changes={"order_line": [self.line(7)]})
        self.assertEqual(new["summaries"][0]["quantities"][0]["value"], 7)

    def test_statements_are_the_same_for_5_orders_and_80(self):
        orders = self.env["sale.order"].create([self.order_values(1, 2) for _ in range(80)])

        def statements(count):
            self.answer(orders[:count])
            self.env.invalidate_all()
            with self.statements() as seen:
                self.assertEqual(len(self.answer(orders[:count])["summaries"]), count)
            return len(seen)

        self.assertEqual(statements(80), statements(5))

    def test_wrong_options_are_named(self):
        order = self.order(1)
        for options, cause in (
            ({"lines": "gone"}, "“lines”.*gone"),
            ({"lines": "partner_id"}, "“lines”.*wrong type"),
            ({**ORDER_LINES, "amount": "name"}, "“amount”.*wrong type"),
            ({**ORDER_LINES, "fields": "name"}, "“fields”"),
            ({**ORDER_LINES, "limit": 51}, "“limit”"),
        ):
            self.assertRegex(self.answer(order, options)["error"], cause)
        with self.assertRaisesRegex(UserError, "ids"):
            self.answer(order, ids=["1"])

    def test_only_what_the_viewer_may_read(self):
        order = self.order(1, company_id=self.other_company.id)
        self.assertEqual(self.answer(order), {"summaries": {}})
        plain = self.make_user("outsider", "base.group_user")
        self.assertIn("not allowed", self.answer(order, user=plain)["error"])
        with self.assertRaises(AccessError):
            self.answer(order, user=self.make_user("portal", "base.group_portal"))

    def test_lists_of_orders_have_it_until_switched_off(self):
        def lists_with_summary():
            names = (
                "sale.view_quotation_tree",
                "sale.view_order_tree",
                "purchase.purchase_order_kpis_tree",
            )
            views = map(self.env.ref, names)
            return [
                "owlboard_summary" in self.env[view.model].get_view(view.id, "list")["arch"]
                for view in views
            ]

        self.assertEqual(lists_with_summary(), [True] * 3)
        settings = self.env["res.config.settings"]
        settings.create({"owlboard_order_summary": False}).set_values()
        self.assertEqual(lists_with_summary(), [False] * 3)
        self.assertFalse(settings.create({}).owlboard_order_summary)

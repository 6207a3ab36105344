from odoo.exceptions import AccessError, UserError
from odoo.fields import Command
from odoo.tests import tagged

from ..engine.engine_case import SalesEngineCase

LINES = {"lines": "order_line"}
ORDER_LINES = {**LINES, "quantity": "product_uom_qty"}


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestSummary(SalesEngineCase):
    def answer(self, orders, options=ORDER_LINES, user=None, **more):
        request = {"model": orders._name, "ids": orders.ids, "options": options, **more}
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

    def test_unsaved_lines_stand_as_the_form_has_them(self):
        order = self.order(order_line=[self.line(1), self.line(2)])
        first, second = order.order_line.ids
        changes = {"order_line": [[0, "virtual_1", self.line(3)[2]]]}
        answer = self.answer(order, changes=changes, order=[second, "virtual_1", first])
        lines = answer["summaries"][order.id]["lines"]
        self.assertEqual([line["quantity"]["value"] for line in lines], [2, 3, 1])
        with self.assertRaisesRegex(UserError, "order is a list"):
            self.answer(order, changes=changes, order=[[first]])

    def test_what_was_typed_is_not_computed_again(self):
        line = {"product_id": self.product.id, "product_qty": 2, "price_unit": 7}
        changes = {
            "partner_id": self.customer.id,
            "company_id": self.company.id,
            "currency_id": self.chf.id,
            "order_line": [[0, "virtual_1", line]],
        }
        buyer = self.make_user("buyer", "purchase.group_purchase_user")
        new = self.env["purchase.order"]
        summary = self.answer(new, LINES, buyer, changes=changes)["summaries"][0]
        self.assertEqual(summary["amounts"], [{"value": 14, "currency_id": self.chf.id}])

    def test_a_discount_and_a_down_payment_are_no_quantities(self):
        seller = self.make_user("seller", "sales_team.group_sale_salesman")
        order = self.order(order_line=[self.line(3)], user_id=seller.id)
        self.env["sale.order.discount"].create(
            {"sale_order_id": order.id, "discount_type": "so_discount", "discount_percentage": 0.1}
        ).action_apply_discount()
        paid = {"name": "Down payment", "is_downpayment": True, "product_uom_qty": 0}
        order.order_line = [Command.create({**paid, "price_unit": 5, "sequence": 1000})]
        for more in ({}, {"changes": {"client_order_ref": "Edited"}}):
            summary = self.answer(order, LINES, seller, **more)["summaries"][order.id]
            self.assertEqual(summary["quantities"], [{"value": 3, "unit": "Units"}])
            self.assertEqual(summary["amounts"][0]["value"], 27)
            self.assertEqual(
                [
                    (it["label"], bool(it["quantity"]), it["amount"] and it["amount"]["value"])
                    for it in summary["lines"]
                ],
                [("Owl Desk", True, 30), ("Discount", False, -3), ("Down payment", False, None)],
            )

    def test_invoices_count_neither_the_discount_nor_the_down_payment(self):
        self.env["account.chart.template"].try_loading(
            "generic_coa", self.company, install_demo=False
        )
        self.product.invoice_policy = "order"
        section = Command.create({"name": "Desks", "display_type": "line_section"})
        order = self.order(order_line=[section, self.line(3)])
        self.env["sale.order.discount"].create(
            {"sale_order_id": order.id, "discount_type": "so_discount", "discount_percentage": 0.1}
        ).action_apply_discount()
        order.action_confirm()
        billing = self.env["sale.advance.payment.inv"].with_context(active_ids=order.ids)
        billing.create({"advance_payment_method": "fixed", "fixed_amount": 5}).create_invoices()
        advance = order.invoice_ids
        advance.action_post()
        final = order._create_invoices(final=True)
        clerk = self.make_user("clerk", "account.group_account_invoice")
        three = [{"value": 3, "unit": "Units"}]
        for document, lines, quantities, amount in (
            (order, "order_line", three, 27),
            (advance, "invoice_line_ids", [], 5),
            (final, "invoice_line_ids", three, 22),
            (final, "line_ids", three, 22),
        ):
            with self.subTest(document=document, lines=lines):
                summary = self.answer(document, {"lines": lines}, clerk)["summaries"][document.id]
                self.assertEqual(summary["quantities"], quantities)
                self.assertEqual([it["value"] for it in summary["amounts"]], [amount])

    def test_a_combo_counts_by_its_items(self):
        choice = self.env["product.combo"].create(
            {"name": "Desk", "combo_item_ids": [Command.create({"product_id": self.product.id})]}
        )
        combo = self.env["product.product"].create(
            {"name": "Office", "type": "combo", "combo_ids": choice.ids}
        )
        order = self.order(order_line=[self.line(2, combo)])
        item = {"combo_item_id": choice.combo_item_ids.id, "linked_line_id": order.order_line.id}
        order.order_line = [self.line(2, **item)]
        summary = self.answer(order)["summaries"][order.id]
        self.assertEqual([line["label"] for line in summary["lines"]], ["Owl Desk"])
        self.assertEqual(summary["quantities"], [{"value": 2, "unit": "Units"}])

    def test_a_purchase_counts_in_its_own_unit_and_without_its_down_payment(self):
        dozens = self.env.ref("uom.product_uom_dozen")
        goods = {"product_id": self.product.id, "product_qty": 2, "product_uom_id": dozens.id}
        paid = {"name": "Down Payment", "is_downpayment": True, "product_qty": 0, "price_unit": 5}
        order = self.env["purchase.order"].create(
            {
                "partner_id": self.customer.id,
                "company_id": self.company.id,
                "order_line": [Command.create(goods), Command.create(paid)],
            }
        )
        buyer = self.make_user("buyer", "purchase.group_purchase_user")
        summary = self.answer(order, LINES, buyer)["summaries"][order.id]
        self.assertEqual(summary["quantities"], [{"value": 2, "unit": "Dozens"}])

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

    def test_lists_and_cards_of_orders_have_it_until_switched_off(self):
        def with_summary():
            names = (
                "sale.view_quotation_tree",
                "sale.view_order_tree",
                "purchase.purchase_order_kpis_tree",
                "sale.view_quotation_kanban_with_onboarding",
                "sale.sale_order_kanban_upload",
                "purchase.view_purchase_order_kanban",
            )
            views = map(self.env.ref, names)
            return [
                "owlboard_summary" in self.env[view.model].get_view(view.id, view.type)["arch"]
                for view in views
            ]

        self.assertEqual(with_summary(), [True] * 6)
        settings = self.env["res.config.settings"]
        settings.create({"owlboard_order_summary": False}).set_values()
        self.assertEqual(with_summary(), [False] * 6)
        self.assertFalse(settings.create({}).owlboard_order_summary)


@tagged("post_install", "-at_install", "-standard", "owlboard_all_apps")
class TestSummaryWithDelivery(SalesEngineCase):
    def test_a_delivery_charge_is_no_quantity_on_the_order_or_its_invoice(self):
        dozens = self.env.ref("uom.product_uom_dozen")
        goods = {"product_id": self.product.id, "product_uom_qty": 2, "product_uom_id": dozens.id}
        charge = {"product_id": self.product.id, "is_delivery": True}
        order = self.order(order_line=[Command.create(goods), Command.create(charge)])
        billed = [
            {
                "product_uom_id": it.product_uom_id.id,
                "quantity": it.product_uom_qty,
                "sale_line_ids": it.ids,
            }
            for it in order.order_line
        ]
        journal = self.env["account.journal"].create(
            {"name": "Owl", "code": "OWL", "type": "sale", "company_id": self.company.id}
        )
        changes = {
            "move_type": "out_invoice",
            "journal_id": journal.id,
            "invoice_line_ids": [Command.create(it) for it in billed],
        }
        invoice = {"lines": "invoice_line_ids", "amount": False, "limit": 0}
        clerk = self.make_user(
            "clerk", "sales_team.group_sale_manager,account.group_account_invoice"
        )
        answers = self.viewer(clerk)["owlboard.summary"].summarize(
            [
                {"model": "sale.order", "ids": order.ids, "options": LINES},
                {"model": "account.move", "ids": [], "options": invoice, "changes": changes},
            ]
        )
        self.assertEqual(
            [it["quantities"] for answer in answers for it in answer["summaries"].values()],
            [[{"value": 2, "unit": "Dozens"}]] * 2,
        )

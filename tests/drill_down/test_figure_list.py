import json

from lxml import etree

from odoo.tests import tagged

from ..engine.engine_case import SalesEngineCase


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestFigureList(SalesEngineCase):
    def arch(self, model, measures, user=None, date_field=None, **context):
        request = json.dumps({"model": model, "measures": measures, "date_field": date_field})
        records = self.viewer(user, owlboard_figure_view_ref=request, **context)[model]
        answer = records.get_views([(False, "list")])
        arch = etree.fromstring(answer["views"]["list"]["arch"])
        self.assertLessEqual(set(arch.xpath("field/@name")), set(answer["models"][model]["fields"]))
        return arch

    def shown(self, arch):
        return arch.xpath("field[not(@column_invisible)][not(@optional='hide')]/@name")

    def test_revenue_has_its_own_column_and_no_other_total(self):
        arch = self.arch("sale.order", [["amount_untaxed", "sum", ""]], date_field="date_order")
        self.assertLessEqual({"name", "partner_id", "date_order"}, set(self.shown(arch)))
        self.assertIn("amount_untaxed", self.shown(arch))
        self.assertEqual(arch.xpath("field[@sum]/@name"), ["amount_untaxed"])

    def test_overdue_names_the_customer_and_the_amount_due(self):
        user = self.make_user("accountant", "account.group_account_invoice")
        measures = [["amount_residual_signed", "sum", ""]]
        arch = self.arch(
            "account.move", measures, user, list_view_ref="account.view_out_invoice_tree"
        )
        self.assertLessEqual({"partner_id", "amount_residual_signed"}, set(self.shown(arch)))

    def test_a_field_that_the_viewer_may_not_read_is_not_added(self):
        arch = self.arch("res.partner", [["credit_limit", "sum", ""], ["gone", "sum", ""]])
        self.assertFalse({"credit_limit", "gone"} & set(arch.xpath("field/@name")))

    def test_other_lists_stay_as_they_are(self):
        orders = self.viewer()["sale.order"]
        before = orders.get_view(view_type="list")
        self.arch("sale.order", [["amount_untaxed", "sum", ""]])
        for text in (None, "{", '{"model": "res.partner", "measures": []}', '{"measures": 1}'):
            asked = orders.with_context(owlboard_figure_view_ref=text)
            self.assertEqual(asked.get_view(view_type="list"), before)

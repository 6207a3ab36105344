import io
import json
from unittest.mock import patch

from odoo.tests import tagged

from ...models.favorites import rules
from .favorite_case import AppsFavoriteCase


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestFavoriteWording(AppsFavoriteCase):
    def words(self, record):
        self.star(record)
        entry = self.entry(record)
        return entry["kind"], entry["detail"]

    def test_kind_and_detail(self):
        confirmed = self.order()
        confirmed.state = "sale"
        customer = {"partner_id": self.customer.id}
        for record, *expected in (
            (self.order(), "Quotation", "Heron Ltd"),
            (confirmed, "Sales Order", "Heron Ltd"),
            (self.invoice(), "Invoice", "Heron Ltd"),
            (self.invoice("in_invoice"), "Vendor Bill", "Heron Ltd"),
            (self.lead(**customer), "Opportunity", "Heron Ltd"),
            (self.lead(active=False, probability=0, **customer), "Lost deal", "Heron Ltd"),
            (self.lead(type="lead", email_from="a@example.com"), "Lead", "a@example.com"),
            (self.make("purchase.order", **customer), "RFQ", "Heron Ltd"),
            (self.delivery(), "Delivery", "Heron Ltd"),
            (self.task(), "Task", "Barn"),
            (self.customer, "Contact", ""),
        ):
            with self.subTest(expected[0]):
                self.assertEqual(list(self.words(record)), expected)

    def test_list_of_a_task_is_named_after_its_project(self):
        for record, name in ((self.task(), "Barn"), (self.order(), "")):
            self.star(record)
            self.assertEqual(self.entry(record)["list_name"], name)

    def test_detail_says_neither_the_name_again_nor_what_is_closed(self):
        lead = self.lead("Heron Ltd's roof", partner_id=self.customer.id, contact_name="Ada")
        self.assertEqual(self.words(lead)[1], "Ada")
        order = self.order()
        self.env["ir.rule"].create(
            {
                "model_id": self.env["ir.model"]._get_id("res.partner"),
                "domain_force": repr([("id", "!=", self.customer.id)]),
            }
        )
        self.assertEqual(self.words(order), ("Quotation", ""))

    def test_statements_do_not_grow_with_the_favorites(self):
        def statements_after(rounds):
            for number in range(rounds):
                self.customer = self.make("res.partner", name=f"Customer {number}")
                task = self.task()
                action = self.env.ref("project.act_project_project_2_project_task_all")
                context = {
                    "active_id": task.project_id.id,
                    "default_project_id": task.project_id.id,
                }
                self.star(task, place={"action_id": action.id, "context": context})
                product = self.make("product.template", name="Perch")
                self.star([self.order(), self.invoice(), self.delivery(), self.task(), product])
                self.star([self.lead(partner_id=self.customer.id), self.customer, task.project_id])
            self.starred()
            self.env.invalidate_all()
            with self.statements() as seen:
                count = len(self.starred())
            return count, len(seen)

        few, statements = statements_after(2)
        self.assertEqual((few, statements_after(6)), (18, (72, statements)))

    def read_file(self, content):
        with patch.object(rules, "file_open", return_value=io.StringIO(content)):
            return rules._read("other")

    def test_a_faulty_file_is_left_out_and_named(self):
        good = {"res.partner": [{"kind": {"en_US": "Friend"}, "detail": ["city"]}]}
        self.assertEqual(self.read_file(json.dumps(good)), good)
        faults = ({"colour": 1}, {"detail": "city"}, {"domain": [["a"]]}, {"merge": 1}, "kind")
        for content in ("{", "[]", *(json.dumps({"res.partner": [it]}) for it in faults)):
            with self.subTest(content), self.assertLogs(rules.__name__, "WARNING") as logs:
                self.assertEqual(self.read_file(content), {})
            self.assertIn("other/owlboard/favorites.json", logs.output[0])

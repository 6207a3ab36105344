import io
import json
import zipfile
from datetime import datetime

import openpyxl

from odoo import http
from odoo.exceptions import AccessError
from odoo.tests import HttpCase, new_test_user, tagged

from ..engine.engine_case import SalesEngineCase
from .board_case import BoardCase


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestFilterReach(SalesEngineCase):
    def resolve(self, model, field, values, targets, user=None):
        boards = self.viewer(user)["owlboard.board"]
        [answer] = boards.resolve_filters(
            [{"model": model, "field": field, "values": values}], targets
        )
        return answer

    def test_archived_product_keeps_its_name_and_total(self):
        self.order(70)
        self.order(5, product=self.env["product.product"].create({"name": "Other"}))
        self.product.active = False
        answer = self.resolve("sale.report", "product_id", self.product.ids, ["sale.report"])
        self.assertEqual(answer["labels"], ["Owl Desk"])
        query = {"model": "sale.report", "measure": "price_subtotal:sum", "groupby": ["product_id"]}
        result = self.figure({**query, "domain": answer["domains"]["sale.report"]})
        self.assertRows(result, [("Owl Desk", 70)])

    def test_filter_reaches_the_models_that_have_its_field(self):
        targets = ["sale.order", "sale.report", "sale.order.line", "res.country", "lost.model"]
        domains = self.resolve("sale.order", "user_id", [self.user.id], targets)["domains"]
        self.assertEqual(list(domains), targets[:3])
        mine = self.order(10, user_id=self.user.id)
        self.order(20)
        self.assertFinds(domains["sale.order"], mine)
        self.assertFinds(domains["sale.order.line"], mine.order_line)

    def test_customer_includes_its_contacts(self):
        contact = self.env["res.partner"].create({"name": "Ann", "parent_id": self.customer.id})
        orders = self.order(1) | self.order(2, partner_id=contact.id)
        answer = self.resolve("sale.order", "partner_id", self.customer.ids, ["sale.order"])
        self.assertFinds(answer["domains"]["sale.order"], orders)

    def test_a_category_includes_its_children_and_a_manager_is_only_themselves(self):
        furniture = self.env["product.category"].create({"name": "Furniture"})
        self.product.categ_id = furniture.create({"name": "Desks", "parent_id": furniture.id})
        self.order(70)
        answer = self.resolve("sale.report", "categ_id", furniture.ids, ["sale.report"])
        query = {"model": "sale.report", "domain": answer["domains"]["sale.report"]}
        self.assertEqual(self.figure({**query, "measure": "price_subtotal:sum"})["value"], 70)
        officer = self.make_user("officer", "hr.group_hr_user")
        for field, includes in (("department_id", True), ("coach_id", False)):
            answer = self.resolve("hr.employee", field, [1], ["hr.employee"], officer)
            self.assertEqual("child_of" in str(answer["domains"]), includes, field)

    def test_same_relation_with_another_meaning_is_not_reached(self):
        answer = self.resolve("sale.report", "product_id", self.product.ids, ["res.company"])
        self.assertEqual(answer["domains"], {})

    def test_unreadable_record_is_not_named(self):
        secret = self.env["res.partner"].create({"name": "X", "company_id": self.other_company.id})
        answer = self.resolve("sale.order", "partner_id", secret.ids, ["sale.order"])
        self.assertEqual(answer["labels"], ["Restricted or deleted"])

    def test_what_a_url_may_hold(self):
        plain = self.make_user("outsider", "base.group_user")
        self.assertIsNone(self.resolve("sale.order", "user_id", [1], ["sale.order"], plain))
        self.assertIsNone(self.resolve("sale.order", "gone", [1], ["sale.order"]))
        odd = ["sale", "nonsense", 4, None, {}, "\0"]
        self.assertEqual(self.resolve("sale.order", "state", odd, [])["values"], ["sale"])


@tagged("post_install", "-at_install")
class TestKeptFilters(BoardCase):
    def test_editors_keep_and_drop_filters(self):
        for field, keep in (("user_id", True), ("country_id", True), ("user_id", False)):
            self.shared.keep_filter("res.partner", field, keep)
        self.assertEqual(self.shared.filters, [{"model": "res.partner", "field": "country_id"}])
        with self.assertRaises(AccessError):
            self.shared.with_user(self.ann).keep_filter("res.partner", "user_id", True)


@tagged("post_install", "-at_install")
class TestSpreadsheetExport(HttpCase):
    def export(self, groups, table):
        user = new_test_user(self.env, "exporter", groups)
        self.authenticate(user.login, user.login)
        return self.url_open(
            "/web_owlboard/xlsx",
            data={"csrf_token": http.Request.csrf_token(self)},
            files={"table": json.dumps(table)},
        )

    def test_text_stays_text_and_numbers_numbers(self):
        rows = [["Name", "Sum"], ["=1+1", 2.5]]
        table = {"title": "A/B", "rows": rows, "formats": ["General", "0.00"]}
        with zipfile.ZipFile(io.BytesIO(self.export("base.group_user", table).content)) as book:
            sheet = book.read("xl/worksheets/sheet1.xml").decode()
            self.assertIn("<t>=1+1</t>", book.read("xl/sharedStrings.xml").decode())
        self.assertNotIn("<f>", sheet)
        self.assertIn("<v>2.5</v>", sheet)

    def test_months_are_dates_and_the_scope_follows_the_table(self):
        rows = [["Month"], [{"date": "2026-03-01", "format": "mmm yyyy"}]]
        table = {"title": "A", "rows": rows, "formats": ["General"], "notes": ["=Seller: Ann"]}
        content = io.BytesIO(self.export("base.group_user", table).content)
        date, _gap, note = (row[0] for row in list(openpyxl.load_workbook(content).active.rows)[1:])
        self.assertEqual((date.value, date.number_format), (datetime(2026, 3, 1), "mmm yyyy"))
        self.assertEqual((note.value, note.data_type), ("=Seller: Ann", "s"))

    def test_oversized_table_is_refused(self):
        with self.assertLogs("odoo.http", "WARNING"):
            answer = self.export(
                "base.group_user", {"title": 1, "rows": [[]], "formats": [0] * 300}
            )
        self.assertIn("at most", answer.text)

    def test_table_of_wrong_types_is_refused(self):
        with self.assertLogs("odoo.http", "WARNING"):
            answer = self.export("base.group_user", {"title": [], "rows": 3, "formats": None})
        self.assertIn("cannot be read", answer.text)

    def test_portal_user_is_refused(self):
        with self.assertLogs("odoo.http", "WARNING"):
            self.assertEqual(self.export("base.group_portal", {}).status_code, 403)

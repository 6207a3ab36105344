from unittest.mock import patch

from odoo import Command
from odoo.tests import tagged

from .engine_case import EngineCase, SalesEngineCase, revenue

PARTNERS = {"model": "res.partner", "domain": [("ref", "=", "owl")]}


@tagged("post_install", "-at_install")
class TestAccess(EngineCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.parent = cls.env["res.partner"].create(
            {"name": "Secret Holding", "city": "Secretville", "company_id": cls.other_company.id}
        )
        cls.partner = cls.env["res.partner"].create({"name": "Seen", "ref": "owl", "color": 3})

    def hide_field(self, model, name):
        self.startPatcher(
            patch.object(self.env[model]._fields[name], "groups", "base.group_system")
        )

    def test_portal_and_public_users_get_nothing(self):
        portal = self.make_user("portal", "base.group_portal")
        for user in (portal, self.env.ref("base.public_user")):
            self.assertRefused({"model": "res.country"}, "access", "internal users", user)
            self.assertRefused({"model": "no.such.model"}, "access", "internal users", user)

    def test_unreadable_model(self):
        self.assertRefused({"model": "ir.config_parameter"}, "access", "ir.config_parameter")

    def test_callers_sudo_grants_nothing(self):
        metrics = self.viewer()["owlboard.metrics"].sudo()
        [result] = metrics.evaluate([{"model": "ir.config_parameter"}])
        self.assertEqual(result["error"]["code"], "access")

    def test_company_that_is_not_the_users(self):
        self.assertRefused(PARTNERS, "access", "compan", allowed_company_ids=self.other_company.ids)
        self.assertRefused(PARTNERS, "invalid", "allowed_company_ids", allowed_company_ids=5)

    def test_field_groups_hold_wherever_a_field_is_named(self):
        self.hide_field("res.partner", "color")
        self.hide_field("res.partner", "write_date")
        for keys in (
            {"measure": "color:sum"},
            {"groupby": ["color"]},
            {"groupby": ["parent_id.color"]},
            {"domain": [("color", "=", 3)]},
            {"domain": [("parent_id.color", "=", 3)]},
            {"domain": [("child_ids", "any", [("color", "=", 3)])]},
            {"date_field": "write_date", "period": "today"},
        ):
            self.assertRefused({**PARTNERS, **keys}, "access", "not allowed to read the field")

    def test_field_groups_hold_for_related_and_searched_fields(self):
        self.hide_field("res.partner", "country_code")
        self.hide_field("res.partner", "message_is_follower")
        for keys, name in (
            ({"groupby": ["country_code"]}, "country_code"),
            ({"measure": "country_code:count_distinct"}, "country_code"),
            ({"domain": [("country_code", "=", "BE")]}, "country_code"),
            ({"domain": [("message_is_follower", "=", True)]}, "message_is_follower"),
        ):
            self.assertRefused({**PARTNERS, **keys}, "access", name)

    def test_related_field_needs_the_field_that_it_starts_from(self):
        self.hide_field("res.partner", "country_id")
        self.assertRefused({**PARTNERS, "groupby": ["country_code"]}, "access", "country_id")

    def test_operators_that_bypass_rules_are_refused(self):
        for operator in ("any!", "ANY!", "not any!"):
            condition = ("parent_id", operator, [("city", "=", "Secretville")])
            for domain in ([condition], [("child_ids", "any", [condition])]):
                self.assertRefused({**PARTNERS, "domain": domain}, "invalid", "any!")

    def test_unreadable_record_gives_away_neither_name_nor_fields(self):
        self.env.flush_all()
        self.cr.execute(
            "UPDATE res_partner SET parent_id = %s WHERE id = %s", [self.parent.id, self.partner.id]
        )
        self.assertEqual(self.parent.display_name, "Secret Holding")  # now in the ORM's cache
        by_parent, by_city, in_city = self.evaluate(
            [
                {**PARTNERS, "groupby": ["parent_id"]},
                {**PARTNERS, "groupby": ["parent_id.city"]},
                {**PARTNERS, "domain": [("parent_id.city", "=", "Secretville")]},
            ]
        )
        self.assertRows(by_parent, [("Restricted", 1)])
        self.assertTrue(by_parent["rows"][0]["restricted"])
        self.assertRows(by_city, [("None", 1)])
        self.assertFinds(by_city["rows"][0]["domain"], self.partner)
        self.assertEqual(in_city["value"], 0)

    def test_unreadable_tag_is_no_row(self):
        tag = self.env["res.partner.category"].create({"name": "Secret"})
        self.partner.category_id = [Command.set(tag.ids)]
        self.env["ir.rule"].create(
            {
                "model_id": self.env["ir.model"]._get_id(tag._name),
                "domain_force": f"[('id', '!=', {tag.id})]",
            }
        )
        result = self.figure({**PARTNERS, "groupby": ["category_id"]})
        self.assertRows(result, [("None", 1)])
        self.assertFinds(result["rows"][0]["domain"], self.partner)

    def test_activities_follow_their_documents(self):
        for partner in (self.partner, self.parent):
            partner.activity_schedule("mail.mail_activity_data_todo", summary="owl")
        query = {"model": "mail.activity", "domain": [("summary", "=", "owl")]}
        user = self.make_user("editor", "base.group_user,base.group_partner_manager")
        total, by_model = self.evaluate([query, {**query, "groupby": ["res_model_id"]}], user)
        self.assertEqual(total["value"], 1)
        self.assertRows(by_model, [("Contact", 1)])


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestSalesAccess(SalesEngineCase):
    def test_each_company_sees_its_own_in_either_order(self):
        other = self.make_user("other", "sales_team.group_sale_manager", self.other_company)
        self.order(100)
        self.order(40, company_id=self.other_company.id)
        for query in (revenue(), {"model": "sale.report", "measure": "price_total:sum"}):
            users = (self.user, other, other, self.user)
            values = [self.figure(query, user)["value"] for user in users]
            self.assertEqual(values, [100, 40, 40, 100])

    def test_only_the_selected_companies_count(self):
        self.user.company_ids |= self.other_company
        self.order(100)
        self.order(40, company_id=self.other_company.id)
        for companies, value in ((self.other_company, 40), (self.user.company_ids, 140)):
            result = self.figure(revenue(), allowed_company_ids=companies.ids)
            self.assertEqual(result["value"], value)

    def test_salespeople_see_their_own_and_their_manager_all(self):
        ann, bob = (
            self.make_user(name, "sales_team.group_sale_salesman") for name in ("ann", "bob")
        )
        self.order(100, user_id=ann.id)
        self.order(200, user_id=bob.id)
        for user, total, rows in (
            (ann, 100, [("Ann", 100)]),
            (bob, 200, [("Bob", 200)]),
            (self.user, 300, [("Bob", 200), ("Ann", 100)]),
        ):
            result = self.figure(revenue(groupby=["user_id"], limit=5), user)
            self.assertEqual((result["value"], result["others"]), (total, 0))
            self.assertRows(result, rows)

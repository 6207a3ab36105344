import inspect
import json
from unittest.mock import patch

from odoo.fields import Command
from odoo.tests import tagged

from ...models.favorites import merges
from ...models.favorites.rules import rules_by_model
from .favorite_case import AppsFavoriteCase, FavoriteCase


@tagged("post_install", "-at_install")
class TestFavoriteContactMerges(FavoriteCase):
    def setUp(self):
        super().setUp()
        self.contacts = self.env["res.partner"].create([{"name": name} for name in "ABCD"])

    def merge(self, contacts):
        self.env["base.partner.merge.automatic.wizard"]._merge(contacts.ids, contacts[0])

    def test_everybodys_stars_become_one_each_and_keep_their_rank(self):
        kept, second, third, apart = self.contacts
        both = self.make_user("both", "base.group_user")
        self.star([third, second, apart])
        self.star([kept, second], both)
        self.merge(self.contacts[:3])
        self.assertStarred([apart, kept])
        self.assertStarred(kept, both)
        self.assertEqual(self.favorites().search_count([]), 2)
        self.assertFinds([("owlboard_starred", "=", True)], kept | apart)

    def test_open_pages_hear_of_it(self):
        self.star(self.contacts[1])
        self.merge(self.contacts[:2])
        self.env.cr.precommit.run()
        sent = self.env["bus.bus"].search([("message", "like", "owlboard.favorites")], order="id")
        changes = [json.loads(it.message)["payload"] for it in sent[-2:]]
        self.assertEqual(
            [(it["res_id"], it["value"]) for it in changes],
            [(self.contacts[1].id, False), (self.contacts[0].id, True)],
        )

    def test_merges_of_what_nobody_stars_cost_one_statement_in_all(self):
        self.env["owlboard.favorite"].search([]).unlink()
        with self.statements() as seen:
            for contact in self.contacts[1:]:
                self.env["owlboard.favorite"]._follow_merge(contact, self.contacts[0])
        self.assertEqual(len(seen), 1)
        self.star(self.contacts[1])
        self.merge(self.contacts[:2])
        self.assertStarred(self.contacts[0])

    def test_a_rule_that_fits_no_method_is_logged_and_patches_nothing(self):
        for method, into in (("no_such_method", "self"), ("copy", "no_such_argument")):
            rules = {"res.partner": [{"merge": {"method": method, "from": "self", "into": into}}]}
            with (
                patch.object(merges, "rules_by_model", return_value=rules),
                self.assertLogs(merges.__name__, "WARNING") as logs,
            ):
                merges.watch_merges(self.env["owlboard.favorite"])
            self.assertIn(method, logs.output[0])
            self.assertNotIn(method, vars(self.registry["res.partner"]))


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestFavoriteMerges(AppsFavoriteCase):
    def test_lead(self):
        leads = self.lead("One") | self.lead("Two")
        self.star(leads._sort_by_confidence_level(reverse=True)[1])
        values = {"opportunity_ids": [Command.set(leads.ids)], "user_id": self.user.id}
        action = self.viewer()["crm.merge.opportunity"].create(values).action_merge()
        self.assertEqual(leads.exists().ids, [action["res_id"]])
        self.assertStarred(leads.exists())

    def test_requests_for_quotation(self):
        older, newer = (
            self.make("purchase.order", partner_id=self.customer.id, date_order=day)
            for day in ("2020-01-01", "2020-02-01")
        )
        self.star(newer)
        (older | newer).with_user(self.user).action_merge()
        self.assertStarred(older)

    def test_accounts(self):
        values = {"name": "Till", "account_type": "income"}
        kept = self.make("account.account", code="1", **values)
        accounts = self.env["account.account"].with_company(self.other_company)
        merged = accounts.create({"code": "2", **values})
        self.user.company_ids |= self.other_company
        self.star(merged)
        companies = (self.company | self.other_company).ids
        wizard = self.env["account.merge.wizard"].with_context(allowed_company_ids=companies)
        wizard._action_merge((kept | merged).with_env(wizard.env))
        self.assertStarred(kept)

    def test_watchers_do_not_pile_up_nor_touch_odoos_source_classes(self):
        """An uninstall makes the registry's classes anew, from those."""
        registered, *sources = self.registry["crm.lead"].__mro__
        with patch.object(registered, "_merge_dependences", registered._merge_dependences):
            self.env["owlboard.favorite"]._register_hook()
            wrapped = registered._merge_dependences.__wrapped__
        originals = [
            vars(it)["_merge_dependences"] for it in sources if "_merge_dependences" in vars(it)
        ]
        self.assertIs(wrapped, originals[0])
        self.assertNotIn(merges.__file__, [inspect.getfile(it) for it in originals])


@tagged("post_install", "-at_install", "-standard", "owlboard_all_apps")
class TestFavoriteFurtherMerges(FavoriteCase):
    def setUp(self):
        super().setUp()
        self.user = self.env.ref("base.user_admin")
        self.favorites().search([]).unlink()

    def test_manufacturing_orders(self):
        product = self.env["product.product"].create({"name": "Perch"})
        bom = self.env["mrp.bom"].create({"product_tmpl_id": product.product_tmpl_id.id})
        orders = self.env["mrp.production"].create(
            [{"product_id": product.id, "bom_id": bom.id} for _order in range(2)]
        )
        self.star(orders)
        made = orders.browse(orders.action_merge()["res_id"])
        self.assertStarred(made)

    def test_mailing_lists_only_if_they_are_archived(self):
        kept, merged = self.env["mailing.list"].create([{"name": "A"}, {"name": "B"}])
        self.star(merged)
        kept.action_merge(merged, False)
        self.assertStarred(merged)
        kept.action_merge(src_lists=merged | kept, archive=True)
        self.assertStarred(kept)

    def test_visitors(self):
        contact = self.env["res.partner"].create({"name": "Guest"})
        tokens = (str(contact.id), "f" * 32)
        kept, merged = self.env["website.visitor"].create([{"access_token": it} for it in tokens])
        self.star(merged)
        merged._merge_visitor(kept)
        self.assertStarred(kept)

    def test_rules_name_what_odoo_has(self):
        installed = self.registry._init_modules
        for name, rules in rules_by_model(self.env["base"]).items():
            for rule in rules if name in self.env else ():
                with self.subTest(name, rule=rule):
                    model = self.env[name]
                    model.search(rule.get("domain", []), limit=1)
                    self.assertLessEqual(set(rule.get("detail", ())), set(model._fields))
                    if rule.get("action", "base.").partition(".")[0] in installed - {"base"}:
                        self.assertEqual(self.env.ref(rule["action"]).res_model, name)
                    if "app" in rule:
                        self.assertFalse(self.env.ref(rule["app"]).parent_id)
                    if "merge" in rule:
                        self.assertIn(rule["merge"]["method"], vars(type(model)))

from odoo.exceptions import AccessError, UserError
from odoo.tests import tagged

from .favorite_case import FavoriteCase


@tagged("post_install", "-at_install")
class TestFavorites(FavoriteCase):
    """The user may read contacts, and not write them."""

    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.contacts = cls.env["res.partner"].create([{"name": name} for name in "ABC"])
        cls.other = cls.make_user("other", "base.group_system")

    def listed(self, *keys, **context):
        entries = self.favorites(**context).get_favorites()
        return [tuple(entry[key] for key in ("name", *keys)) for entry in entries]

    def test_deleted_vanishes_and_archived_is_marked(self):
        self.star(self.contacts)
        self.contacts[0].unlink()
        self.contacts[1].write({"active": False, "name": "Renamed"})
        self.assertEqual(self.listed("archived"), [("C", False), ("Renamed", True)])

    def test_reader_stars_without_writing_and_nobody_else_sees_it(self):
        contact = self.contacts[0]
        self.assertFalse(contact.with_user(self.user).has_access("write"))
        with self.statements() as seen:
            self.star(contact)
            self.env.flush_all()
        self.assertFalse([code for code in seen if 'UPDATE "res_partner"' in code])
        self.assertEqual(self.listed(), [("A",)])
        self.assertEqual(self.listed(user=self.other), [])
        starred = [("owlboard_starred", "=", True)]
        self.assertFinds(starred, contact)
        self.assertFinds(starred, contact.browse(), self.other)

    def test_twice_makes_one(self):
        self.star([self.contacts[0]] * 2)
        self.assertEqual(self.favorites().search_count([]), 1)
        self.star([self.contacts[0]] * 2, value=False)
        self.assertEqual(self.listed(), [])

    def test_nobody_reads_forges_or_deletes_anothers(self):
        self.star(self.contacts[0])
        mine = self.favorites().search([])
        theirs = mine.with_user(self.other)
        self.assertFalse(theirs.search([]))
        values = {"user_id": self.user.id, "res_model": "res.partner", "res_id": 1}
        for attempt in (
            theirs.read,
            theirs.unlink,
            lambda: theirs.create(values),
            lambda: mine.write({"user_id": self.other.id}),
        ):
            self.env.invalidate_all()
            with self.assertRaises(AccessError):
                attempt()
        self.star(self.contacts[0], self.other, value=False)
        self.assertEqual(self.listed(), [("A",)])

    def test_only_readable_records_by_internal_users(self):
        self.contacts[0].company_id = self.other_company
        portal = self.make_user("portal", "base.group_portal")
        for user, model, record_id in (
            (self.user, "res.partner", self.contacts[0].id),
            (self.user, "res.partner", 2**30),
            (self.user, "ir.config_parameter", 1),
            (self.user, "mail.thread", 1),
            (self.user, "no.model", 1),
            (portal, "res.partner", portal.partner_id.id),
        ):
            with self.subTest(model), self.assertRaises(AccessError):
                self.favorites(user).set_favorite(model, record_id, True)
        for model, record_id in ((None, 1), ("res.partner", "1"), ("res.partner", 2**40)):
            with self.assertRaisesRegex(UserError, "model and its id"):
                self.favorites().set_favorite(model, record_id, True)

    def test_other_company_shows_while_it_is_the_users(self):
        self.star(self.contacts[0])
        self.contacts[0].company_id = self.other_company
        self.assertEqual(self.listed(), [])
        self.user.company_ids |= self.other_company
        selected = {"allowed_company_ids": self.company.ids}
        self.assertEqual(self.listed("company_id", **selected), [("A", self.other_company.id)])

    def test_order_is_kept(self):
        self.star(self.contacts)
        self.favorites().reorder([["res.partner", self.contacts[1].id], ["gone", 1]])
        self.assertEqual(self.listed(), [("B",), ("C",), ("A",)])

    def test_cron_clears_only_dead_rows(self):
        self.star(self.contacts)
        self.contacts[0].unlink()
        self.contacts[1].write({"active": False, "company_id": self.other_company.id})
        rows = self.env["owlboard.favorite"]
        rows.create({"user_id": self.user.id, "res_model": "lost.model", "res_id": 1})
        self.env.ref("web_owlboard.cron_dead_favorites").ir_actions_server_id.run()
        kept = rows.search([("user_id", "=", self.user.id)])
        self.assertCountEqual(kept.mapped("res_id"), self.contacts[1:].ids)

    def test_statements_grow_with_the_models_only(self):
        def statements(expected):
            self.listed()
            self.env.invalidate_all()
            with self.statements() as seen:
                self.assertEqual(len(self.listed()), expected)
            return len(seen)

        self.star([*self.contacts, self.env.ref("base.be")])
        few = statements(4)
        more = self.env["res.partner"].create([{"name": "More"}] * 996)
        self.env["owlboard.favorite"].create(
            [{"user_id": self.user.id, "res_model": it._name, "res_id": it.id} for it in more]
        )
        self.assertEqual(statements(1000), few)

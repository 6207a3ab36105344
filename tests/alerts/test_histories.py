from datetime import timedelta

from freezegun import freeze_time

from odoo.exceptions import UserError
from odoo.tests import tagged

from .subscription_case import OWLS, START, SubscriptionCase


@tagged("post_install", "-at_install")
class TestHistory(SubscriptionCase):
    def setUp(self):
        super().setUp()
        with freeze_time(START):
            self.viewer()["owlboard.history"].set_kept(self.tile.id, True)

    def test_one_snapshot_for_each_of_the_users_days(self):
        for hour in (1, 18, 19, 20, 67):
            self.add_owl()
            self.run_cron("owlboard.history", START + timedelta(hours=hour))
        expected = [("2026-03-10", 1), ("2026-03-11", 4), ("2026-03-13", 6)]
        self.assertEqual(self.shown_tile()["history"], expected)

    def test_shown_to_its_user_alone_for_the_same_companies_and_query(self):
        self.assertNotIn("history", self.shown_tile(self.author))
        self.assertFalse(self.viewer(self.author)["owlboard.snapshot"].search([]))
        self.user.company_ids += self.other_company
        self.assertNotIn("history", self.shown_tile(allowed_company_ids=self.other_company.ids))
        self.tile.query = {"model": "res.users"}
        self.assertEqual(self.shown_tile(allowed_company_ids=self.company.ids)["history"], [])

    def test_snapshots_of_format_1_are_shown(self):
        for kind, query, options, signature in (
            ("kpi", {**OWLS, "groupby": ["city"], "limit": 3}, None, "e1c5e890a4a04622"),
            ("records", {**OWLS, "measure": "color:sum"}, None, "e1c5e890a4a04622"),
            ("gauge", {**OWLS, "measure": "color:sum"}, {"target": 5}, "81a78814a415644e"),
            ("formula", None, {"formula": "a / 2", "queries": {"a": OWLS}}, "12e8abb4fcdc10e5"),
        ):
            self.tile.write({"kind": kind, "query": query, "options": options})
            self.env["owlboard.snapshot"].search([]).signature = signature
            self.assertEqual(self.shown_tile()["history"], [("2026-03-10", 1)], kind)

    def test_refused_for_a_figure_with_a_date(self):
        dated = self.add_tile("Dated", {**OWLS, "date_field": "create_date"})
        with self.assertRaisesRegex(UserError, "date"):
            self.viewer()["owlboard.history"].set_kept(dated.id, True)

    def test_pauses_while_one_of_its_companies_is_withdrawn(self):
        self.user.company_ids += self.other_company
        both = {"allowed_company_ids": [self.company.id, self.other_company.id]}
        with freeze_time(START):
            self.viewer(**both)["owlboard.history"].set_kept(self.tile.id, True)
        self.user.company_ids -= self.other_company
        self.run_cron("owlboard.history", START + timedelta(days=1))
        self.user.company_ids += self.other_company
        self.assertEqual(self.shown_tile(**both)["history"], [("2026-03-10", 2)])

    def test_kept_for_two_years(self):
        for days, count in ((730, 1), (731, 0)):
            with freeze_time(START + timedelta(days=days)):
                self.env["owlboard.snapshot"]._gc_old()
            self.assertEqual(len(self.shown_tile()["history"]), count)

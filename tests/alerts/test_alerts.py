from datetime import timedelta
from unittest.mock import patch

from freezegun import freeze_time

from odoo.exceptions import AccessError, UserError
from odoo.tests import tagged
from odoo.tools import mute_logger

from ...engine import runner
from ...models.alerts import subscription
from .subscription_case import GONE, OWLS, START, SubscriptionCase


@tagged("post_install", "-at_install")
class TestAlerts(SubscriptionCase):
    def setUp(self):
        super().setUp()
        self.now = START

    def alert(self, tile=None, user=None, condition="above", threshold=1):
        with freeze_time(START):
            self.viewer(user)["owlboard.alert"].set_alert(
                (tile or self.tile).id, condition, threshold
            )

    def check(self, **options):
        self.now += timedelta(minutes=10)
        self.run_cron("owlboard.alert", self.now, **options)

    def test_told_once_when_crossed_and_once_when_recovered(self):
        self.alert()
        self.check()
        self.assertFalse(self.told(), "The other company's contact does not count.")
        owl = self.add_owl()
        self.check()
        self.check()
        owl.unlink()
        self.check()
        self.check()
        subjects = ["Owls is above 1", "Owls is no longer above 1"]
        self.assertEqual(self.told().mapped("subject"), subjects)
        self.assertIn("It is now 2.", self.told()[0].body)
        self.assertEqual(self.shown_tile()["alert"], {"condition": "above", "threshold": 1})
        self.assertNotIn("alert", self.shown_tile(self.author))

    def test_in_odoo_or_by_mail_as_preferred_and_names_stay_text(self):
        self.author.write({"notification_type": "inbox", "email": "author@example.com"})
        self.tile.name = "<img src=x onerror=alert(1)>"
        for user in (self.user, self.author):
            self.alert(user=user, condition="below", threshold=5)
        self.check()
        self.assertEqual((len(self.mails()), len(self.mails(self.author))), (1, 0))
        self.assertEqual(self.told(self.author).notification_ids.notification_type, "inbox")
        self.assertEqual(self.mails().state, "outgoing")
        self.assertIn("&lt;img src=x", self.mails().body_html)
        self.assertNotIn("<img src=x", self.mails().body_html)

    def test_stops_when_access_ends(self):
        self.alert(threshold=0)
        moved = {
            "company_id": self.other_company.id,
            "company_ids": [(6, 0, self.other_company.ids)],
        }
        for record, values in [
            (self.board, {"group_ids": [(5,)]}),
            (self.board, {"active": False}),
            (self.user, {"active": False}),
            (self.user, moved),
            (self.tile, {"query": {"model": "ir.config_parameter"}}),
        ]:
            with self.subTest(values), self.cr.savepoint() as savepoint:
                record.write(values)
                self.check()
                self.assertFalse(self.told())
                savepoint.rollback()
                self.registry.clear_cache()
        self.check()
        self.assertEqual(len(self.told()), 1)

    def test_a_broken_tile_stops_nothing_else_and_its_owners_are_told_once(self):
        broken = self.add_tile("Lost", OWLS)
        self.alert(broken)
        self.alert(threshold=0)
        broken.query = GONE
        self.check()
        self.check()
        subjects = ["“Lost” cannot be computed", "Owls is above 0"]
        self.assertEqual(self.told().mapped("subject"), subjects)
        self.assertIn("gone", self.told()[0].body)
        self.assertEqual(self.told(self.author).mapped("subject"), subjects[:1])

    @mute_logger(subscription.__name__)
    def test_an_unexpected_error_stops_nothing_else(self):
        self.alert(self.add_tile("Odd", OWLS))
        self.alert(threshold=0)
        read = subscription.read_figure
        with patch.object(
            subscription,
            "read_figure",
            lambda it, *how: read(it, *how) if it == self.tile else 1 / 0,
        ):
            self.check()
        self.assertEqual(
            self.told().mapped("subject"), ["“Odd” cannot be computed", "Owls is above 0"]
        )

    def test_a_rerun_after_a_crash_sends_nothing_twice(self):
        for number in range(5):
            self.alert(self.add_tile(str(number), OWLS), threshold=0)
        savepoints = []

        def commit():
            if len(savepoints) == 2:
                raise KeyboardInterrupt
            savepoints.append(self.cr.savepoint())

        with patch.object(subscription, "BATCH", 2):
            try:
                self.check(commit=commit)
            except KeyboardInterrupt:
                savepoints[-1].rollback()
            self.assertEqual(len(self.told()), 2)
            self.run_cron("owlboard.alert", self.now)
        self.assertEqual([it.subject[0] for it in self.told()], list("01234"))
        self.assertEqual(len(self.mails()), 5)

    def test_slow_tiles_are_committed_one_by_one(self):
        for number in range(3):
            self.alert(self.add_tile(str(number), OWLS), threshold=0)
        told = []
        with patch.object(subscription, "_BATCH_SECONDS", 0):
            self.check(commit=lambda: told.append(len(self.told())))
        self.assertEqual(told, [0, 1, 2, 3])

    def test_a_tile_that_exhausts_the_database_stops_nothing_else(self):
        self.alert(self.add_tile("Huge", {"model": "res.country"}))
        self.alert(threshold=0)
        run_scan = runner.run_scan

        def scan(viewer, cache, plan):
            if plan.model._name == "res.country":
                self.cr.execute("DO $$ BEGIN RAISE disk_full; END $$", log_exceptions=False)
            return run_scan(viewer, cache, plan)

        with patch.object(runner, "run_scan", scan):
            self.check()
        self.assertEqual(
            self.told().mapped("subject"), ["“Huge” cannot be computed", "Owls is above 0"]
        )

    def test_one_fault_is_one_message_for_a_user_with_several_subscriptions(self):
        self.alert(user=self.author)
        with freeze_time(START):
            self.viewer(self.author)["owlboard.history"].set_kept(self.tile.id, True)
        self.tile.query = GONE
        self.now += timedelta(days=1)
        self.check()
        self.run_cron("owlboard.history", self.now)
        self.assertEqual(len(self.told(self.author)), 1)

    def test_needs_a_way_to_reach_the_user(self):
        self.user.email = False
        self.assertRaisesRegex(UserError, "email address", self.alert)

    def test_personal_and_checked(self):
        self.alert()
        own = self.viewer()["owlboard.alert"]
        self.assertFalse(self.viewer(self.author)["owlboard.alert"].search([]))
        self.assertRaises(AccessError, own.search([]).write, {"user_id": self.author.id})
        private = self.env["owlboard.board"].create({"name": "Private"})
        for arguments, naming in [
            ((self.tile.id, "near", 1), "above or below"),
            ((self.tile.id, "above", "1"), "number"),
            ((self.tile.id, "above", float("nan")), "number"),
            ((self.add_tile("Gone", GONE).id, "above", 1), "gone"),
            ((self.add_tile("Other", OWLS, board_id=private.id).id, "above", 1), "not shared"),
        ]:
            self.assertRaisesRegex(UserError, naming, own.set_alert, *arguments)
        own.set_alert(self.tile.id, False)
        self.assertFalse(own.search([]))

from datetime import timedelta

from freezegun import freeze_time

from odoo.tests import tagged

from .subscription_case import GONE, OWLS, START, SubscriptionCase


@tagged("post_install", "-at_install")
class TestDigests(SubscriptionCase):
    def subscribe(self, frequency):
        with freeze_time(START):
            self.viewer()["owlboard.digest"].subscribe(self.board.id, frequency)

    def hours_with_a_mail(self, hours):
        found = []
        for hour in hours:
            before = len(self.mails())
            self.run_cron("owlboard.digest", START + timedelta(hours=hour))
            found += [hour] * (len(self.mails()) - before)
        return found

    def test_daily_at_seven_in_the_users_zone(self):
        self.subscribe("daily")
        self.assertEqual(self.hours_with_a_mail([1, 2, 2, 3, 25, 26, 200, 201]), [2, 26, 200])

    def test_weekly_on_the_languages_first_weekday(self):
        self.subscribe("weekly")
        self.assertEqual(self.hours_with_a_mail(range(2, 340, 24)), [122, 290])

    def test_has_the_users_figures_in_their_language(self):
        self.env["res.lang"]._activate_lang("fr_FR")
        self.user.lang = "fr_FR"
        self.tile.with_context(lang="fr_FR").name = "<b>Hiboux</b>"
        share = {"formula": "a / 8", "queries": {"a": OWLS}, "format": "percent"}
        self.add_tile("Share", None, kind="formula", options=share)
        self.add_tile("Broken", GONE)
        self.add_tile("Secret", {"model": "ir.config_parameter"})
        self.subscribe("daily")
        self.hours_with_a_mail([2])
        self.assertEqual(self.mails().subject, "Birds, 10/03/2026")
        body = self.mails().body_html
        for text in ("&lt;b&gt;Hiboux", ">1<", "12,5%", "gone", f"/odoo/owlboard/{self.board.id}"):
            self.assertIn(text, body)
        self.assertNotIn("Secret", body)
        self.assertEqual(len(self.told(self.author)), 1)

    def test_a_late_run_before_seven_is_that_days(self):
        self.subscribe("daily")
        self.assertEqual(self.hours_with_a_mail([23, 26, 50]), [23, 50])

    def test_tells_targets_and_lights(self):
        self.add_tile("Gauge", OWLS, kind="gauge", options={"target": 8})
        self.add_tile(
            "Bar", OWLS, kind="progress", options={"target": {"measure": "id:count_distinct"}}
        )
        self.add_tile("Light", OWLS, kind="light", options={"amber": 0, "red": 0.5})
        self.subscribe("daily")
        self.hours_with_a_mail([2])
        for text in ("12% of 8", "100% of 1", "Needs action"):
            self.assertIn(text, self.mails().body_html)

    def test_halves_go_up_as_on_the_board(self):
        share = {"formula": "a * 5 / 16", "queries": {"a": OWLS}, "format": "percent"}
        self.add_tile("Share", None, kind="formula", options=share)
        self.add_tile(
            "Eighth", None, kind="formula", options={**share, "formula": "a / 8", "format": "auto"}
        )
        self.subscribe("daily")
        self.hours_with_a_mail([2])
        for text in (">31.3%<", ">0.13<"):
            self.assertIn(text, self.mails().body_html)

    def test_stops_with_access_or_on_request(self):
        self.subscribe("daily")
        self.board.active = False
        self.assertEqual(self.hours_with_a_mail([2]), [])
        self.board.active = True
        self.subscribe(False)
        self.assertEqual(self.hours_with_a_mail([26]), [])

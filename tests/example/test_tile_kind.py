from datetime import timedelta

from freezegun import freeze_time

from odoo.exceptions import UserError
from odoo.tests import tagged

from ..alerts.subscription_case import OWLS, START, SubscriptionCase


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestTileKindOfAnotherAddon(SubscriptionCase):
    def test_one_figure_is_pinned_watched_kept_and_mailed(self):
        self.tile.kind = "plain"
        env = self.viewer()
        with freeze_time(START):
            self.assertEqual(env["owlboard.pin"].set_pinned(self.tile.id, True), self.tile.ids)
            env["owlboard.alert"].set_alert(self.tile.id, "above", 1)
            env["owlboard.history"].set_kept(self.tile.id, True)
            env["owlboard.digest"].subscribe(self.board.id, "daily")
        self.add_owl()
        for model in ("owlboard.alert", "owlboard.history", "owlboard.digest"):
            self.run_cron(model, START + timedelta(days=1))
        self.assertIn("It is now 2.", self.told().body)
        self.assertEqual([value for _day, value in self.shown_tile()["history"]], [1, 2])
        digest = self.mails().filtered(lambda mail: "Birds" in mail.subject)
        self.assertIn(">2<", digest.body_html)

    def test_kind_that_only_the_browser_knows_has_alerts_alone(self):
        self.tile.write({"kind": "theirs", "query": {**OWLS, "groupby": ["name"]}})
        env = self.viewer()
        with freeze_time(START):
            env["owlboard.alert"].set_alert(self.tile.id, "above", 0)
        self.run_cron("owlboard.alert", START)
        self.assertIn("It is now 1.", self.told().body)
        with self.assertRaisesRegex(UserError, "can be pinned"):
            env["owlboard.pin"].set_pinned(self.tile.id, True)
        with self.assertRaisesRegex(UserError, "no figures"):
            env["owlboard.digest"].subscribe(self.board.id, "daily")

from odoo.tests import HttpCase, tagged

from .subscription_case import SubscriptionCase


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestTourAlerts(SubscriptionCase, HttpCase):
    def test_alert_history_and_digest(self):
        self.start_tour(f"/odoo/owlboard/{self.board.id}", "owlboard_alerts", login=self.user.login)
        own = self.viewer()
        alert = {"condition": "below", "threshold": 1250.5}
        self.assertRecordValues(own["owlboard.alert"].search([]), [alert])
        self.assertEqual(own["owlboard.digest"].search([]).frequency, "weekly")

    def test_activity_report(self):
        owl = self.env["res.partner"].create({"name": "Barn Owl"})
        owl.activity_schedule("mail.mail_activity_data_todo", "2020-01-01", user_id=self.user.id)
        self.start_tour("/odoo/activity-analysis", "owlboard_reports", login=self.user.login)

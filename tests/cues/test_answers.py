# pylint: disable=translation-required
from contextlib import ExitStack

from odoo import fields
from odoo.addons.mail.tests.common import MockEmail
from odoo.exceptions import AccessError, MissingError, UserError
from odoo.tests import tagged

from ..engine.engine_case import EngineCase
from ..guest.test_models import without_overrides
from .cue_case import CueChecks

REPLY = """From: {sender}
To: {to}
Subject: Re: Price
Message-Id: <reply.{parent.id}@example.com>
In-Reply-To: {parent.message_id}
References: {parent.message_id}

It is 12.
"""


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestCueAnswers(CueChecks, EngineCase, MockEmail):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.user = cls.make_user("seller", "sales_team.group_sale_salesman", tz="Asia/Tokyo")
        cls.boss = cls.make_user("boss", "sales_team.group_sale_manager", email="boss@example.com")
        cls.customer, cls.vendor = cls.env["res.partner"].create(
            [
                {"name": "Ann", "email": "ann@example.com", "phone": "+32456001122"},
                {"name": "Vendor", "email": "vendor@example.com"},
            ]
        )

    def setUp(self):
        super().setUp()
        stack = ExitStack()
        self.addCleanup(stack.close)
        stack.enter_context(self.mock_mail_gateway(mail_unlink_sent=True))
        self.lead = self.env["crm.lead"].create(
            {
                "name": "Chairs",
                "partner_id": self.customer.id,
                "user_id": self.user.id,
                "company_id": self.company.id,
            }
        )
        self.own = self.lead.with_env(self.viewer())
        self.question = self.ask()
        self.assertWaits(True)

    def ask(self):
        return self.lead.message_post(
            body="Price?",
            message_type="email",
            subtype_xmlid="mail.mt_comment",
            author_id=self.customer.id,
        )

    def assertWaits(self, waits):
        self.assertColors(self.lead, ["blue" if waits else False], self.boss)
        self.assertEqual(self.cues(self.lead)[0]["awaits_reply"], waits)

    def email_from_the_list(self):
        composers = self.viewer(
            default_composition_mode="mass_mail", active_model="crm.lead", active_ids=self.lead.ids
        )["mail.compose.message"]
        composers.create({"subject": "Price", "body": "12"}).action_send_mail()

    def template(self, **values):
        model = self.env["ir.model"]._get_id("crm.lead")
        return self.env["mail.template"].create(
            {"name": "Price", "model_id": model, "subject": "Price", "body_html": "12", **values}
        )

    def reply_by_mail(self, parent, to):
        text = REPLY.format(sender=self.boss.email, to=to, parent=parent)
        self.assertEqual(self.env["mail.thread"].message_process(None, text), self.lead.id)

    def test_email_button_of_the_list_answers_until_the_customer_writes_again(self):
        self.email_from_the_list()
        self.assertWaits(False)
        self.ask()
        self.assertWaits(True)

    def test_email_that_bounces_answers_nobody(self):
        self.email_from_the_list()
        self.lead.message_ids[0].notification_ids.notification_status = "bounce"
        self.assertWaits(True)

    def test_email_without_an_address_answers_nobody(self):
        self.lead.write({"partner_id": False, "email_from": False})
        self.email_from_the_list()
        self.assertWaits(True)

    def test_template_answers_though_odoo_deletes_it_once_sent(self):
        self.template(auto_delete=True).send_mail(self.lead.id, force_send=True)
        self.assertEqual(self.lead.message_ids[0], self.question)
        self.assertWaits(False)

    def test_emails_of_records_without_cues_cost_what_they_do_without_us(self):
        def statements(record):
            values = {"model": record._name, "res_id": record.id, "auto_delete": True}
            mails = self.env["mail.mail"].create([{**values, "email_to": "ann@example.com"}] * 3)
            self.env.flush_all()
            self.env.invalidate_all()
            before = self.cr.sql_log_count
            mails.send()
            self.env.flush_all()
            self.assertFalse(mails.exists())
            return self.cr.sql_log_count - before

        records = (self.customer, self.lead)
        for record in records:
            statements(record)  # fills the caches
        ours = [statements(record) for record in records]
        with without_overrides(self.env["mail.mail"]):
            odoos = [statements(record) for record in records]
        self.assertEqual(ours, [odoos[0], odoos[1] + 3], "one for each email of the lead")

    def test_template_answers_only_if_it_is_for_an_outsider(self):
        for deleted in (True, False):
            alert = self.template(
                use_default_to=False, email_to='"Boss" <Boss@example.com>', auto_delete=deleted
            )
            alert.send_mail(self.lead.id, force_send=True)
            self.assertWaits(True)
        self.template(auto_delete=False).send_mail(self.lead.id)
        self.assertWaits(False)

    def test_template_posted_by_code(self):
        self.own.message_post_with_source(self.template())
        self.assertWaits(False)

    def test_message_signed_by_the_company_is_no_question(self):
        comment = {"body": "12", "message_type": "comment", "subtype_xmlid": "mail.mt_comment"}
        self.own.message_post(**comment, author_id=self.company.partner_id.id)
        self.assertWaits(False)
        self.own.message_post(**comment).sudo().author_id = False
        self.assertWaits(False)

    def test_sms(self):
        for mode in ("comment", "mass"):
            self.ask()
            composers = self.viewer(active_model="crm.lead", active_ids=self.lead.ids)[
                "sms.composer"
            ]
            values = {"composition_mode": mode, "res_id": self.lead.id, "mass_keep_log": True}
            with self.subTest(mode):
                self.patch(type(self.env["sms.sms"]), "send", lambda *args, **kwargs: None)
                composers.create({**values, "body": "12"}).action_send_sms()
                self.assertWaits(False)

    def test_colleague_replies_by_mail(self):
        self.reply_by_mail(self.question, self.customer.email)
        self.assertWaits(False)

    def test_reply_by_mail_to_a_note_answers_only_if_it_goes_to_the_customer(self):
        for to, waits in ((self.user.email, True), (self.customer.email, False)):
            self.reply_by_mail(self.own.message_post(body="Well?", message_type="comment"), to)
            self.assertWaits(waits)

    def test_note_answers_only_if_it_is_sent_to_the_customer(self):
        for partner, waits in ((self.vendor, True), (self.customer, False)):
            self.own.message_post(body="12", message_type="comment", partner_ids=partner.ids)
            self.assertWaits(waits)

    def test_automatic_messages_answer_nobody(self):
        self.lead.message_subscribe(self.customer.ids)
        public = {"body": "Noted", "subtype_xmlid": "mail.mt_comment"}
        self.own.message_post(**public, message_type="notification")
        for kind in ("auto_comment", "out_of_office"):
            self.own.message_post(**public, message_type=kind, partner_ids=self.customer.ids)
        self.assertWaits(True)

    def mark(self, message, user=None, value=True):
        return self.viewer(user)["owlboard.cues"].mark_answered(
            "crm.lead", self.lead.id, message.id, value
        )

    def test_click_answers_for_everybody_until_the_customer_writes_again(self):
        self.assertEqual(self.cues(self.lead)[0]["awaited_message_id"], self.question.id)
        for _again in range(2):
            self.assertFalse(self.mark(self.question)["awaits_reply"])
        self.assertWaits(False)
        self.ask()
        self.assertWaits(True)

    def test_click_can_be_undone(self):
        self.mark(self.question)
        self.assertTrue(self.mark(self.question, value=False)["awaits_reply"])
        self.assertWaits(True)

    def test_legend_counts_a_waiting_customer_under_another_colour(self):
        self.lead.date_deadline = "2001-01-01"
        self.lead.activity_schedule(date_deadline="2001-01-01", user_id=self.user.id)
        self.assertColors(self.lead, ["red"])
        own = [("id", "=", self.lead.id)]
        counts = {"overdue": 1, "messages": 1, "late_activity": 1}
        self.assertEqual(self.legend("crm.lead", own), counts)
        self.mark(self.question)
        chosen = [*own, ("owlboard_cue", "=", "also:messages")]
        self.assertEqual(
            self.legend("crm.lead", chosen, chosen="messages"), {"overdue": 1, "late_activity": 1}
        )

    def test_message_on_a_won_lead_waits_for_a_week(self):
        self.lead.action_set_won()
        for days, chips in ((6, ["ending", "reply"]), (8, ["ending"])):
            self.env.flush_all()
            self.env.cr.execute(
                "UPDATE mail_message SET create_date = %s WHERE id = %s",
                [fields.Datetime.subtract(fields.Datetime.now(), days=days), self.question.id],
            )
            self.assertEqual([it["name"] for it in self.cues(self.lead)[0]["chips"]], chips)
            self.assertColors(self.lead, ["green"])

    def test_click_leaves_a_message_that_came_meanwhile(self):
        later = self.ask()
        self.assertEqual(self.mark(self.question)["awaited_message_id"], later.id)

    def test_click_needs_the_right_to_answer_and_a_message_of_the_record(self):
        cues = self.viewer()["owlboard.cues"]
        for groups in ("sales_team.group_sale_salesman", "base.group_portal"):
            with self.assertRaises(AccessError):
                self.mark(self.question, self.make_user(groups, groups))
        cues.mark_answered("crm.lead", self.lead.copy().id, self.question.id)
        for args in (("crm.lead", "1", 1), ("crm.lead", 1, 2**40), ("res.lang", 1, 1), ([], 1, 1)):
            with self.subTest(args), self.assertRaises(UserError):
                cues.mark_answered(*args)
        with self.assertRaises(MissingError):
            cues.mark_answered("crm.lead", 2**31 - 1, 1)
        self.assertWaits(True)

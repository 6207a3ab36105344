# pylint: disable=translation-required
from unittest.mock import patch

from odoo.exceptions import AccessError, UserError, ValidationError
from odoo.tests import tagged

from .cue_case import ContactCueCase


def rule(city, color, **values):
    return {"name": city, "color": color, "domain": f"[('city', '=', '{city}')]", **values}


@tagged("post_install", "-at_install")
class TestCueSettings(ContactCueCase):
    def test_off_until_a_manager_turns_it_on(self):
        contact = self.contacts("Oslo")
        self.assertEqual(self.cues(contact), [False])
        config = self.configure(done_domain="[('city', '=', 'Oslo')]")
        self.assertColors(contact, ["green"])
        self.assertIn("res.partner", self.env["owlboard.cues"]._model_names())
        config.active = False
        self.assertEqual(self.cues(contact), [False])
        with self.assertRaises(AccessError):
            config.with_user(self.user).active = True

    def test_model_without_cues_costs_no_statement(self):
        contacts = self.contacts("Oslo", "Lima").with_env(self.viewer())
        self.cues(contacts)
        contacts.invalidate_recordset(["owlboard_cues"])
        with self.statements() as seen:
            contacts.mapped("owlboard_cues")
        self.assertEqual(seen, [])

    def test_rules_come_in_order_around_the_urgent_cues(self):
        everything = {"name": "Rest", "color": "brown", "is_fallback": True, "sequence": 1}
        rules = [everything, rule("Oslo", "teal", sequence=9), rule("Oslo", "pink", sequence=2)]
        self.configure([*rules, rule("Rome", "yellow")], lost_domain="[('city', '=', 'Rome')]")
        contacts = self.contacts("Oslo", "Lima", "Bern", "Rome")
        for contact in contacts[:2]:
            contact.message_post(body="?", message_type="email", author_id=contact.id)
        self.assertColors(contacts, ["pink", "blue", "brown", "grey"])

    def test_outside_message_waits_for_more_than_a_note(self):
        self.configure()
        contact = self.contacts("Oslo")
        comment = {"body": "Hi", "message_type": "comment", "author_id": self.user.partner_id.id}
        contact.message_post(
            body="Help", message_type="email", email_from="who@example.com", author_id=False
        )
        contact.message_post(**comment, subtype_xmlid="mail.mt_note")
        self.assertColors(contact, ["blue"])
        contact.message_post(**comment, subtype_xmlid="mail.mt_comment")
        self.assertColors(contact, [False])

    def test_unread_messages_are_the_viewers(self):
        self.configure()
        contact = self.contacts("Oslo")
        message = contact.message_post(
            body="Look", message_type="comment", partner_ids=self.user.partner_id.ids
        )
        self.assertColors(contact, ["blue"])
        self.assertEqual(self.cues(contact)[0]["unread_count"], 1)
        self.assertColors(contact, [False], self.manager)
        message.with_user(self.user).set_message_done()
        self.assertColors(contact, [False])

    def test_counters_count_what_the_viewer_may_read(self):
        in_oslo = {"name": "Staff", "field_name": "child_ids", "domain": "[('city', '=', 'Oslo')]"}
        self.configure(counters=[in_oslo, {"name": "Tags", "field_name": "category_id"}])
        tags = self.env["res.partner.category"].create([{"name": "A"}, {"name": "B"}])
        firm = self.contacts("Bern", is_company=True, category_id=tags.ids)
        staff = self.contacts("Oslo", "Oslo", "Oslo", "Lima", parent_id=firm.id, type="other")
        staff[0].company_id = self.other_company
        staff[1].active = tags[1].active = False
        counters = self.cues(firm)[0]["counters"]
        self.assertEqual(
            [(it["label"], it["count"]) for it in counters], [("Staff", 1), ("Tags", 1)]
        )
        self.assertEqual(self.cues(firm)[0]["tooltip"], "Staff: 1 · Tags: 1")
        self.assertEqual(self.cues(staff[3])[0]["chips"], [], "zeros are left out")

    def test_bad_settings_are_refused_by_name(self):
        for values, cause in (
            ({"deadline_field": "city"}, "City.*not a date"),
            ({"done_domain": "[('gone', '=', 1)]"}, "gone"),
            ({"closed_domain": "[('gone', '=', 1)]"}, "Never Late.*gone"),
            ({"subtask_field": "category_id"}, "another kind"),
            ({"rules": [{"name": "Mine", "domain": "[('id', 'any!', [])]"}]}, "Mine.*any!"),
            ({"rules": [{"name": "Loop", "domain": "[('owlboard_cue', '=', 'x')]"}]}, "on cues"),
            ({"counters": [{"name": "Odd", "field_name": "city"}]}, "Odd.*no list"),
        ):
            with (
                self.subTest(cause),
                self.assertRaisesRegex(ValidationError, cause),
                self.cr.savepoint(),
            ):
                self.configure(**values)

    def test_rule_that_breaks_leaves_the_others(self):
        config = self.configure([rule("Oslo", "teal"), rule("Oslo", "red"), rule("Oslo", "pink")])
        gone, restricted = config.rule_ids[:2]
        self.env.flush_all()
        for line, name in ((gone, "x_gone"), (restricted, "zip")):
            update = "UPDATE owlboard_cue_rule SET domain = %s WHERE id = %s"
            self.cr.execute(update, [f"[('{name}', '=', False)]", line.id])
        self.env.invalidate_all()
        self.registry.clear_cache("stable")
        contact = self.contacts("Oslo")
        with patch.object(contact._fields["zip"], "groups", "base.group_system"):
            self.assertColors(contact, ["pink"])
            problems = self.viewer()["owlboard.cues"].read_view("res.partner", [], [])["problems"]
        self.assertRegex(" ".join(problems), "x_gone.*not allowed.*zip")

    def test_counter_that_the_viewer_cannot_use_is_named(self):
        self.configure(counters=[{"name": "Labels", "field_name": "category_id"}])
        self.patch(self.env["res.partner"]._fields["category_id"], "groups", "base.group_system")
        problems = self.viewer()["owlboard.cues"].read_view("res.partner", [], [])["problems"]
        self.assertRegex(" ".join(problems), "^Labels: ")

    def test_users_export_none_of_our_fields(self):
        fields = self.env["res.users"].fields_get(attributes=["exportable"])
        ours = {name: field["exportable"] for name, field in fields.items() if "owlboard" in name}
        self.assertEqual(set(ours.values()), {False})

    def test_model_overrides_metrics_in_python(self):
        self.configure()
        contacts = self.contacts("Oslo", "Lima", "Bern")
        original = type(contacts)._owlboard_metrics

        def metrics(records):
            cards = original(records)
            changes = {
                "Oslo": {"deadline_days_left": -3},
                "Lima": {"color": "teal", "label": "Far"},
            }
            for record in records:
                cards[record.id] |= {"size": len(record.city or ""), **changes.get(record.city, {})}
            return cards

        self.patch(type(contacts), "_owlboard_metrics", metrics)
        self.assertColors(contacts, ["red", "teal", False])
        self.assertEqual(self.cues(contacts)[2]["size"], 4)

    def test_failing_override_leaves_the_view_loading(self):
        self.configure()
        contact = self.contacts("Oslo")
        self.patch(type(contact), "_owlboard_metrics", lambda records: 1 / 0)
        with self.assertLogs("odoo.addons.web_owlboard", "ERROR"):
            self.assertEqual(self.cues(contact), [False])

    def test_others_records_and_bad_input(self):
        self.configure(done_domain="[('city', '=', 'Oslo')]")
        hidden = self.contacts("Oslo", company_id=self.other_company.id)
        cues = self.viewer()["owlboard.cues"]
        answer = cues.read_view("res.partner", [("name", "=", "Cued")], hidden.ids)
        self.assertEqual((answer["cards"], answer["legend"][0]["count"]), ({}, 0))
        with self.assertRaisesRegex(UserError, "ids"):
            cues.read_view("res.partner", [], ["1"])
        with self.assertRaisesRegex(UserError, "search"):
            cues.read_view("res.partner", ["&"], [])
        with self.assertRaises(AccessError):
            cues.with_user(self.make_user("portal", "base.group_portal")).read_view(
                "res.partner", [], []
            )

    def test_activity_signals_its_record(self):
        self.configure()
        contact = self.contacts("Oslo")
        self.env.cr.flush()
        self.env.cr.postcommit.clear()
        last = self.env["bus.bus"]._bus_last_id()
        contact.activity_schedule("mail.mail_activity_data_todo")
        self.env.cr.flush()
        signal = [("id", ">", last), ("channel", "like", 'owlboard.changed","res.partner')]
        self.assertEqual(self.env["bus.bus"].search_count(signal), 1)

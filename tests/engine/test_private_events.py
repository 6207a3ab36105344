from odoo.tests import tagged

from .engine_case import EngineCase

ATTENDEES = "calendar.attendee"


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestPrivateEvents(EngineCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.owner = cls.make_user("owner", "base.group_user")
        tags = cls.env["calendar.event.type"].create([{"name": "Medical"}, {"name": "Lunch"}])
        events = cls.env["calendar.event"].with_user(cls.owner).with_context(no_mail_to_attendees=1)
        cls.events = events.create(
            [
                {
                    "name": name,
                    "privacy": privacy,
                    "categ_ids": tag.ids,
                    "partner_ids": cls.owner.partner_id.ids,
                    "start": "2026-03-10 09:00:00",
                    "stop": "2026-03-10 10:00:00",
                }
                for name, privacy, tag in zip(
                    ("Owl surgery", "Owl lunch"), ("private", "public"), tags, strict=True
                )
            ]
        )

    def count(self, model, condition, user=None):
        own = ("id" if model == "res.partner" else "partner_id", "=", self.owner.partner_id.id)
        result = self.figure({"model": model, "domain": [own, condition]}, user)
        again = self.figure({"model": model, "domain": result["domain"]}, user)
        self.assertEqual(again["value"], result["value"])
        return result["value"]

    def groups(self, user, model, field, domain):
        page = self.viewer(user)["owlboard.m2m.groups"].read_page(model, field, domain)
        return {group.get("name"): group["count"] for group in page["groups"]}

    def test_groups_view_hides_their_tags(self):
        view = ("calendar.event", "categ_ids", [("id", "in", self.events.ids)])
        self.assertEqual(self.groups(self.user, *view), {"Lunch": 1})
        self.assertEqual(self.groups(self.owner, *view), {"Lunch": 1, "Medical": 1})

    def test_groups_view_finds_nothing_by_them(self):
        for path in ("meeting_ids", "meeting_ids.name", "meeting_ids.categ_ids.name"):
            word = "Medical" if "categ" in path else "Owl surgery"
            view = ("res.partner", "category_id", [(path, "ilike", word)])
            self.assertEqual(self.groups(self.user, *view), {}, path)
            self.assertEqual(self.groups(self.owner, *view), {None: 1}, path)

    def test_no_figure_matches_their_names(self):
        cases = [
            (ATTENDEES, ("event_id", "ilike", "surgery"), 0, 1),
            (ATTENDEES, ("event_id", "ilike", "owl"), 1, 2),
            (ATTENDEES, ("event_id", "not ilike", "surgery"), 2, 1),
            (ATTENDEES, ("event_id", "=", "Owl surgery"), 0, 1),
            (ATTENDEES, ("event_id", "in", ["Owl surgery", self.events[1].id]), 1, 2),
            (ATTENDEES, ("event_id", "in", self.events.ids), 2, 2),
            (ATTENDEES, ("partner_id.meeting_ids", "ilike", "surgery"), 0, 2),
            ("res.partner", ("meeting_ids", "=ilike", "owl surgery"), 0, 1),
        ]
        for model, condition, for_others, for_owner in cases:
            with self.subTest(condition=condition):
                self.assertEqual(self.count(model, condition), for_others)
                self.assertEqual(self.count(model, condition, self.owner), for_owner)

    def test_name_that_its_owner_has_read_labels_no_other_row(self):
        query = {
            "model": ATTENDEES,
            "groupby": ["event_id"],
            "domain": [("event_id", "=", self.events[0].id)],
        }
        self.assertRows(self.figure(query, self.owner), [("Owl surgery", 1)])
        self.assertRows(self.figure(query), [("Busy", 1)])

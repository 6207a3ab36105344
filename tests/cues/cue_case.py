from odoo.fields import Command

from ..engine.engine_case import EngineCase


class CueChecks:
    def setUp(self):
        super().setUp()
        self.addCleanup(self.registry.clear_cache, "stable")

    def cues(self, records, user=None):
        """As a kanban reads them."""
        self.env.flush_all()
        self.env.invalidate_all()
        rows = records.with_env(self.viewer(user)).web_read({"owlboard_cues": {}})
        return [row["owlboard_cues"] for row in rows]

    def legend(self, model, domain, user=None, chosen=None, **context):
        answer = self.viewer(user, **context)["owlboard.cues"].read_view(model, domain, [], chosen)
        return {entry["cue"]: entry["count"] for entry in answer["legend"] if entry["count"]}

    def assertColors(self, records, expected, user=None):
        """On the cards; and the legend and its filter must agree with those."""
        cards = self.cues(records, user)
        self.assertEqual([card["color"] for card in cards], expected)
        domain = [("id", "in", records.ids)]
        by_cue = {}
        for record, card in zip(records, cards, strict=True):
            by_cue.setdefault(card["cue"], []).append(record.id)
        says = {
            "messages": lambda card: {"reply", "unread"} & {it["name"] for it in card["chips"]},
            "late_activity": lambda card: (
                card["overdue_activities_count"]
                and not any(card[it] for it in ("is_closed", "is_done", "is_lost"))
            ),
        }
        counts = {cue: len(ids) for cue, ids in by_cue.items() if cue}
        for cue, has_it in says.items():
            ids = [it.id for it, card in zip(records, cards, strict=True) if has_it(card)]
            by_cue[f"also:{cue}"] = ids
            counts |= {cue: len(ids)} if ids else {}
        self.assertEqual(self.legend(records._name, domain, user, active_test=False), counts)
        everything = self.viewer(user, active_test=False)[records._name]
        for cue, ids in by_cue.items():
            found = everything.search([*domain, ("owlboard_cue", "=", cue)])
            self.assertCountEqual(found.ids, ids, cue)


class ContactCueCase(CueChecks, EngineCase):
    """Contacts have a chatter and no cues of their own."""

    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.user.notification_type = "inbox"
        cls.manager = cls.make_user("cue_manager", "web_owlboard.group_manager")

    def configure(self, rules=(), counters=(), **values):
        return self.viewer(self.manager)["owlboard.cue.config"].create(
            {
                "res_model": "res.partner",
                "rule_ids": [Command.create(rule) for rule in rules],
                "counter_ids": [Command.create(counter) for counter in counters],
                **values,
            }
        )

    def contacts(self, *cities, **values):
        return self.env["res.partner"].create(
            [{"name": "Cued", "city": city, **values} for city in cities]
        )

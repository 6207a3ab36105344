from odoo.tests import freeze_time, tagged

from ..engine.engine_case import EngineCase
from .cue_case import CueChecks

# 20:00 on 10 March in Denver, where the viewer is.
NOW = "2026-03-11 02:00:00"


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestCueApps(CueChecks, EngineCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        groups = "project.group_project_user,sales_team.group_sale_salesman"
        cls.user = cls.make_user("worker", groups, tz="America/Denver")
        cls.project = cls.env["project.project"].create(
            {"name": "Nest", "company_id": cls.company.id}
        )

    def setUp(self):
        super().setUp()
        self.startPatcher(freeze_time(NOW))

    def tasks(self, *deadlines, **values):
        values = {"name": "Task", "project_id": self.project.id, **values}
        return self.env["project.task"].create(
            [{**values, "date_deadline": at} for at in deadlines]
        )

    def leads(self, *deadlines):
        values = {"name": "Lead", "user_id": self.user.id, "company_id": self.company.id}
        return self.env["crm.lead"].create([{**values, "date_deadline": at} for at in deadlines])

    def test_late_tasks_turn_green_when_finished(self):
        tasks = self.tasks("2026-03-01", "2026-03-01", "2026-03-01")
        tasks[2].state = "1_done"
        self.assertColors(tasks, ["red", "red", "green"])
        seen = tasks.with_env(self.viewer())
        self.assertEqual(seen[0].owlboard_cue, "overdue")
        tasks[0].state = "1_done"
        self.assertEqual(seen[0].owlboard_cue, "done")
        self.assertColors(tasks, ["green", "red", "green"])

    def test_lost_and_cancelled_are_grey(self):
        self.assertColors(self.tasks("2026-03-01", state="1_canceled"), ["grey"])
        leads = self.leads("2026-03-01", "2026-03-01")
        leads[0].action_set_lost()
        leads[1].action_set_won()
        self.assertColors(leads, ["grey", "green"])
        self.assertEqual([card["label"] for card in self.cues(leads)], ["Lost", "Won"])
        self.assertEqual(self.legend("crm.lead", [("id", "in", leads.ids)]), {"done": 1})

    def late_activity(self, records):
        for record in records:
            record.activity_schedule("mail.mail_activity_data_todo", "2026-03-01")

    def chips(self, record):
        return [chip["text"] for chip in self.cues(record)[0]["chips"]]

    def test_task_in_a_folded_stage_is_never_late(self):
        doing, done = self.env["project.task.type"].create(
            [{"name": "A", "fold": fold, "project_ids": self.project.ids} for fold in (False, True)]
        )
        tasks = self.tasks("2026-03-01", "2026-03-01", "2026-03-11", stage_id=doing.id)
        self.late_activity(tasks[1])
        tasks[1:].stage_id = done
        self.assertColors(tasks, ["red", False, False])
        self.assertNotIn("late", " ".join(self.chips(tasks[1])))
        self.assertIn("project.task.type", self.env["owlboard.cues"]._sources("project.task"))
        config = self.env["owlboard.cue.config"].search([("res_model", "=", "project.task")])
        config.folded_can_be_late = True
        self.assertColors(tasks, ["red", "red", "orange"])

    def test_task_in_a_folded_personal_stage_is_never_late(self):
        tasks = self.tasks("2026-03-01", "2026-03-01", user_ids=self.user.ids)
        stages = self.viewer()["project.task.type"]
        done = stages.create({"name": "Done", "fold": True, "user_id": self.user.id})
        tasks[1].with_env(self.viewer()).personal_stage_type_id = done
        self.assertColors(tasks, ["red", False])

    def test_archived_lead_is_never_late(self):
        leads = self.leads("2026-03-01", "2026-03-01")
        leads.probability = 50
        leads[1].action_archive()
        self.assertColors(leads, ["red", False])
        self.assertEqual(self.chips(leads[1]), [])

    def test_late_activity_has_a_colour_unless_the_record_is_finished(self):
        leads = self.leads(False, "2026-03-01", False)
        self.late_activity(leads)
        leads[2].action_set_won()
        self.assertColors(leads, ["pink", "red", "green"])
        self.assertEqual(
            [self.chips(lead) for lead in leads],
            [["Late activity", "1"], ["9 days late", "1 (1 late)"], ["Won", "1"]],
        )

    def test_deadline_that_is_far_off_is_left_to_the_tooltip(self):
        leads = self.leads("2026-03-10", "2026-03-11", "2026-03-16")
        self.assertEqual([self.chips(it) for it in leads], [["Due today"], ["1 day left"], []])
        self.assertEqual(self.cues(leads)[2]["tooltip"], "6 days left")

    def test_tooltip_says_it_all_in_words(self):
        task = self.tasks("2026-03-08 18:00:00")
        self.tasks(False, False, parent_id=task.id)
        self.late_activity(task)
        self.assertEqual(
            self.cues(task)[0]["tooltip"],
            "Overdue · 2 days late · 1 activity, 1 overdue · 0 of 2 subtasks finished",
        )

    def test_days_are_the_viewers(self):
        # 23:30 yesterday and today, the last minute of the day after tomorrow, and the next.
        times = ("03-10 05:30", "03-11 05:30", "03-13 05:59", "03-13 06:00")
        tasks = self.tasks(*(f"2026-{time}:00" for time in times))
        leads = self.leads("2026-03-09", "2026-03-10", "2026-03-12", "2026-03-13")
        for records in (tasks, leads):
            days = [card["deadline_days_left"] for card in self.cues(records)]
            self.assertEqual(days, [-1, 0, 2, 3])
            self.assertColors(records, ["red", "orange", "orange", False])

    def test_subtasks_are_counted_and_decide_nothing(self):
        parents = self.tasks(False, False)
        self.tasks(False, False, parent_id=parents[0].id).sorted("id")[0].state = "1_done"
        self.assertEqual(
            [
                (c["subtask_done_count"], c["subtask_count"], c["is_done"])
                for c in self.cues(parents)
            ],
            [(1, 2, False), (0, 0, False)],
        )

    def test_overdue_activity_is_counted_and_marked(self):
        lead = self.leads(False)
        activities = [
            lead.activity_schedule("mail.mail_activity_data_todo", day, user_id=self.user.id)
            for day in ("2026-03-09", "2026-03-10", "2026-03-01")
        ]
        activities[2].action_done()
        [card] = self.cues(lead)
        self.assertEqual((card["activities_count"], card["overdue_activities_count"]), (2, 1))

    def test_legend_ignores_its_own_filter(self):
        tasks = self.tasks("2026-03-01", "2026-03-12")
        domain = [("id", "in", tasks.ids), ("owlboard_cue", "=", "overdue")]
        both = {"overdue": 1, "due_soon": 1}
        self.assertEqual(self.legend("project.task", domain, chosen="overdue"), both)
        self.assertEqual(self.legend("project.task", domain), {"overdue": 1}, "a saved search")
        by_text = [domain[0], ("owlboard_cue", "ilike", "SOON")]
        self.assertEqual(self.legend("project.task", by_text), {"due_soon": 1})

    def test_statements_are_the_same_for_10_cards_and_200(self):
        config = self.env["owlboard.cue.config"].search([("res_model", "=", "project.task")])
        config.rule_ids.create(
            {"config_id": config.id, "name": "Tag", "domain": "[('tag_ids.name', '=', 'x')]"}
        )
        config.counter_ids.create({"config_id": config.id, "name": "Tags", "field_name": "tag_ids"})
        tag = self.env["project.tags"].create({"name": "x"})
        tasks = self.tasks(*["2026-03-01"] * 200, tag_ids=tag.ids)
        tasks.activity_schedule("mail.mail_activity_data_todo")

        def statements(count):
            self.cues(tasks[:count])
            with self.statements() as seen:
                self.assertEqual(len(self.cues(tasks[:count])), count)
            return len(seen)

        self.assertEqual(statements(200), statements(10))

    def test_deleted_default_stays_deleted(self):
        self.env["owlboard.cue.config"].search([("res_model", "=", "crm.lead")]).unlink()
        self.env["owlboard.preset"]._install_available()
        self.assertNotIn("crm.lead", self.env["owlboard.cues"]._model_names())

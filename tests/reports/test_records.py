import base64
from datetime import datetime, timedelta

from lxml import etree

from odoo import fields
from odoo.exceptions import AccessError, UserError
from odoo.tests import tagged

from ...report.testing import ReportAssertions
from ..engine.engine_case import EngineCase

STAGES = "owlboard.stage.report"
ACTIVITIES = "owlboard.activity.report"


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestStageReport(ReportAssertions, EngineCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.env = cls.env(context={})
        groups = "sales_team.group_sale_salesman,project.group_project_user"
        cls.user = cls.make_user("seller", groups)
        cls.new, cls.offer = cls.env["crm.stage"].create([{"name": "New"}, {"name": "Offer"}])

    def lead(self, created, **values):
        own = {"user_id": self.user.id, "company_id": self.company.id, "stage_id": self.new.id}
        with self.clock_at(created):
            lead = self.env["crm.lead"].create({"name": "Lead", **own, **values})
            self.cr.flush()
        return lead

    def move(self, record, stage, moment):
        with self.clock_at(moment):
            record.stage_id = stage
            self.cr.flush()

    def stays(self, record):
        self.env.invalidate_all()
        domain = [("res_model", "=", record._name), ("res_id", "=", record.id)]
        return self.viewer()[STAGES].search(domain, order="date_entered")

    def test_the_report_opens_on_one_set_of_stays_without_final_stages(self):
        won = self.env["crm.stage"].create({"name": "Won", "is_won": True})
        lead = self.lead(datetime(2026, 3, 1))
        self.move(lead, won, datetime(2026, 3, 5))
        self.assertEqual(self.stays(lead).mapped("is_final"), [False, True])
        lost = self.lead(datetime(2026, 3, 1))
        self.move(lost, self.offer, datetime(2026, 3, 5))
        lost.action_set_lost()
        self.assertEqual(self.stays(lost).mapped("is_final"), [False, True])
        self.assertIn("on_the_way", self.env.ref("web_owlboard.action_stage_report").context)
        arch = etree.fromstring(self.env[STAGES].get_view(view_type="dashboard")["arch"])
        self.assertEqual(arch.xpath("//aggregate[@name='stay']/@domain"), [])

    def test_a_board_file_names_the_stage_or_is_refused(self):
        def exported(domain):
            tile = {"name": "Stays", "query": {"model": STAGES, "domain": domain}}
            return boards.create({"name": "Stays", "tile_ids": [(0, 0, tile)]}).export_json()

        boards = self.viewer()["owlboard.board"]
        text = exported(f"[('res_model', '=', 'crm.lead'), ('stage_id', '=', {self.offer.id})]")
        elsewhere = self.offer.copy({"name": "Offer"})
        self.offer.unlink()
        board = boards.browse(boards.import_file(base64.b64encode(text.encode()).decode()))
        self.assertIn(f"('stage_id', '=', {elsewhere.id})", board.tile_ids.query["domain"])
        for name in ("stage_id", "res_id"):
            with self.assertRaisesRegex(UserError, "differ in another database"):
                exported(f"[('{name}', '=', 1)]")

    def test_first_current_and_returning_stays_agree_with_odoo(self):
        days = [datetime(2026, 3, day) for day in (1, 3, 4, 10)]
        lead = self.lead(days[0])
        self.move(lead, self.offer, days[1])
        self.move(lead, self.new, days[2])
        with self.clock_at(days[3]):
            stays = self.stays(lead)
            names = ("stage_name", "date_entered", "date_left", "duration_days", "next_stage_name")
            self.assertEqual(
                [tuple(stay[name] for name in names) for stay in stays],
                [
                    ("New", days[0], days[1], 2, "Offer"),
                    ("Offer", days[1], days[2], 1, "New"),
                    ("New", days[2], False, 6, False),
                ],
            )
            self.assertEqual(stays.mapped("is_current"), [False, False, True])
            self.assertAgreesWithOdoo(lead)

    def assertAgreesWithOdoo(self, records):
        found = self.env[STAGES]._read_group(
            [("res_model", "=", records._name)], ["res_id", "stage_id"], ["duration_days:sum"]
        )
        seconds = {(record, stage): days * 86400 for record, stage, days in found}
        for record in records:
            for stage, expected in record.duration_tracking.items():
                if stage not in ("0", "false"):
                    self.assertAlmostEqual(seconds[record.id, int(stage)], expected, delta=5)

    def test_leads_and_tasks_at_once(self):
        stages = self.env["project.task.type"].create([{"name": "To Do"}, {"name": "Doing"}])
        project = self.env["project.project"].create({"name": "Owl", "type_ids": stages.ids})
        task = self.env["project.task"].create({"name": "Task", "project_id": project.id})
        self.cr.flush()
        self.move(task, stages[1], self.cr.now() + timedelta(seconds=1))
        self.assertEqual(self.stays(task).mapped("stage_name"), ["To Do", "Doing"])
        self.assertUniqueIds(self.env[STAGES])
        self.assertAgreesWithOdoo(task)
        self.assertAgreesWithOdoo(self.env["crm.lead"].search([]))

    def test_finished_records_and_templates_do_not_wait(self):
        project = self.env["project.project"].create(
            {"name": "Owl", "type_ids": [(0, 0, {"name": "New"})]}
        )
        tasks = self.env["project.task"].create(
            [
                {"name": "Task", "project_id": project.id, **values}
                for values in ({}, {"state": "1_done"}, {"is_template": True})
            ]
        )
        tasks[1].state = "1_done"
        self.assertEqual(
            [self.stays(task).mapped("is_open") for task in tasks], [[True], [False], []]
        )

    def test_days_are_the_viewers(self):
        self.user.tz = "America/Denver"
        leads = self.lead("2026-03-10 05:30:00") + self.lead("2026-03-10 06:30:00")
        domain = [("res_model", "=", "crm.lead"), ("res_id", "in", leads.ids)]
        result = self.figure({"model": STAGES, "domain": domain, "groupby": ["date_entered:day"]})
        self.assertRows(result, [("9 Mar 2026", 1), ("10 Mar 2026", 1)])

    def test_names_are_in_the_viewers_language_and_outlive_their_stage(self):
        self.env["res.lang"]._activate_lang("fr_FR")
        self.user.lang = "fr_FR"
        self.offer.with_context(lang="fr_FR").name = "Offre"
        lead = self.lead("2026-03-01 00:00:00")
        self.move(lead, self.offer, "2026-03-02 00:00:00")
        self.new.unlink()
        self.assertEqual(self.stays(lead).mapped("stage_name"), ["New", "Offre"])

    def test_hides_what_the_viewer_cannot_read(self):
        colleague = self.make_user("colleague", "sales_team.group_sale_salesman")
        others = self.lead("2026-03-01 00:00:00", user_id=colleague.id)
        abroad = self.lead("2026-03-01 00:00:00", user_id=False, company_id=self.other_company.id)
        lost = self.lead("2026-03-01 00:00:00", active=False)
        self.assertEqual([len(self.stays(lead)) for lead in (others, abroad, lost)], [0, 0, 1])
        row = self.env[STAGES].search([("res_model", "=", "crm.lead"), ("res_id", "=", others.id)])
        self.assertRaises(AccessError, row.with_user(self.user).read, ["res_name"])
        self.assertRaises(AccessError, row.with_user(self.user).action_open_record)


@tagged("post_install", "-at_install")
class TestActivityReport(ReportAssertions, EngineCase):
    def activity(self, record, deadline, user=None):
        values = {"date_deadline": deadline, "user_id": (user or self.user).id, "summary": "Owl"}
        if record:
            values |= {"res_model_id": self.env["ir.model"]._get_id(record._name)}
            values |= {"res_id": record.id}
        activities = self.env["mail.activity"].with_context(mail_activity_quick_update=True)
        return activities.create(values)

    def rows(self):
        self.env.invalidate_all()
        return self.viewer()[ACTIVITIES].search([("summary", "=", "Owl")], order="id")

    def test_state_and_delay_in_the_viewers_day(self):
        partner = self.env["res.partner"].create({"name": "Owl"})
        with self.clock_at("2026-03-10 05:30:00"):
            self.activity(partner, "2026-03-09")
            self.activity(partner, "2026-03-05")
            self.activity(partner, "2026-03-08").action_done()
            self.env.flush_all()
            for zone, expected in {
                "America/Denver": [("open", 0), ("overdue", 4), ("done", 1)],
                "Europe/Brussels": [("overdue", 1), ("overdue", 5), ("done", 2)],
            }.items():
                self.user.tz = zone
                self.env.invalidate_all()
                own = self.viewer(tz=zone)[ACTIVITIES].search([("summary", "=", "Owl")], order="id")
                self.assertEqual([(row.state, row.days_late) for row in own], expected)
        self.assertUniqueIds(self.env[ACTIVITIES])

    def test_hides_what_the_viewer_cannot_read_even_if_it_is_assigned_to_them(self):
        today, admin = fields.Date.today(), self.env.ref("base.user_admin")
        seen, hidden = self.env["res.partner"].create(
            [{"name": "Seen"}, {"name": "Hidden", "company_id": self.other_company.id}]
        )
        shown = self.activity(seen, today, admin) + self.activity(None, today)
        self.activity(hidden, today)
        self.activity(None, today, admin)
        self.assertEqual(self.rows().ids, shown.ids)
        query = {"model": ACTIVITIES, "domain": [("summary", "=", "Owl")], "groupby": ["res_model"]}
        self.assertCountEqual(
            [row["labels"] for row in self.figure(query)["rows"]], [["Contact"], ["None"]]
        )

    def test_queries_do_not_grow_with_the_rows(self):
        partner = self.env["res.partner"].create({"name": "Owl"})
        self.activity(partner, "2026-03-09")
        few = self.statements_of([{"model": ACTIVITIES}])
        for _ in range(10):
            self.activity(partner.copy(), "2026-03-09")
        self.assertEqual(len(self.statements_of([{"model": ACTIVITIES}])), len(few))

    def test_both_reports_load_all_their_views(self):
        for name in (ACTIVITIES, STAGES):
            report = self.viewer()[name]
            kinds = ("list", "graph", "pivot", "dashboard", "search")
            self.assertEqual(len(report.get_views([(False, it) for it in kinds])["views"]), 5)
            self.assertEqual(self.figure({"model": name})["value"], report.search_count([]))

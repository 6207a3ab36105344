from datetime import timedelta

from odoo import fields
from odoo.fields import Command
from odoo.tests import HttpCase, new_test_user, tagged

from ..boards.test_tour_sales import zone_at


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestTourKanban(HttpCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.company = cls.env["res.company"].create({"name": "Second"})
        groups = "project.group_project_user,sales_team.group_sale_salesman"
        cls.user = new_test_user(cls.env, "cued", groups, company_id=cls.company.id, tz=zone_at(12))
        cls.today = fields.Date.context_today(cls.user.with_context(tz=cls.user.tz))
        cls.past = cls.today - timedelta(days=5)

    def lead(self, name, **values):
        own = {"type": "opportunity", "user_id": self.user.id, "company_id": self.company.id}
        return self.env["crm.lead"].create({"name": name, "team_id": False, **own, **values})

    def test_project(self):
        project = self.env["project.project"].create(
            {
                "name": "Nest",
                "company_id": self.company.id,
                "type_ids": [Command.create({"name": "A"})],
            }
        )
        late = {"project_id": project.id, "date_deadline": self.past, "user_ids": False}
        tasks = self.env["project.task"].create(
            [{**late, "name": name} for name in ("Late one", "Late two", "Finished")]
        )
        tasks[2].state = "1_done"
        action = self.env.ref("project.action_view_all_task").copy(
            {"context": "{}", "domain": [("id", "in", tasks.ids)], "path": False}
        )
        url = f"/odoo/action-{action.id}?view_type=kanban"
        self.start_tour(url, "owlboard_task_cues", login=self.user.login)

    def test_crm(self):
        self.lead("Overdue", date_deadline=self.past)
        self.lead("Today", date_deadline=self.today).activity_schedule(
            "mail.mail_activity_data_todo", self.past, user_id=self.user.id
        )
        self.start_tour("/odoo/crm", "owlboard_lead_cues", login=self.user.login)

    def test_favorite_in_another_of_the_users_companies(self):
        home = self.env.ref("base.main_company")
        self.user.company_ids |= home
        lead = self.lead("Abroad", company_id=home.id)
        self.env["owlboard.favorite"].with_user(self.user).set_favorite("crm.lead", lead.id, True)
        self.start_tour("/odoo/owlboard", "owlboard_favorite_elsewhere", login=self.user.login)

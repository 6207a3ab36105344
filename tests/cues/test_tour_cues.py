# pylint: disable=translation-required
from datetime import datetime, time, timedelta

import pytz

from odoo import fields
from odoo.fields import Command
from odoo.tests import HttpCase, new_test_user, tagged
from odoo.tests.common import ChromeBrowser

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

    def setUp(self):
        super().setUp()
        zone, navigate = self.user.tz, ChromeBrowser.navigate_to

        def navigate_at_noon(browser, *args, **kwargs):
            browser._websocket_request("Emulation.setTimezoneOverride", params={"timezoneId": zone})
            return navigate(browser, *args, **kwargs)

        self.patch(ChromeBrowser, "navigate_to", navigate_at_noon)

    def lead(self, name, **values):
        own = {"type": "opportunity", "user_id": self.user.id, "company_id": self.company.id}
        return self.env["crm.lead"].create({"name": name, "team_id": False, **own, **values})

    def tour_of_tasks(self, tour, *tasks):
        project = self.env["project.project"].create(
            {
                "name": "Nest",
                "company_id": self.company.id,
                "type_ids": [Command.create({"name": "A"})],
            }
        )
        tasks = self.env["project.task"].create(
            [{"project_id": project.id, "user_ids": False, **task} for task in tasks]
        )
        action = self.env.ref("project.action_view_all_task").copy(
            {"context": "{}", "domain": [("id", "in", tasks.ids)], "path": False}
        )
        url = f"/odoo/action-{action.id}?view_type=kanban"
        self.start_tour(url, tour, login=self.user.login)

    def test_project(self):
        late = {"date_deadline": self.past}
        self.tour_of_tasks(
            "owlboard_task_cues",
            {**late, "name": "Late one"},
            {**late, "name": "Late two"},
            {**late, "name": "Finished", "state": "1_done"},
        )

    def test_days_are_the_browsers_whatever_the_profile_says(self):
        zone = pytz.timezone(self.user.tz)
        # Six hours off, towards Greenwich: there, the first task is due on another day.
        is_east = zone.utcoffset(datetime.now()) > timedelta(0)
        self.user.tz = f"Etc/GMT{int(self.user.tz[7:]) + (6 if is_east else -6):+d}"

        def due(day, hour):
            moment = zone.localize(datetime.combine(day, time(hour)))
            return {"date_deadline": moment.astimezone(pytz.utc).replace(tzinfo=None)}

        self.tour_of_tasks(
            "owlboard_cues_in_another_zone",
            {"name": "Near midnight", **due(self.today, 2 if is_east else 20)},
            {"name": "Last night", **due(self.today - timedelta(days=1), 20)},
        )

    def test_crm(self):
        self.lead("Overdue", date_deadline=self.past)
        self.lead("Today", date_deadline=self.today).message_post(
            body="?", message_type="email", email_from="who@example.com", author_id=False
        )
        self.lead("Call").activity_schedule(
            "mail.mail_activity_data_todo", self.past, user_id=self.user.id
        )
        self.start_tour("/odoo/crm", "owlboard_lead_cues", login=self.user.login)

    def test_favorite_in_another_of_the_users_companies(self):
        home = self.env.ref("base.main_company")
        self.user.company_ids |= home
        lead = self.lead("Abroad", company_id=home.id)
        self.env["owlboard.favorite"].with_user(self.user).set_favorite("crm.lead", lead.id, True)
        self.start_tour("/odoo/owlboard", "owlboard_favorite_elsewhere", login=self.user.login)

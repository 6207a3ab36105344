from odoo.tests import tagged

from .library_case import IN_MARCH, JUST_AFTER, LibraryCase, day


@tagged("post_install", "-at_install", "-standard", "owlboard_all_apps")
class TestPeople(LibraryCase):
    def test_employees(self):
        department = self.make("hr.department", name="Owls")
        staff = self.make(
            "hr.employee", *({"name": it} for it in "ABCD"), department_id=department.id
        )
        self.force(staff[:3], create_date=IN_MARCH)
        self.force(staff[3], create_date=JUST_AFTER)
        staff[0].write({"active": False, "departure_date": "2026-03-20"})
        self.make("hr.employee", name="Elsewhere", company_id=self.other_company.id)
        self.log_in("hr.group_hr_user")
        self.assertLibrary("hr", {"headcount": 3, "arrivals": 3, "departures": 1, "net_change": 2})
        self.assertEqual(self.split("hr.headcount", "department_id"), {"Owls": 3})

    def test_time_off(self):
        kind = self.make(
            "hr.leave.type", name="Rest", requires_allocation=False, company_id=self.company.id
        )
        staff = self.make("hr.employee", *({"name": it} for it in "ABCDE"))
        for employee, (first, last, state) in zip(
            staff,
            [
                ("2026-03-09", "2026-03-17", "validate"),  # over a weekend
                ("2026-03-09", "2026-03-10", "refuse"),
                ("2026-03-09", "2026-03-10", "validate1"),
                ("2026-03-09", "2026-03-10", "cancel"),
                (day(-4), day(4), "validate"),
            ],
            strict=True,
        ):
            own = {"employee_id": employee.id, "request_date_from": first, "request_date_to": last}
            self.force(self.make("hr.leave", own, holiday_status_id=kind.id), state=state)
        for days, state in ((20, "validate"), (5, "confirm")):
            own = {"employee_id": staff[0].id, "number_of_days": days, "date_from": "2026-03-01"}
            self.force(
                self.make("hr.leave.allocation", own, holiday_status_id=kind.id), state=state
            )
        self.log_in("hr_holidays.group_hr_holidays_user")
        self.assertLibrary("time_off", {"days": 7, "away": 1, "to_approve": 1, "allocated": 20})

    def test_recruitment(self):
        main = self.env.ref("base.main_company").id
        for model in ("hr.job", "hr.applicant"):
            shared = (
                self.env[model].with_context(active_test=False).search([("company_id", "=", False)])
            )
            self.force(shared, company_id=main)
        job, _closed = self.make(
            "hr.job", {"name": "Carver"}, {"name": "Gone", "active": False}, no_of_recruitment=3
        )
        people = self.make(
            "hr.applicant", *({"partner_name": it} for it in "ABCDEFG"), job_id=job.id
        )
        reason = self.env["hr.applicant.refuse.reason"].search([], limit=1)
        people[6].talent_pool_ids = self.make("hr.talent.pool", name="Later")
        self.force(people, create_date=IN_MARCH)
        self.force(people[0], date_closed=IN_MARCH, active=False)
        self.force(people[1:4], refuse_reason_id=reason.id, refuse_date=IN_MARCH, active=False)
        self.force(people[4], active=False)
        self.log_in("hr_recruitment.group_hr_recruitment_user")
        self.assertLibrary(
            "recruitment",
            {
                "applications": 6,
                "ongoing": 1,
                "hired": 1,
                "refused": 3,
                "hire_rate": 0.25,
                "openings": 3,
            },
        )

    def test_activities_and_contacts(self):
        self.log_in("base.group_user")
        self.env["mail.activity"].with_context(active_test=False).search([]).unlink()
        self.force(self.env["res.partner"].search([]), create_date="2020-01-01")
        due = [
            self.customer.activity_schedule(
                "mail.mail_activity_data_todo", on, user_id=self.user.id
            )
            for on in ("2026-03-10", "2026-03-11", day(5))
        ]
        due[0].action_done()
        self.force(due[0], date_done="2026-03-12")
        self.force(self.customer | self.other, create_date=IN_MARCH)
        self.other.active = False
        self.assertLibrary("mail", {"open": 2, "overdue": 1, "due": 1, "done": 1, "new": 1})

from odoo.fields import Command
from odoo.tests import tagged

from .library_case import IN_MARCH, LibraryCase, moment


@tagged("post_install", "-at_install", "-standard", "owlboard_all_apps")
class TestOperations(LibraryCase):
    def setUp(self):
        super().setUp()
        (self.desk | self.lamp).is_storable = True
        warehouses = self.env["stock.warehouse"]
        self.warehouse = warehouses.search(
            [("company_id", "=", self.company.id)]
        ) or warehouses.create({})

    def transfer(self, kind, quantity, done=None, start=None, uom=None, **values):
        ends = {
            "location_id": (start or kind.default_location_src_id).id,
            "location_dest_id": kind.default_location_dest_id.id,
        }
        move = {"product_id": self.desk.id, "product_uom_qty": quantity, **ends}
        move["product_uom"] = (uom or self.desk.uom_id).id
        picking = self.make(
            "stock.picking", ends | values, picking_type_id=kind.id, move_ids=[Command.create(move)]
        )
        picking.action_confirm()
        if done:
            picking.move_ids.write({"quantity": done, "picked": True})
            picking._action_done()
            self.force(picking, date_done=IN_MARCH)
            self.force(picking.move_ids, date=IN_MARCH)
        return picking

    def test_inventory(self):
        receipt, delivery = self.warehouse.in_type_id, self.warehouse.out_type_id
        self.transfer(receipt, 2, done=2, uom=self.env.ref("uom.product_uom_dozen"))
        self.transfer(delivery, 10, done=8).backorder_ids.scheduled_date = moment(3)
        self.transfer(receipt, 2, done=2, start=delivery.default_location_dest_id)
        self.transfer(delivery, 1).scheduled_date = moment(-3)
        tight = self.transfer(delivery, 1)
        tight.scheduled_date = moment(5)
        tight.move_ids.date_deadline = moment(2)
        self.transfer(delivery, 5).action_cancel()
        self.transfer(receipt, 1).scheduled_date = moment(-3)
        scrap = self.make("stock.scrap", product_id=self.desk.id, scrap_qty=3)
        scrap.do_scrap()
        self.force(scrap.move_ids, date=IN_MARCH)
        self.log_in("stock.group_stock_user")
        self.assertLibrary(
            "stock",
            {
                "on_hand": 15,
                "waiting": 4,
                "late": 3,
                "late_deliveries": 2,
                "backorders": 1,
                "done": 3,
                "deliveries": 1,
            }
            | {"receipts": 1, "delivered": 8, "returned": 2, "return_rate": 0.25, "scrapped": 3},
        )
        self.assertEqual((self.desk.qty_available, delivery.count_picking_late), (15, 2))

    def test_manufacturing(self):
        center = self.make("mrp.workcenter", name="Saw")

        def order(quantity, start=IN_MARCH):
            own = {"product_id": self.desk.id, "product_qty": quantity, "date_start": start}
            production = self.make("mrp.production", own)
            production.action_confirm()
            return production

        done = order(5)
        done.qty_producing = 5
        done.button_mark_done()
        work = self.make(
            "mrp.workorder", name="Cut", production_id=done.id, workcenter_id=center.id
        )
        self.force(work, state="done", duration=40, duration_expected=30, date_finished=IN_MARCH)
        self.force(done, state="done", date_finished=IN_MARCH)
        self.force(done.move_finished_ids, date=IN_MARCH)
        order(1, moment(-3))
        order(1, moment(3))
        order(9).action_cancel()
        self.make("mrp.production", product_id=self.desk.id)
        self.log_in("mrp.group_mrp_user")
        self.assertLibrary(
            "mrp",
            {
                "open": 2,
                "late": 1,
                "done": 1,
                "produced": 5,
                "work_time": 40,
                "expected_time": 30,
                "efficiency": 0.75,
            },
        )
        self.assertEqual(self.warehouse.manu_type_id.count_mo_late, 1)

    def own_project(self, **values):
        main = self.env.ref("base.main_company").id
        for model in ("project.project", "project.task"):
            shared = (
                self.env[model].with_context(active_test=False).search([("company_id", "=", False)])
            )
            self.force(shared, company_id=main)
        # Timesheets gives each company a project of its own, with a few tasks.
        self.company.internal_project_id.task_ids.active = False
        return self.make("project.project", values, name="Nest", company_id=self.company.id)

    def test_project(self):
        self.log_in("project.group_project_user")
        project, template = self.own_project(), self.own_project(is_template=True)
        both = (self.user | self.make_user("bob", "project.group_project_user")).ids
        tasks = self.make(
            "project.task",
            {"user_ids": both, "allocated_hours": 1.5, "date_deadline": moment(-2)},
            {"allocated_hours": 4, "date_deadline": moment(2)},
            {"state": "1_done", "date_deadline": moment(-2), "allocated_hours": 9},
            {"state": "1_done", "active": False},
            {"state": "1_canceled"},
            {"active": False},
            {"is_template": True},
            {"project_id": template.id},
            {"project_id": False, "user_ids": self.user.ids},
            name="Task",
            project_id=project.id,
            user_ids=False,
        )
        self.force(tasks, create_date=IN_MARCH, date_last_stage_update=IN_MARCH)
        self.assertLibrary(
            "project",
            {"open_tasks": 2, "overdue_tasks": 1, "unassigned_tasks": 1, "new_tasks": 4}
            | {"done_tasks": 2, "planned_hours": 5.5},
        )

    def test_timesheets(self):
        project = self.own_project(allow_timesheets=True)
        ann, bob = self.make(
            "hr.employee", {"name": "Ann", "hourly_cost": 10}, {"name": "Bob", "hourly_cost": 20}
        )
        lines = self.make(
            "account.analytic.line",
            {"employee_id": ann.id, "unit_amount": 4.5},
            {"employee_id": bob.id, "unit_amount": 1.5},
            {"employee_id": ann.id, "unit_amount": 9, "date": "2026-04-01"},
            name="Work",
            project_id=project.id,
            date="2026-03-10",
        )
        self.make(
            "account.analytic.line",
            name="Wood",
            account_id=project.account_id.id,
            unit_amount=70,
            date="2026-03-10",
        )
        order = self.make("sale.order", partner_id=self.customer.id)
        self.force(
            lines[0],
            so_line=self.make("sale.order.line", order_id=order.id, product_id=self.desk.id).id,
        )
        bob.active = False
        self.log_in("hr_timesheet.group_hr_timesheet_approver")
        self.assertLibrary(
            "timesheets",
            {"hours": 6, "billable_hours": 4.5, "billable_rate": 0.75, "cost": 75, "people": 2},
        )

import runpy
from pathlib import Path

from odoo.fields import Command
from odoo.tests import Form, freeze_time, tagged

from ...models.cues.settings import CueSettings
from ..engine.engine_case import EngineCase
from .cue_case import CueChecks

MIGRATION = Path(__file__).parents[2] / "migrations" / "19.0.1.7.0" / "post-cues.py"
PAST = "2026-03-01"


class ReadyCase(CueChecks, EngineCase):
    def setUp(self):
        super().setUp()
        self.startPatcher(freeze_time("2026-03-11 12:00:00"))
        self.env = self.env["base"].with_company(self.company).env
        self.configs = self.env["owlboard.cue.config"].with_context(active_test=False)

    def config(self, model):
        return self.configs.search([("res_model", "=", model)])

    def choose(self, model, groups):
        self.assertNotIn(model, self.env["owlboard.cues"]._model_names())
        self.config(model).active = True
        self.user = self.make_user("worker", groups, tz="America/Denver")

    def records(self, model, common, *each):
        return self.env[model].create([{**common, **values} for values in each])


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestReadyCues(ReadyCase):
    def setUp(self):
        super().setUp()
        self.partner = self.env["res.partner"].create({"name": "Ann"})

    def test_quotations(self):
        self.choose("sale.order", "sales_team.group_sale_manager")
        common = {"partner_id": self.partner.id, "validity_date": PAST}
        orders = self.records("sale.order", common, {}, {"state": "sale"}, {"state": "cancel"})
        self.assertColors(orders, ["red", "green", "grey"])

    def test_purchase_orders_and_their_transfers(self):
        self.choose("purchase.order", "purchase.group_purchase_user,stock.group_stock_user")
        self.config("stock.picking").active = True
        goods, service = self.records(
            "product.product", {"name": "Thing"}, {"type": "consu"}, {"type": "service"}
        )
        lines = [
            {"order_line": [Command.create({"product_id": it.id, "date_planned": PAST})]}
            for it in (goods, goods, goods, service)
        ]
        orders = self.records("purchase.order", {"partner_id": self.partner.id}, *lines)
        orders.button_confirm()
        orders[1].picking_ids.button_validate()
        orders[2].button_cancel()
        self.assertColors(orders, ["red", "green", "grey", False])
        transfers = orders.picking_ids
        draft = transfers[0].copy({"scheduled_date": PAST})
        self.assertColors(transfers | draft, ["red", "green", "grey", False])

    def test_invoices(self):
        self.env["account.chart.template"].try_loading("generic_coa", self.company)
        self.choose("account.move", "account.group_account_invoice")
        common = {
            "move_type": "out_invoice",
            "partner_id": self.partner.id,
            "invoice_date": PAST,
            "invoice_date_due": PAST,
            "invoice_line_ids": [Command.create({"name": "Chair", "price_unit": 10})],
        }
        invoices = self.records("account.move", common, {}, {}, {}, {})
        invoices[:2].action_post()
        paying = {"active_model": "account.move", "active_ids": invoices[1].ids}
        self.env["account.payment.register"].with_context(**paying).create({})._create_payments()
        invoices[2].button_cancel()
        self.assertColors(invoices, ["red", "green", "grey", False])
        self.assertEqual(self.cues(invoices)[1]["label"], "Paid")

    def test_they_reach_an_older_database_and_leave_its_managers_own(self):
        own = self.configs.create({"res_model": "sale.order", "deadline_field": "commitment_date"})
        self.config("account.move").unlink()
        presets = self.env["owlboard.preset"]
        presets.search([("name", "in", ["cues:sale.order", "cues:account.move"])]).unlink()
        presets._install_available()
        self.assertEqual(self.config("sale.order"), own)
        self.assertRecordValues(own, [{"deadline_field": "commitment_date", "active": True}])
        self.assertRecordValues(self.config("account.move"), [{"is_offer": True, "active": False}])

    def test_an_offer_follows_the_apps_until_a_manager_touches_it(self):
        config, presets = self.config("purchase.order"), self.env["owlboard.preset"]
        config.write({"is_offer": True, "deadline_field": "date_order"})  # as without Inventory
        presets._install_available()
        self.assertEqual(config.deadline_field, "date_planned")
        config.deadline_field = "date_approve"
        presets._install_available()
        self.assertEqual(config.deadline_field, "date_approve")

    def test_an_offer_leaves_settings_in_code_alone(self):
        self.patch(self.registry["sale.order"], "_owlboard_cue_settings", lambda _: CueSettings())
        self.registry.clear_cache("stable")
        self.assertIn("sale.order", self.env["owlboard.cues"]._model_names())

    def test_new_settings_start_from_the_offer(self):
        manager = self.make_user("boss", "web_owlboard.group_manager,sales_team.group_sale_manager")
        with Form(self.configs.with_user(manager)) as form:
            form.res_model = "sale.order"
        self.assertRecordValues(
            self.config("sale.order"),
            [{"deadline_field": "validity_date", "active": True, "is_offer": False}],
        )

    def test_earlier_settings_of_tasks_learn_of_personal_stages(self):
        config = self.config("project.task")
        shipped = config.closed_domain
        config.write({"closed_domain": False, "due_soon_days": 9})
        self.env.flush_all()
        runpy.run_path(str(MIGRATION))["migrate"](self.cr, "19.0.1.6.0")
        self.env.invalidate_all()
        self.assertRecordValues(config, [{"closed_domain": shipped, "due_soon_days": 9}])


@tagged("post_install", "-at_install", "-standard", "owlboard_all_apps")
class TestReadyCuesOfFurtherApps(ReadyCase):
    def test_applicants(self):
        self.choose("hr.applicant", "hr_recruitment.group_hr_recruitment_user")
        reason = self.env["hr.applicant.refuse.reason"].create({"name": "No"})
        applicants = self.records(
            "hr.applicant",
            {"partner_name": "Ann", "company_id": self.company.id},
            {},
            {},
            {"refuse_reason_id": reason.id, "active": False},
        )
        applicants[1].stage_id = self.env["hr.recruitment.stage"].create(
            {"name": "Signed", "hired_stage": True}
        )
        applicants[0].activity_schedule("mail.mail_activity_data_todo", PAST)
        self.assertColors(applicants, ["pink", "green", "grey"])
        self.assertEqual([it["label"] for it in self.cues(applicants[1:])], ["Hired", "Refused"])

    def test_maintenance_requests(self):
        self.choose("maintenance.request", "maintenance.group_equipment_manager")
        team = self.env["maintenance.team"].create({"name": "Crew"})
        common = {"name": "Oil", "schedule_date": PAST, "maintenance_team_id": team.id}
        requests = self.records("maintenance.request", common, {}, {}, {"archive": True})
        requests[1].stage_id = self.env["maintenance.stage"].create({"name": "Over", "done": True})
        self.assertColors(requests, ["red", "green", "grey"])

    def test_an_event_that_has_ended_is_not_late(self):
        self.user = self.make_user("host", "event.group_event_user")
        self.configs.create({"res_model": "event.event", "deadline_field": "date_begin"})
        stages = self.records("event.stage", {"name": "Stage"}, {}, {"pipe_end": True})
        common = {"name": "Fair", "date_begin": PAST, "date_end": PAST}
        events = self.records("event.event", common, *({"stage_id": it.id} for it in stages))
        self.assertColors(events, ["red", False])

from odoo.exceptions import UserError
from odoo.tests import tagged

from .favorite_case import AppsFavoriteCase

SALES, PURCHASE, CRM = "sale.sale_menu_root", "purchase.menu_purchase_root", "crm.crm_menu_root"
STOCK, PROJECT, INVOICING = "stock.menu_stock_root", "project.menu_main_pm", "account.menu_finance"
TASKS = "project.act_project_project_2_project_task_all"


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestFavoritePlaces(AppsFavoriteCase):
    def place(self, app, action=None, **context):
        action_id = action and self.env.ref(action).id
        return {"app_id": self.env.ref(app).id, "action_id": action_id, "context": context}

    def assertOpens(self, record, app, action, **context):
        entry = self.entry(record)
        found = (
            self.env["ir.ui.menu"].browse(entry["app_id"]).get_external_id().get(entry["app_id"]),
            self.env["ir.actions.act_window"].browse(entry["action_id"]).xml_id,
            entry["context"] or {},
        )
        self.assertEqual(found, (app, action, context))

    def test_it_opens_where_it_was_starred(self):
        product = self.make("product.template", name="Perch")
        for app, action in (
            (PURCHASE, "purchase.product_normal_action_puchased"),
            (STOCK, "stock.product_template_action_product"),
        ):
            self.star(product, place=self.place(app, action))
            self.assertOpens(product, app, action)
            self.star(product, value=False)

    def test_one_without_a_place_gets_the_best_guess_for_its_record(self):
        task = self.task()
        sold, bought = (self.make("product.template", name="P", sale_ok=it) for it in (True, False))
        for record, app, action, context in (
            (sold, SALES, "sale.product_template_action", {}),
            (bought, STOCK, "stock.product_template_action_product", {}),
            (self.delivery(), STOCK, "stock.action_picking_tree_outgoing", {}),
            (self.invoice(), INVOICING, "account.action_move_out_invoice", {}),
            (self.invoice("in_invoice"), INVOICING, "account.action_move_in_invoice", {}),
            (self.order(), SALES, "sale.action_quotations_with_onboarding", {}),
            (self.lead(), CRM, "crm.crm_lead_action_pipeline", {}),
            (task, PROJECT, TASKS, {"active_id": task.project_id.id}),
        ):
            with self.subTest(action):
                self.star(record)
                self.assertOpens(record, app, action, **context)

    def test_a_model_without_rules_gets_a_menu_that_lists_it(self):
        project = self.task().project_id
        self.star(project)
        entry = self.entry(project)
        self.assertEqual(entry["app_id"], self.env.ref(PROJECT).id)
        action = self.env["ir.actions.act_window"].browse(entry["action_id"])
        self.assertEqual(action.res_model, "project.project")

    def test_a_place_lapses_when_the_record_leaves_it(self):
        task, other = self.task(), self.task("Shed").project_id
        context = {"active_id": task.project_id.id, "default_project_id": task.project_id.id}
        self.star(task, place=self.place(PROJECT, TASKS, **context))
        self.assertOpens(task, PROJECT, TASKS, **context)
        task.project_id = other
        self.assertOpens(task, PROJECT, TASKS, active_id=other.id)

    def test_a_place_lapses_when_it_is_closed_or_deleted(self):
        product = self.make("product.template", name="Perch")
        action = self.env.ref("purchase.product_normal_action_puchased").copy({"path": False})
        self.star(product, place={**self.place(PURCHASE), "action_id": action.id})
        self.assertEqual(self.entry(product)["action_id"], action.id)
        action.group_ids = self.env.ref("base.group_system")
        self.assertOpens(product, PURCHASE, "purchase.product_normal_action_puchased")
        action.unlink()
        self.user.group_ids -= self.env.ref("purchase.group_purchase_user")
        self.assertOpens(product, SALES, "sale.product_template_action")

    def test_discuss_is_no_records_home(self):
        order = self.order()
        self.star(order, place=self.place("mail.menu_root_discuss", "sale.action_orders"))
        self.assertOpens(order, SALES, "sale.action_orders")

    def test_only_a_special_form_is_kept(self):
        for view, is_kept in (
            ("base.view_partner_simple_form", True),
            ("base.view_partner_form", False),
            ("sale.view_order_form", False),
        ):
            view_id = self.env.ref(view).id
            self.star(self.customer, place={"view_id": view_id})
            self.assertEqual(self.entry(self.customer)["view_id"], view_id if is_kept else None)
            self.star(self.customer, value=False)

    def test_of_a_context_only_what_the_record_bears_out_is_kept(self):
        invoice = self.invoice()
        kept = {"default_move_type": "out_invoice", "default_partner_id": self.customer.id}
        dropped = {
            "allowed_company_ids": self.other_company.ids,
            "active_id": 7,
            "default_state": "posted",
            "default_ref": "\0" + "x" * 10_000,
            "default_company_id": float(self.company.id),
            "default_journal_id": [[1]],
            "default_nothing": 1,
            "form_view_ref": "base.view_users_form",
        }
        action = "account.action_move_out_invoice_type"
        self.star(invoice, place=self.place(SALES, action, **kept, **dropped))
        self.assertOpens(invoice, SALES, action, **kept)

    def test_anothers_action_and_missing_ids_are_dropped(self):
        for place in (
            self.place(CRM, "sale.action_orders"),
            dict.fromkeys(("app_id", "action_id", "view_id"), 2**30),
        ):
            lead = self.lead()
            self.star(lead, place=place)
            self.assertOpens(lead, CRM, "crm.crm_lead_action_pipeline")

    def test_a_malformed_place_is_refused_by_name(self):
        for place in (
            "CRM",
            [1],
            {"app_id": "1"},
            {"action_id": 2**40},
            {"view_id": [1]},
            {"context": "{}"},
        ):
            with self.subTest(place), self.assertRaisesRegex(UserError, "Give the place"):
                self.star(self.customer, place=place)

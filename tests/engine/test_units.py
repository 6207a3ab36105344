import io
from unittest.mock import patch

from odoo.tests import tagged

from ...engine.bind import known_fields
from .engine_case import EngineCase, SalesEngineCase, revenue


def codes(result):
    return [warning["code"] for warning in result["warnings"]]


@tagged("post_install", "-at_install")
class TestUnitsOfAnyModel(EngineCase):
    LATITUDE = {"model": "res.partner", "measure": "partner_latitude:sum"}

    def show(self, arch, model="res.partner", **values):
        return self.env["ir.ui.view"].create({"model": model, "arch": arch, **values})

    def unit(self):
        return self.figure(self.LATITUDE)["measure"]["unit"]

    def test_learnt_from_a_view_and_forgotten_with_it(self):
        self.assertIs(self.unit(), False)
        for widget, unit in [
            ("float_time", "hours"),
            ("percentage", "ratio"),
            ("percentpie", "percent"),
        ]:
            view = self.show(f'<list><field name="partner_latitude" widget="{widget}"/></list>')
            self.assertEqual(self.unit(), unit)
            view.unlink()
        self.assertIs(self.unit(), False)

    def test_learnt_from_an_extension_and_from_another_models_lines(self):
        base = self.show('<list><field name="partner_latitude"/></list>')
        change = '<attribute name="widget">float_time</attribute>'
        arch = f"""<xpath expr="//field[@name='partner_latitude']" position="attributes">{change}"""
        extension = self.show(f"{arch}</xpath>", inherit_id=base.id)
        self.assertEqual(self.unit(), "hours")
        extension.unlink()
        lines = '<list><field name="partner_latitude" widget="percentage"/></list>'
        self.show(f'<form><field name="child_ids">{lines}</field></form>')
        self.assertEqual(self.unit(), "ratio")

    def test_a_formula_keeps_time_unless_a_number_may_convert_it(self):
        self.show('<list><field name="partner_latitude" widget="float_time"/></list>')
        parts = {"spent": self.LATITUDE, "count": {"model": "res.partner"}}
        formulas = ("spent / count", "spent - spent", "spent / 8", "spent / spent")
        results = self.evaluate([{"formula": it, "queries": parts} for it in formulas])
        self.assertEqual([it["measure"]["unit"] for it in results], ["hours"] * 2 + [False] * 2)

    def test_money_whose_currency_cannot_be_known_is_warned_of(self):
        self.show('<list><field name="rate" widget="monetary"/></list>', "res.currency.rate")
        self.show('<list><field name="rounding" widget="monetary"/></list>', "res.currency")
        unknown = self.figure({"model": "res.currency", "measure": "rounding:sum"})
        self.assertEqual((codes(unknown), unknown["currency_id"]), (["unknown_currency"], False))
        self.add_rate(self.usd, 4)
        known = self.figure({"model": "res.currency.rate", "measure": "rate:sum"})
        self.assertEqual((known["value"], known["currency_id"]), (1, self.eur.id))

    def test_a_sum_has_no_binary_dust(self):
        self.env["res.partner"].create([{"name": "Owl", "partner_latitude": 7.6}] * 3)
        query = {**self.LATITUDE, "domain": [("name", "=", "Owl")]}
        self.assertEqual(self.figure(query)["value"], 22.8)

    def test_a_faulty_file_of_another_addon_is_named_and_left_out(self):
        for text in ("[]", "{", '{"res.partner": {"color": {"unit": "parsecs"}}}'):
            with (
                patch.object(known_fields, "file_open", return_value=io.StringIO(text)),
                self.assertLogs(known_fields.__name__, "WARNING") as logs,
            ):
                self.assertEqual(known_fields._read("other"), [])
            self.assertIn("other/owlboard/fields.json", logs.output[0])


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestUnitsOfApps(SalesEngineCase):
    def test_float_money_is_converted(self):
        self.add_rate(self.usd, 2)
        self.order(100, currency=self.usd)
        self.order(7)
        result = self.figure({"model": "sale.order.line", "measure": "price_unit:sum"})
        self.assertEqual((result["value"], result["currency_id"]), (57, self.eur.id))

    def test_what_views_do_not_tell_is_declared(self):
        result = self.figure({"model": "crm.lead", "measure": "probability:avg"})
        self.assertEqual(result["measure"]["unit"], "percent")

    def test_a_dozen_and_a_unit(self):
        keeper = self.make_user("keeper", "stock.group_stock_manager")
        egg = self.env["product.product"].create({"name": "Egg"})
        places = {
            "location_id": self.env.ref("stock.stock_location_suppliers").id,
            "location_dest_id": self.env.ref("stock.stock_location_customers").id,
        }
        move = {"product_id": egg.id, "product_uom_qty": 1, "company_id": self.company.id, **places}
        units = (self.env.ref(f"uom.product_uom_{name}") for name in ("dozen", "unit"))
        self.env["stock.move"].create([{**move, "product_uom": unit.id} for unit in units])
        query = {"model": "stock.move", "measure": "product_uom_qty:sum"}
        mixed, converted, apart = self.evaluate(
            [query, {**query, "measure": "product_qty:sum"}, {**query, "groupby": ["product_uom"]}],
            keeper,
        )
        self.assertEqual(codes(mixed), ["mixed_units"])
        self.assertIn("Dozens", mixed["warnings"][0]["message"])
        self.assertEqual((converted["value"], codes(converted), codes(apart)), (13, [], []))

    def test_an_analytic_balance_is_converted_once(self):
        dollars = self.env["res.company"].create({"name": "Owl C", "currency_id": self.usd.id})
        self.add_rate(self.eur, 0.5, company=dollars)
        groups = "base.group_user,analytic.group_analytic_accounting"
        user = self.make_user("analyst", groups, dollars | self.company)
        plan, _others = self.env["account.analytic.plan"]._get_all_plans()
        own = {"name": "Owl", "company_id": self.company.id}
        account = self.env["account.analytic.account"].create({**own, "plan_id": plan.id})
        self.env["account.analytic.line"].create({**own, "account_id": account.id, "amount": 100})
        query = {"model": account._name, "measure": "balance:sum", "domain": [("name", "=", "Owl")]}
        companies = [dollars.id, self.company.id]
        self.assertEqual(self.figure(query, user, allowed_company_ids=companies)["value"], 200)

    def test_states_have_odoos_colours(self):
        won = self.env["crm.stage"].search([("is_won", "=", True)], limit=1)
        leads = self.env["crm.lead"].with_company(self.company)
        leads.create({"name": "A", "stage_id": won.id, "company_id": self.company.id})
        leads.create({"name": "B", "company_id": self.company.id}).action_set_lost()
        self.order(1, state="sale")
        lost_too = [("active", "in", [True, False])]
        status, stage, state = (
            result["levels"][0]["tones"]
            for result in self.evaluate(
                [
                    {"model": "crm.lead", "domain": lost_too, "groupby": ["won_status"]},
                    {"model": "crm.lead", "groupby": ["stage_id"]},
                    revenue(groupby=["state"]),
                ]
            )
        )
        self.assertEqual((status["won"], status["lost"]), ("success", "danger"))
        self.assertEqual((stage, state["sale"]), ({str(won.id): "success"}, "success"))

    def test_a_state_that_a_view_colours_by_exception_has_that_colour(self):
        keeper = self.make_user("keeper", "stock.group_stock_user")
        kind = self.env["stock.picking.type"].search([("company_id", "=", self.company.id)])[0]
        self.env["stock.picking"].create({"picking_type_id": kind.id}).state = "confirmed"
        result = self.figure({"model": "stock.picking", "groupby": ["state"]}, keeper)
        self.assertEqual(result["levels"][0]["tones"]["confirmed"], "warning")

    def test_records_have_their_own_name(self):
        accountant = self.make_user("accountant", "account.group_account_invoice")
        self.assertEqual(
            self.figure(revenue())["records"], {"one": "Sales Order", "many": "Sales Orders"}
        )
        bills = {"model": "account.move", "domain": [("move_type", "=", "in_invoice")]}
        self.assertEqual(self.figure(bills, accountant)["records"]["many"], "Bills")
        quotations = {"model": "sale.order", "domain": [("state", "in", ["draft", "sent"])]}
        self.assertEqual(self.figure(quotations)["records"]["many"], "Quotations")

    def test_a_viewer_whom_rules_limit_is_told(self):
        seller = self.make_user("seller", "sales_team.group_sale_salesman")
        self.assertTrue(self.figure(revenue(), seller)["is_limited"])
        planner = self.make_user("planner", "project.group_project_manager")
        for model, user in [
            ("sale.order", self.user),
            ("res.partner", seller),
            ("project.task", planner),
        ]:
            self.assertNotIn("is_limited", self.figure({"model": model}, user), model)
        sales = self.env["owlboard.preset"].search([("name", "=", "sales")]).board_id
        told = [
            self.viewer(user)["owlboard.board"].read_dashboard(sales.id)["board"]["limited"]
            for user in (seller, self.user)
        ]
        self.assertEqual(told, [["Sales Order"], []])

    def test_employees_by_department(self):
        officer = self.make_user("officer", "hr.group_hr_user")
        own = {"name": "Owls", "company_id": self.company.id}
        department = self.env["hr.department"].create(own)
        employee = self.env["hr.employee"].create({**own, "department_id": department.id})
        result = self.figure({"model": "hr.employee", "groupby": ["department_id"]}, officer)
        self.assertRows(result, [("Owls", 1)])
        self.assertFinds(result["rows"][0]["domain"], employee, officer)

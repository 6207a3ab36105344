from odoo.tests import tagged

from ...engine.bind.known_fields import _read
from ..board_files.preset_case import evaluate_tiles
from ..engine.engine_case import EngineCase
from .menu_views import reports_of


@tagged("post_install", "-at_install", "-standard", "owlboard_all_apps")
class TestEveryApp(EngineCase):
    def setUp(self):
        super().setUp()
        self.admin = self.env.ref("base.user_admin")

    def test_all_that_is_declared_of_fields_names_fields(self):
        for model, name, facts in _read("web_owlboard"):
            fields = self.env[model]._fields
            paths = [name, facts.get("currency", "converted"), facts.get("uom") or name]
            self.assertLessEqual(
                {it.partition(".")[0] for it in paths} - {"converted"}, set(fields)
            )
            if "tones" in facts:
                self.assertLessEqual(set(facts["tones"]), set(fields[name].get_values(self.env)))

    def test_units_are_those_of_odoos_screens(self):
        for model, measure, unit in [
            ("account.analytic.line", "unit_amount:sum", "hours"),
            ("hr.attendance", "worked_hours:sum", "hours"),
            ("project.task", "progress:avg", "ratio"),
            ("report.project.task.user", "progress:avg", "percent"),
            ("mrp.workorder", "duration:sum", "minutes"),
            ("hr.leave", "number_of_days:sum", "days"),
            ("hr.employee.skill.report", "level_progress:avg", "ratio"),
            ("sale.order.line", "discount:avg", "percent"),
        ]:
            result = self.figure({"model": model, "measure": measure}, self.admin)
            self.assertEqual(result["measure"]["unit"], unit, (model, measure))

    def test_point_of_sale_analysis_is_in_the_viewers_currency(self):
        query = {"model": "report.pos.order", "measure": "price_total:sum"}
        main = self.admin.company_id
        own = self.figure(query, self.admin, allowed_company_ids=main.ids)
        self.assertEqual(own["currency_id"], main.currency_id.id)
        self.assertGreater(own["value"], 0)
        self.admin.company_ids |= self.company
        self.add_rate(main.currency_id, 0.5)
        abroad = self.figure(query, self.admin, allowed_company_ids=[self.company.id, main.id])
        self.assertEqual(abroad["currency_id"], self.eur.id)
        self.assertAlmostEqual(abroad["value"], 2 * own["value"])

    def generate(self, model, domain="[]", views=()):
        boards = self.viewer(self.admin)["owlboard.board"]
        return boards.browse(boards.create_for_model(model, domain, view={"views": views}))

    def test_generated_boards_take_the_figure_of_the_models_graph(self):
        for model, measure, date in [
            ("hr.expense", "total_amount:sum", "date"),
            ("account.analytic.line", "unit_amount:sum", "date"),
            ("hr.attendance", "worked_hours:sum", "check_in"),
            ("account.bank.statement.line", "amount:sum", "date"),
            ("account.tax", None, "create_date"),
        ]:
            is_timesheets = model == "account.analytic.line"
            views = self.env.ref("hr_timesheet.timesheet_action_all").views if is_timesheets else ()
            domain = "[('project_id', '!=', False)]" if is_timesheets else "[]"
            [trend] = self.generate(model, domain, views).tile_ids.filtered(
                lambda tile: (tile.options or {}).get("auto_interval")
            )
            self.assertEqual(
                (trend.query.get("measure"), trend.query["date_field"]), (measure, date)
            )

    def test_no_generated_board_is_senseless_empty_or_repeats_itself(self):
        faults = {}
        for report in reports_of(self.viewer(self.admin)):
            board = self.generate(report.model._name, repr(report.domain), report.views)
            shown = report.model.search_count(report.domain)
            results = evaluate_tiles(board, self.admin)
            for name, result in results.items():
                is_sum = (
                    board.tile_ids.grouped("name")[name].query.get("measure", "").endswith(":sum")
                )
                if (
                    "error" in result
                    or result["count"] != shown
                    or any(it["code"] != "missing_rate" for it in result["warnings"])
                    or (is_sum and result["measure"]["unit"] in ("ratio", "percent"))
                ):
                    faults[report.model._name, name] = result.get("error") or result["warnings"]
            if len({str(tile.query) for tile in board.tile_ids}) < len(board.tile_ids):
                faults[report.model._name] = "repeats a tile"
        self.assertEqual(faults, {})

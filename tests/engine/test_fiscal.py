from datetime import date
from unittest.mock import patch

from odoo.tests import freeze_time, tagged

from .engine_case import SalesEngineCase, revenue


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
@freeze_time("2026-03-10 12:00:00")
class TestFiscal(SalesEngineCase):
    def end_years_on(self, month, day, company=None):
        values = {"fiscalyear_last_month": str(month), "fiscalyear_last_day": day}
        (company or self.company).write(values)

    def test_a_year_that_ends_mid_month_turns_at_the_viewers_midnight(self):
        self.end_years_on(4, 5)
        self.order(1, at="2023-06-01 12:00:00")
        self.order(10, at="2025-04-06 05:30:00")
        late = self.order(100, at="2025-04-06 06:30:00")
        self.user.tz = "America/Denver"
        result = self.figure(revenue(groupby=["date_order:fiscal_year"]))
        self.assertRows(result, [("FY 2023/24", 1), ("FY 2024/25", 10), ("FY 2025/26", 100)])
        self.assertEqual([row["partial"] for row in result["rows"]], [False, False, True])
        self.assertEqual(result["rows"][2]["days"], {"from": "2025-04-06", "to": "2026-03-10"})
        self.assertFinds(result["rows"][2]["domain"], late)

    def test_a_year_that_ends_with_february_keeps_its_leap_day(self):
        self.end_years_on(2, 28)
        self.order(10, at="2024-02-29 12:00:00")
        self.order(1, at="2024-06-01 00:00:00")
        self.assertRows(
            self.figure(revenue(groupby=["date_order:fiscal_quarter"])),
            [("Q4 FY 2023/24", 10), ("Q1 FY 2024/25", 0), ("Q2 FY 2024/25", 1)],
        )

    def test_it_is_the_current_companys(self):
        self.end_years_on(6, 30, self.other_company)
        self.user.company_ids |= self.other_company
        self.order(10, at="2025-08-01 12:00:00")
        companies = [self.company.id, self.other_company.id]
        query = revenue(groupby=["date_order:fiscal_quarter"])
        for ids, label in ((companies, "Q3 FY 2025"), (companies[::-1], "Q1 FY 2025/26")):
            self.assertRows(self.figure(query, allowed_company_ids=ids), [(label, 10)])

    def test_a_year_with_bounds_of_its_own(self):
        usual = type(self.company).compute_fiscalyear_dates
        long_year = {"date_from": date(2023, 1, 1), "date_to": date(2024, 6, 30)}

        def moved(company, day):
            if day < long_year["date_from"]:
                return {"date_from": date(day.year, 1, 1), "date_to": date(day.year, 12, 31)}
            return long_year if day <= long_year["date_to"] else usual(company, day)

        self.end_years_on(6, 30)
        for day in ("2022-03-01", "2023-03-01", "2024-05-01", "2024-08-01"):
            self.order(10, at=f"{day} 12:00:00")
        with patch.object(type(self.company), "compute_fiscalyear_dates", moved):
            result = self.figure(revenue(groupby=["date_order:fiscal_year"]))
        self.assertRows(result, [("FY 2022", 10), ("FY 2023/24", 20), ("FY 2024/25", 10)])

    def test_indicators_and_formulas(self):
        self.end_years_on(6, 30)
        self.order(10, at="2024-06-30 12:00:00", state="sale")
        self.order(30, at="2025-07-01 12:00:00", state="sale")
        self.order(50, at="2026-01-01 12:00:00", state="sale")
        groupby = ["date:fiscal_year"]
        self.assertRows(
            self.figure({"indicator": "sale.revenue", "groupby": groupby}),
            [("FY 2023/24", 10), ("FY 2024/25", 0), ("FY 2025/26", 80)],
        )
        queries = {name: {"indicator": f"sale.{name}"} for name in ("revenue", "orders")}
        self.assertRows(
            self.figure({"formula": "revenue / orders", "queries": queries, "groupby": groupby}),
            [("FY 2023/24", 10), ("FY 2024/25", None), ("FY 2025/26", 40)],
        )

    def test_a_weighted_average_is_read_for_each_quarter(self):
        admin = self.env.ref("base.user_admin")
        self.end_years_on(4, 5, admin.company_id)
        env = self.viewer(admin, allowed_company_ids=admin.company_id.ids)
        model, measure = "purchase.report", "price_average:avg"
        query = {"model": model, "measure": measure, "groupby": ["date_order:fiscal_quarter"]}
        result = self.figure(query, admin, **env.context)
        rows = [row for row in result["rows"] if row["count"]]
        self.assertTrue(rows)
        self.assertEqual(sum(row["count"] for row in rows), result["count"])
        for row in rows:
            [(expected,)] = env[model]._read_group(row["domain"], [], [measure])
            self.assertAlmostEqual(row["value"], expected, delta=0.005)

    def test_it_shares_a_statement_with_other_figures(self):
        self.end_years_on(4, 5)
        self.order(10)
        plain = [revenue(groupby=["date_order:month"])]
        fiscal = [revenue(groupby=[f"date_order:fiscal_{it}"]) for it in ("year", "quarter")]
        scans = [it for it in self.statements_of(plain + fiscal) if it.startswith("WITH cells")]
        self.assertEqual(len(scans), 1)

    def test_boards_offer_fiscal_periods_only_where_the_years_differ(self):
        def offered():
            return dict(self.viewer()["owlboard.board"].read_for_editing()["periods"])

        self.assertIn("next_month", offered())
        self.assertNotIn("this_fiscal_year", offered())
        self.end_years_on(2, 28)
        self.assertIn("this_fiscal_year", offered())

    def test_only_a_date_has_one(self):
        self.assertRefused(revenue(groupby=["state:fiscal_year"]), "invalid", "not a date")
        self.assertRefused(revenue(groupby=["date_order:fiscal_month"]), "invalid", "fiscal_year")

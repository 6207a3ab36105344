from datetime import timedelta
from unittest.mock import patch

from freezegun import freeze_time
from lxml import etree

from odoo import fields
from odoo.exceptions import AccessError, UserError
from odoo.tests import tagged
from odoo.tools import SQL, mute_logger
from odoo.tools.sql import TableKind, table_kind

from ...report.testing import ReportAssertions
from ..example.library_case import LibraryCase

REPORT = "library.income.report"
INCOME = {"model": REPORT, "measure": "amount:sum"}


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestReportMixin(ReportAssertions, LibraryCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.report = cls.env[REPORT]
        cls.emma = cls.book("Emma", cls.authors, fees=[10, 30])
        cls.loans = cls.emma.loan_ids

    def redefine(self, **attributes):
        for name, value in attributes.items():
            self.patch(type(self.report), name, value)
        self.report.init()

    def loan(self, **values):
        return self.env["library.loan"].create(self.loan_values(book_id=self.emma.id, **values))

    def run_cron(self):
        with patch.object(self.cr, "commit", self.env.flush_all):
            self.env["owlboard.report.refresh"]._refresh_due()

    def test_rows_follow_their_source_records_in_each_kind(self):
        hidden = [self.loan(company_id=self.other_company.id, fee=1) for _ in range(3)]
        for kind in ("view", "query", "materialized"):
            with self.subTest(kind):
                self.redefine(_report_kind=kind)
                own = self.viewer()[REPORT]
                self.assertEqual((own.search_count([]), self.figure(INCOME)["value"]), (2, 40))
                row = self.report.search_fetch([("loan_id", "=", hidden[0].id)], ["amount"])
                self.assertRaises(AccessError, own.browse(row.id).read, ["amount"])
                self.assertEqual(own.search([])._filtered_access("read"), own.search([]))

    def test_no_right_on_the_source_model_hides_every_row(self):
        self.env.ref("owlboard_library.access_loan").active = False
        self.assertEqual(self.viewer()[REPORT].search_count([]), 0)

    def test_a_union_of_equal_ids(self):
        loan = self.loans.filtered(lambda loan: loan.fee == 10)
        fine = self.env["library.fine"].create({"loan_id": loan.id, "amount": 20})
        self.env.flush_all()
        self.cr.execute(SQL("UPDATE library_fine SET id = %s WHERE id = %s", loan.id, fine.id))
        own, domain = self.viewer()[REPORT], [("loan_id", "=", loan.id)]
        rows = own.web_search_read(domain, {"amount": {}})["records"]
        self.assertEqual(sorted(row["amount"] for row in rows), [10, 20])
        self.assertEqual(own._read_group(domain, [], ["__count", "amount:sum"]), [(2, 30)])

    def test_amounts_of_several_companies_and_currencies(self):
        rate = {"currency_id": self.usd.id, "rate": 2, "name": "2020-01-01", "company_id": False}
        self.env["res.currency.rate"].create(rate)
        self.loan(company_id=self.other_company.id, currency_id=self.usd.id, fee=100)
        self.user.company_ids += self.other_company
        both = [self.company.id, self.other_company.id]
        self.assertEqual(self.figure(INCOME, allowed_company_ids=both)["value"], 90)
        self.assertEqual(self.figure(INCOME, allowed_company_ids=both[:1])["value"], 40)

    def test_flushes_its_sources(self):
        self.loans.fee = 7
        self.assertEqual(self.report._read_group([], [], ["amount:sum"]), [(14,)])

    def test_is_read_only(self):
        row = self.report.search([], limit=1)
        for change in (row.unlink, lambda: row.write({"amount": 1}), lambda: row.create({})):
            self.assertRaisesRegex(AccessError, "is a report", change)

    def test_can_be_extended_and_grouped(self):
        where = type(self.report)._where
        self.redefine(_where=lambda report: SQL("%s AND income.amount > 10", where(report)))
        self.assertEqual(self.figure(INCOME)["value"], 30)
        keys = "income.kind, income.date, loan.book_id, loan.company_id, loan.currency_id"
        totals = "MIN(income.id) AS id, MIN(loan.id) AS loan_id, SUM(amount) AS amount"
        self.redefine(
            _where=where,
            _select=lambda _report: SQL(f"{totals}, {keys}"),
            _group_by=lambda _report: SQL(keys),
        )
        self.assertEqual(self.report.search([]).mapped("amount"), [40])

    def test_faults_of_the_definition_are_named_at_install(self):
        select = self.report._select()
        for attributes, naming in [
            ({"_select": lambda _: SQL("%s, 1 AS amuont", select)}, "“amuont”.*mean “amount”"),
            ({"_from": lambda _: "library_laon"}, f"{REPORT}: PostgreSQL.*library_laon"),
            ({"_select": lambda it: f"{it._union_id('id', 0)} AS id"}, r"part as SQL\(\)"),
            ({"_select": lambda _: SQL("%s, 1 AS date", "income.id AS id")}, r"part as SQL\(\)"),
            ({"_select": lambda _: SQL("income.*")}, "field “book_id” has no column"),
            ({"_select": lambda _: SQL("%s, 1 AS amount", select)}, "“amount” is selected twice"),
            ({"_source_field": "kind"}, "_source_model"),
            ({"_report_kind": "table"}, "_report_kind"),
        ]:
            with patch.multiple(type(self.report), **attributes):
                self.assertRaisesRegex(UserError, naming, self.report.init)

    def test_parts_can_be_text_with_or_without_their_keyword(self):
        keys = "date, book_id, company_id, currency_id"
        parts = {
            "_select": f"MIN(id) id, MIN(id) loan_id, 'fee' kind, SUM(fee) amount, {keys} -- all",
            "_from": "library_loan",
            "_where": "state LIKE '%u%' AND fee % 20 = 10 AND fee %% 20 = 10",
            "_group_by": keys,
        }
        self.loan(fee=5)
        spelled = {name: f"\n {name.replace('_', ' ')} {text}" for name, text in parts.items()}
        wrapped = {**spelled, "_where": SQL("WHERE state LIKE '%%u%%' AND fee > %s", 5)}
        for kind in ("view", "query", "materialized"):
            for given in (parts, spelled, wrapped):
                with self.subTest(kind, given=given):
                    methods = {name: lambda _, part=part: part for name, part in given.items()}
                    self.redefine(_report_kind=kind, **methods)
                    self.assertEqual(self.figure(INCOME)["value"], 40)

    def test_a_field_that_is_not_stored_may_still_be_selected(self):
        self.patch(self.report._fields["kind"], "store", False)
        self.redefine()
        self.assertEqual(self.figure(INCOME)["value"], 40)
        self.assertEqual(len(self.viewer()[REPORT].search_read([])), 2)
        self.assertNotIn("kind", self.report._get_default_list_view().xpath("field/@name"))

    def test_views_are_generated_from_its_fields(self):
        self.env["ir.ui.view"].search([("model", "=", REPORT)]).active = False
        names = {}
        for kind in ("list", "search", "graph", "pivot"):
            arch = etree.fromstring(self.viewer()[REPORT].get_view(view_type=kind)["arch"])
            names[kind] = arch.xpath("//*[not(@column_invisible)]/@name")
            generated = getattr(self.report, f"_get_default_{kind}_view")()
            self.env["ir.ui.view"].create(
                {"model": REPORT, "arch": etree.tostring(generated).decode()}
            )
        self.assertEqual(names["list"][:5], ["kind", "date", "amount", "loan_id", "book_id"])
        self.assertLessEqual({"book_id", "period_date", "by_kind"}, set(names["search"]))
        self.assertEqual([names["graph"], names["pivot"]], [["date", "amount"]] * 2)

    def test_a_materialized_report_gets_the_data_of_its_own_install(self):
        self.redefine(_report_kind="materialized")
        self.loan(fee=2)
        for updated, value in (([], 40), (["sale"], 40), (["owlboard_library"], 42)):
            with patch.multiple(self.registry, ready=False, updated_modules=updated):
                self.report._register_hook()
            self.assertEqual(self.figure(INCOME)["value"], value)

    def test_is_sound(self):
        self.assertUniqueIds(self.report)
        self.assertSumOf(self.report, "amount", self.loans, "fee", [("kind", "=", "fee")])

    def test_the_assertions_find_a_join_that_repeats_rows(self):
        join = "JOIN library_author_library_book_rel AS rel ON rel.library_book_id = loan.book_id"
        tables = self.report._from()
        self.redefine(_from=lambda _report: SQL("%s %s", tables, SQL(join)))
        self.assertRaisesRegex(AssertionError, "repeated", self.assertUniqueIds, self.report)
        with self.assertRaisesRegex(AssertionError, "80.*40.*repeat"):
            self.assertSumOf(self.report, "amount", self.loans, "fee")

    def test_a_materialized_report_is_refreshed_when_due_and_tells_its_age(self):
        start = fields.Datetime.now()
        with freeze_time(start):
            self.redefine(_report_kind="materialized")
        self.loan(fee=2)
        for minutes, value, age in ((30, 40, 0), (60, 42, 60)):
            with freeze_time(start + timedelta(minutes=minutes)), self.statements() as seen:
                self.run_cron()
            result = self.figure(INCOME)
            expected = (value, str(start + timedelta(minutes=age)))
            self.assertEqual((result["value"], result["as_of"]), expected)
        self.assertIn('REFRESH MATERIALIZED VIEW CONCURRENTLY "library_income_report"', seen)

    @mute_logger("odoo.addons.web_owlboard.report.owlboard_report_refresh")
    def test_a_failed_refresh_keeps_the_old_rows(self):
        self.redefine(_report_kind="materialized", _where=lambda _: SQL("1 / income.amount > 0"))
        self.loans.fee = 0
        with freeze_time(fields.Datetime.now() + timedelta(days=1)):
            self.run_cron()
        self.assertEqual(self.figure(INCOME)["value"], 40)

    def test_outlives_a_change_to_its_source_and_leaves_with_its_model(self):
        self.redefine(_report_kind="materialized")
        self.cr.execute("ALTER TABLE library_loan DROP COLUMN fee CASCADE")
        self.cr.execute("ALTER TABLE library_loan ADD COLUMN fee numeric DEFAULT 1")
        self.registry.check_tables_exist(self.cr)
        self.assertEqual(table_kind(self.cr, self.report._table), TableKind.Materialized)
        self.assertEqual(self.figure(INCOME)["value"], 2)
        self.env["ir.model"]._get(REPORT)._drop_table()
        self.assertIsNone(table_kind(self.cr, self.report._table))

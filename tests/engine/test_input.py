from odoo.exceptions import UserError
from odoo.tests import HttpCase, freeze_time, tagged

from .engine_case import EngineCase

PARTNERS = {"model": "res.partner", "domain": [("ref", "=", "owl")]}


@tagged("post_install", "-at_install")
class TestInput(EngineCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.live, cls.archived = cls.env["res.partner"].create(
            [{"name": "Owl", "ref": "owl", "active": active} for active in (True, False)]
        )

    def test_bad_query_names_its_cause(self):
        for keys, cause in (
            ({"model": "sale.nothing"}, "sale.nothing"),
            ({"model": "mail.thread"}, "mail.thread"),
            ({"model": None}, "no model"),
            ({"model": 7}, "7"),
            ({"group_by": ["city"]}, "group_by"),
            ({"measure": "color"}, "color"),
            ({"measure": "color:array_agg"}, "array_agg"),
            ({"measure": "gone:sum"}, "gone"),
            ({"measure": "name:sum"}, "name"),
            ({"measure": "parent_id:sum"}, "parent_id"),
            ({"measure": "active_lang_count:sum"}, "active_lang_count"),
            ({"measure": "color:sum); DROP TABLE x"}, "DROP"),
            ({"groupby": ["gone"]}, "gone"),
            ({"groupby": ["create_date"]}, "month"),
            ({"groupby": ["create_date:decade"]}, "decade"),
            ({"groupby": ["city:month"]}, "city"),
            ({"groupby": ["child_ids"]}, "child_ids"),
            ({"groupby": ["category_id.name"]}, "category_id"),
            ({"groupby": ["display_name"]}, "display_name"),
            ({"groupby": ["city", "city"]}, "twice"),
            ({"groupby": ["city", "zip", "name"]}, "at most 2"),
            ({"groupby": {"city": 1}}, "groupby"),
            ({"limit": -1}, "-1"),
            ({"limit": "5"}, "limit"),
            ({"groupby": ["city"], "order": "zip desc"}, "zip"),
            ({"period": "today"}, "date_field"),
            ({"date_field": "city", "period": "today"}, "city"),
            ({"date_field": "create_date", "period": "someday"}, "someday"),
            ({"date_field": "create_date", "compare": "previous_year"}, "period"),
            ({"date_field": "create_date", "period": "today", "compare": "then"}, "then"),
            ({"rate": "date"}, "date_field"),
            ({"domain": 7}, "7"),
            ({"domain": [("gone", "=", 1)]}, "gone"),
            ({"domain": [("city", "~", "x")]}, "~"),
            ({"domain": [("city", "=")]}, "city"),
            ({"domain": [("city", "=", {"a": 1})]}, "'a'"),
            ({"domain": [("city.size", "=", 1)]}, "size"),
            ({"domain": [("city", "any", [])]}, "city"),
            ({"domain": ["|", ("city", "=", "x")]}, "too few"),
            ({"domain": [("create_date", ">", "soon")]}, "soon"),
            ({"domain": [("color", "=", "red")]}, "red"),
            ({"domain": [("image_1920", "=", "x")]}, "image_1920"),
            ({"domain": "[('city', '=', "}, "cannot be read"),
            ({"domain": "[('city', '=', town)]"}, "town"),
        ):
            with self.subTest(keys):
                self.assertRefused({**PARTNERS, **keys}, "invalid", cause)

    def test_domain_text_runs_no_code(self):
        for text in (
            "9 ** 9 ** 9",
            "'a' * 10000000000",
            "[x for x in allowed_company_ids]",
            "__import__('os').getpid()",
            "context_today().__class__",
            "user.password",
            "time.sleep(100)",
            "time.strftime('%999999999Y')",
        ):
            self.assertRefused(
                {**PARTNERS, "domain": f"[('name', '=', {text})]"}, "invalid", "omain"
            )

    def test_broken_queries_leave_the_others_alone(self):
        fails_in_postgres = {**PARTNERS, "domain": [("name", "=like", "%\\")]}
        results = self.evaluate(
            [PARTNERS, {**PARTNERS, "measure": "gone:sum"}, "junk", fails_in_postgres, PARTNERS]
        )
        self.assertEqual(
            [result.get("value") or result["error"]["code"] for result in results],
            [1, "invalid", "invalid", "invalid", 1],
        )

    def test_queries_come_as_a_list(self):
        self.assertEqual(self.evaluate([]), [])
        with self.assertRaisesRegex(UserError, "list"):
            self.env["owlboard.metrics"].evaluate(PARTNERS)

    def test_archived_records_count_only_for_the_query_that_names_active(self):
        everyone = [("ref", "=", "owl"), ("active", "in", [True, False])]
        queries = [PARTNERS, {**PARTNERS, "domain": everyone}, {**PARTNERS, "groupby": ["active"]}]
        live, both, by_active = self.evaluate(queries, active_test=False)
        self.assertEqual((live["value"], both["value"]), (1, 2))
        self.assertRows(by_active, [("Yes", 1)])
        self.assertFinds(both["domain"], self.live | self.archived)

    def test_empty_and_unset_are_one_row(self):
        twin = self.live.copy({"ref": "owl"})
        self.env.flush_all()
        self.cr.execute("UPDATE res_partner SET city = '', color = NULL WHERE id = %s", [twin.id])
        result = self.figure({**PARTNERS, "groupby": ["city", "color"]})
        self.assertRows(result, [("None", "0", 2)])
        self.assertFinds(result["rows"][0]["domain"], self.live | twin)

    def test_users_text_stays_text(self):
        self.live.city = text = "<img src=x onerror=alert(1)> %s %(a)s ' --"
        result = self.figure({**PARTNERS, "domain": [("city", "=", text)], "groupby": ["city"]})
        self.assertRows(result, [(text, 1)])

    def test_stored_nan_is_an_error_not_a_figure(self):
        self.env.flush_all()
        self.cr.execute("UPDATE res_partner SET partner_latitude = 'NaN' WHERE ref = 'owl'")
        self.assertRefused({**PARTNERS, "measure": "partner_latitude:sum"}, "invalid", "finite")

    def test_evaluating_writes_nothing(self):
        with self.statements() as seen:
            self.figure({**PARTNERS, "groupby": ["category_id", "create_date:day"], "limit": 1})
        verbs = {statement.split()[0] for statement in seen}
        self.assertEqual(verbs - {"SELECT", "WITH"}, {"SAVEPOINT", "ROLLBACK", "RELEASE"})


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestWithoutInvoicing(EngineCase):
    @freeze_time("2026-03-10")
    def test_fiscal_year_is_the_calendars(self):
        result = self.figure(
            {**PARTNERS, "date_field": "create_date", "period": "last_fiscal_year"}
        )
        self.assertEqual(result["period"], {"from": "2025-01-01", "to": "2025-12-31"})


@tagged("post_install", "-at_install")
class TestRemoteCall(HttpCase):
    def test_callable_by_rpc_on_a_read_only_cursor(self):
        self.authenticate("admin", "admin")
        queries = [{"model": "res.country", "groupby": ["currency_id"], "limit": 3}, {}]
        with self.assertNoLogs("odoo.http", "WARNING"):
            countries, broken = self.make_jsonrpc_request(
                "/web/dataset/call_kw",
                {
                    "model": "owlboard.metrics",
                    "method": "evaluate",
                    "args": [queries],
                    "kwargs": {},
                },
            )
        self.assertEqual(countries["value"], self.env["res.country"].search_count([]))
        self.assertEqual(countries["rows"][0]["labels"], ["EUR"])
        self.assertEqual(broken["error"]["code"], "invalid")

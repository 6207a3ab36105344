from unittest.mock import patch

from odoo.fields import Domain
from odoo.tests import tagged
from odoo.tools import SQL

from ...engine import runner
from ...engine.spec import limits
from .engine_case import EngineCase

COUNTRIES = {"model": "res.country"}


@tagged("post_install", "-at_install")
class TestLimits(EngineCase):
    def assertOnlyFails(self, query, code, naming):
        before, failed, after = self.evaluate([COUNTRIES, query, COUNTRIES])
        self.assertEqual(failed["error"]["code"], code)
        self.assertIn(naming, failed["error"]["message"])
        self.assertEqual([before["value"], after["value"]], [self.countries] * 2)

    @property
    def countries(self):
        return self.env["res.country"].search_count([])

    def test_queries_past_the_limit_fail_and_the_first_ones_do_not(self):
        queries = [
            {**COUNTRIES, "domain": [("id", ">", -index)], "measure": "phone_code:avg"}
            for index in range(limits.QUERIES_PER_CALL + 2)
        ]
        results = self.evaluate(queries)
        self.assertEqual({result["count"] for result in results[:-2]}, {self.countries})
        self.assertEqual([result["error"]["code"] for result in results[-2:]], ["limit"] * 2)

    def test_more_groupings_than_one_statement_takes(self):
        parts = ("day", "week", "month", "quarter", "year", "day_of_week", "month_number")
        dates = ("create_date", "write_date", "create_uid.create_date", "write_uid.create_date")
        dates += ("currency_id.create_date",)
        results = self.evaluate(
            [{**COUNTRIES, "groupby": [f"{date}:{part}"]} for date in dates for part in parts]
        )
        totals = {sum(row["value"] for row in result["rows"]) for result in results}
        self.assertEqual(totals, {self.countries})

    def test_lack_of_shared_memory_falls_back_on_the_servers_setting(self):
        run_scan = runner.run_scan

        def scan(*args):
            self.cr.execute(
                """DO $$ BEGIN IF current_setting('work_mem') = '64MB' THEN RAISE disk_full;
                END IF; END $$""",
                log_exceptions=False,
            )
            return run_scan(*args)

        with patch.object(runner, "run_scan", scan):
            self.assertGreater(self.figure(COUNTRIES)["value"], 200)

    def test_too_many_rows(self):
        with patch.object(limits, "ROWS_PER_RESULT", 20):
            self.assertOnlyFails({**COUNTRIES, "groupby": ["code"]}, "limit", "20 rows")
            self.assertOnlyFails({**COUNTRIES, "groupby": ["code"], "limit": 21}, "limit", "20")
            self.assertEqual(
                len(self.figure({**COUNTRIES, "groupby": ["code"], "limit": 20})["rows"]), 20
            )

    def test_filling_gaps_stops_at_the_limit(self):
        query = {
            **COUNTRIES,
            "groupby": ["create_date:hour"],
            "date_field": "create_date",
            "period": {"from": "1000-01-01", "to": "8999-12-31"},
        }
        self.assertOnlyFails(query, "limit", "rows")

    def test_domain_too_large(self):
        nested = []
        for _level in range(limits.PATH_DEPTH):
            nested = [("state_ids.country_id", "any", nested)]
        many_ids = [("id", "not in", list(range(-limits.DOMAIN_VALUES, 0)))]
        for keys, cause in (
            ({"domain": [("id", "!=", 0)] * (limits.DOMAIN_CONDITIONS + 1)}, "conditions"),
            ({"domain": ["!"] * 100_000 + [("id", "!=", 0)]}, "conditions"),
            ({"domain": many_ids * 2}, "values"),
            ({"domain": [("name", "=", "x" * (limits.DOMAIN_CHARACTERS + 1))]}, "characters"),
            ({"domain": " " * (limits.DOMAIN_CHARACTERS + 1)}, "characters"),
            ({"domain": nested}, "relations"),
            ({"domain": many_ids, "groupby": ["code"]}, "too long"),
        ):
            self.assertOnlyFails({**COUNTRIES, **keys}, "limit", cause)

    def slow_down_phone_codes(self):
        self.env["ir.config_parameter"].set_param(limits.STATEMENT_MS_PARAMETER, 500)
        model = type(self.env["res.country"])
        field_to_sql = model._field_to_sql

        def slow_phone_code(self, alias, name, query=None):
            if name == "phone_code":
                return SQL("(SELECT 1 FROM pg_sleep(60))")
            return field_to_sql(self, alias, name, query)

        self.patch(model, "_field_to_sql", slow_phone_code)

    def test_quick_query_survives_many_slow_ones(self):
        self.slow_down_phone_codes()
        *slow, quick = self.evaluate([{**COUNTRIES, "measure": "phone_code:sum"}] * 8 + [COUNTRIES])
        self.assertEqual({result["error"]["code"] for result in slow}, {"timeout"})
        self.assertEqual(quick["value"], self.countries)

    def test_slow_query_times_out_alone(self):
        self.slow_down_phone_codes()
        self.assertOnlyFails({**COUNTRIES, "measure": "phone_code:sum"}, "timeout", "seconds")

    def test_slow_search_method_times_out_alone(self):
        self.env["ir.config_parameter"].set_param(limits.STATEMENT_MS_PARAMETER, 500)
        never = Domain.custom(to_sql=lambda *_args: SQL("EXISTS (SELECT FROM pg_sleep(60))"))
        self.patch(type(self.env["res.country"]), "_search_display_name", lambda *_args: never)
        query = {**COUNTRIES, "domain": [("display_name", "ilike", "x")]}
        self.assertOnlyFails(query, "timeout", "seconds")

    def test_callers_own_time_limit_is_restored(self):
        self.cr.execute("SET LOCAL statement_timeout = '77s'")
        self.figure(COUNTRIES)
        self.cr.execute("SHOW statement_timeout")
        self.assertEqual(self.cr.fetchone(), ("77s",))

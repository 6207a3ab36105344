from datetime import datetime, timedelta
from unittest.mock import patch

from freezegun import freeze_time

from odoo.tests import tagged

from ...engine import limits
from ...models.parts import notes
from ..engine.engine_case import SalesEngineCase
from .parts_case import PartsMixin, readings_among, scans_among

NOW = datetime(2026, 3, 10, 12)
REVENUE = {"indicator": "sale.revenue", "period": "last_30_days", "compare": "same_span"}
BY_CUSTOMER = [{**REVENUE, "groupby": ["customer_id"]}]
BY_PRODUCT = [{**REVENUE, "groupby": ["product_id"]}]
QUOTATIONS = [{"indicator": "sale.open_quotations"}]
BOARD = [
    *BY_CUSTOMER,
    *BY_PRODUCT,
    *QUOTATIONS,
    {**REVENUE, "groupby": ["date:day"]},
    {**REVENUE, "indicator": "sale.average_order", "groupby": ["user_id"]},
]


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestKept(PartsMixin, SalesEngineCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.seller = cls.make_user("seller", "sales_team.group_sale_salesman", tz="Asia/Tokyo")
        cls.add_rate(cls.usd, 2)
        cls.firms = cls.env["res.partner"].create(
            [{"name": f"Firm {at}", "is_company": True} for at in range(3)]
        )
        cls.contact = cls.firms.create({"name": "Contact", "parent_id": cls.firms[0].id})
        buyers = [*cls.firms, cls.contact]
        cls.orders = cls.env["sale.order"].create(
            [
                cls.order_values(
                    10 * at + 10,
                    at=NOW - timedelta(days=2 * at),
                    currency=cls.usd if at % 3 else cls.eur,
                    partner_id=buyers[at % 4].id,
                    user_id=(cls.seller, cls.user)[at % 2].id,
                )
                for at in range(36)
            ]
        )
        cls.drafts = cls.orders[::7]
        (cls.orders - cls.drafts).state = "sale"

    def setUp(self):
        super().setUp()
        freezer = freeze_time(NOW)
        self.clock = freezer.start()
        self.addCleanup(freezer.stop)

    def test_a_slow_question_gets_parts_once_it_is_asked_again(self):
        self.evaluate(BOARD)
        self.run_upkeep()
        self.assertEqual(self.count_of("kept"), 0)
        self.evaluate(BOARD)
        self.assertTrue(self.env["ir.cron.trigger"].search_count([("cron_id", "=", self.cron.id)]))
        self.run_upkeep()
        self.assertFromParts(BOARD)

    @property
    def cron(self):
        return self.env.ref("web_owlboard.cron_parts")

    def test_rows_in_the_order_of_a_selection(self):
        by_state = [{"model": "sale.order", "groupby": ["state"], "order": "state desc"}]
        self.keep(by_state)
        self.assertFromParts(by_state)
        self.assertRows(self.figure(by_state[0]), [("Sales Order", 30), ("Quotation", 6)])

    def test_a_small_table_gets_none(self):
        with patch.object(limits, "KEPT_FROM_IDS", 10**9):
            self.keep(BOARD)
        self.assertEqual((self.count_of("question"), self.count_of("touch")), (0, 0))

    def test_changes_are_followed_without_a_scan_before_and_after_upkeep(self):
        orders, drafts = self.orders, self.drafts
        self.keep(BOARD)
        for name, change in {
            "cancel": lambda: orders[1].write({"state": "cancel"}),
            "price": lambda: orders[2].order_line.write({"price_unit": 999}),
            "backdate": lambda: orders[3].write({"date_order": NOW - timedelta(days=45)}),
            "into the period": lambda: orders[33].write({"date_order": NOW}),
            "new": lambda: self.order(70, at=NOW).write({"state": "sale"}),
            "delete": drafts[1].unlink,
            "delete a cancelled one": orders[1].unlink,
            "another order's line": lambda: orders[4].order_line.write({"order_id": orders[19].id}),
            "another company's contact": lambda: self.contact.write(
                {"parent_id": self.firms[1].id}
            ),
        }.items():
            with self.subTest(name):
                change()
                self.assertFromParts(BOARD)
                self.cr.flush()
                self.assertFromParts(BOARD)
                self.run_upkeep()
                self.assertFromParts(BOARD)

    def test_only_the_touched_range_is_read(self):
        self.keep(BY_CUSTOMER)
        changed, far = self.orders[1], self.orders[12]
        changed.order_line.price_unit = 2000
        self.cr.flush()
        # Nothing tells of this one, so it shows only if its range is read.
        self.cr.execute("UPDATE sale_order SET amount_untaxed = 0 WHERE id = %s", [far.id])
        kept, fresh = (self.figure(BY_CUSTOMER[0], owlboard_fresh=it) for it in (False, True))
        self.assertEqual(kept["value"] - fresh["value"], 130)

    def test_what_no_figure_reads_costs_no_statement_on_its_tables(self):
        self.keep(BOARD)
        self.evaluate(BOARD)
        self.orders[1].note = "Call first"
        self.firms.phone = "555"
        self.contact.copy()
        self.cr.flush()
        seen = self.checked(BOARD)
        self.assertEqual(scans_among(seen) + readings_among(seen), [])

    def test_a_period_that_has_moved_is_served_by_yesterdays_parts(self):
        self.keep(BOARD)
        self.orders[15].order_line.price_unit = 5
        for _day in range(2):
            self.clock.tick(timedelta(days=1))
            self.assertFromParts(BOARD)
        before = self.count_of("kept")
        self.run_upkeep()
        self.assertFromParts(BOARD)
        self.assertEqual(self.count_of("kept"), before)

    def test_a_balance_moves_on_too(self):
        query = {"model": "sale.order", "date_field": "date_order", "period": "today"}
        queries = [{**query, "balance": True, "measure": "amount_untaxed:sum"}]
        self.order(40, at=NOW + timedelta(days=1))
        self.keep(queries)
        self.clock.tick(timedelta(days=1))
        self.assertFromParts(queries)

    def test_a_new_rate_ends_what_was_converted_and_no_more(self):
        self.keep(BOARD)
        self.add_rate(self.usd, 4, "2026-03-01")
        self.assertFromParts(QUOTATIONS)
        self.assertScanned(BY_CUSTOMER)
        self.run_upkeep()
        self.assertFromParts(BOARD)

    def test_a_merge_of_contacts_is_followed(self):
        self.keep(BY_CUSTOMER)
        wizard = self.env["base.partner.merge.automatic.wizard"]
        wizard._merge(self.firms[1:].ids, self.firms[1])
        self.assertScanned(BY_CUSTOMER)

    def test_viewers_share_parts_only_where_their_rules_and_zone_agree(self):
        self.keep(BOARD)
        self.assertFromParts(BOARD, self.make_user("peer", "sales_team.group_sale_manager"))
        self.assertScanned(BOARD, self.seller)
        self.assertScanned(BY_CUSTOMER, tz="America/Denver")
        self.keep(BOARD, self.seller)
        self.orders[2].user_id = self.user
        self.assertFromParts(BOARD, self.seller)
        rule = {"model_id": self.env["ir.model"]._get_id("sale.order")}
        self.env["ir.rule"].create({**rule, "domain_force": "[('amount_total', '<', 100)]"})
        self.assertScanned(BOARD)

    def test_what_cannot_be_taken_away_is_scanned_beside_the_rest(self):
        plain = {"model": "sale.order"}
        measures = ("partner_id:count_distinct", "amount_total:max")
        queries = [*BY_CUSTOMER, *({**plain, "measure": it} for it in measures)]
        self.keep(queries)
        self.orders[1].order_line.price_unit = 5000
        seen = self.checked(queries)
        self.assertEqual((len(scans_among(seen)), len(readings_among(seen))), (1, 1))

    def test_a_filter_on_the_present_moment_gets_none(self):
        self.clock.tick(timedelta(seconds=7))
        self.keep([{"model": "sale.order", "domain": [("date_order", "<", "now -1H")]}])
        self.assertEqual(self.count_of("kept"), 0)

    def test_raw_sql_is_caught_up_with_in_an_hour_or_by_refresh(self):
        def raw(amount):
            self.env.flush_all()
            sql = "UPDATE sale_order SET amount_untaxed = %s WHERE id = %s"
            self.cr.execute(sql, [amount, self.orders[3].id])

        self.keep(BY_CUSTOMER)
        before = self.figure(BY_CUSTOMER[0])["value"]
        raw(1040)
        self.assertEqual(self.figure(BY_CUSTOMER[0])["value"], before)
        self.clock.tick(timedelta(minutes=61))
        self.run_upkeep()
        self.assertFromParts(BY_CUSTOMER)
        raw(2040)
        self.assertEqual(self.figure(BY_CUSTOMER[0], owlboard_fresh=True)["value"], before + 2000)
        self.assertEqual(self.figure(BY_CUSTOMER[0])["value"], before + 2000)

    def test_parts_lapse_where_no_scheduled_action_runs(self):
        self.keep(QUOTATIONS)
        self.clock.tick(timedelta(days=limits.KEPT_DAYS))
        self.assertScanned(QUOTATIONS)

    def test_any_of_the_tables_can_be_emptied(self):
        for at, table in enumerate(("touch", "part", "kept", "question")):
            with self.subTest(table):
                notes._noted.clear()
                self.keep(BOARD)
                self.orders[1].order_line.price_unit = 300 + at
                self.cr.flush()
                self.cr.execute(f"DELETE FROM owlboard_{table}")
                self.checked(BOARD)
                self.run_upkeep()
                self.checked(BOARD)

    def test_parts_are_bounded(self):
        with patch.object(limits, "KEPT_GROUPS", 1):
            self.keep(BY_CUSTOMER)
            self.assertScanned(BY_CUSTOMER)
        before = self.count_of("kept")
        self.env["ir.config_parameter"].set_param("web_owlboard.parts_megabytes", "0")
        self.keep(QUOTATIONS)
        self.assertEqual(self.count_of("kept"), before)
        with patch.object(notes, "MOST_QUESTIONS_OF_A_USER", 3):
            for limit in range(1, 6):
                self.evaluate([{**BY_PRODUCT[0], "limit": limit}])
        self.assertEqual(self.count_of("question"), 3)

    def test_what_nobody_asks_for_goes_and_writers_log_no_more(self):
        self.keep(BOARD)
        self.clock.tick(timedelta(days=8))
        self.run_upkeep()
        self.orders[1].order_line.price_unit = 7
        self.cr.flush()
        counts = [
            self.count_of(it) for it in ("question", "kept", "part", "touch WHERE model != ''")
        ]
        self.assertEqual(counts, [0, 0, 0, 0])

    def test_a_writer_pays_no_further_statement(self):
        def statements(amount):
            self.cr.flush()
            self.env.invalidate_all()
            with self.statements() as seen:
                self.drafts[0].order_line.price_unit = amount
                self.cr.flush()
            return len(seen)

        statements(1)
        before = statements(2)
        self.keep(BOARD)
        statements(3)
        self.assertEqual(statements(4), before)
        self.assertGreater(self.count_of("touch"), 1)

    def test_a_hasty_caller_is_told_to_ask_for_a_slow_figure_apart(self):
        self.cr.execute(
            """CREATE FUNCTION pg_temp.owl_slowly() RETURNS boolean LANGUAGE sql
            AS 'SELECT pg_sleep(0.2) IS NOT NULL'"""
        )
        lines = type(self.env["sale.order.line"])
        search = lines._field_to_sql

        def slowly(model, alias, name, query=None):
            if name == "price_subtotal" and query is not None:
                query.add_where("(SELECT pg_temp.owl_slowly())")
            return search(model, alias, name, query)

        with patch.object(lines, "_field_to_sql", slowly), patch.object(limits, "HASTE_MS", 100):
            [slow] = self.evaluate(BY_PRODUCT, owlboard_hasty=True)
            self.assertEqual(slow["error"], {"code": "deferred", "message": "sale.order.line"})
            self.figure(BY_PRODUCT[0])
        with patch.object(limits, "HASTE_MS", 10_000):
            self.figure(BY_CUSTOMER[0], owlboard_hasty=True)

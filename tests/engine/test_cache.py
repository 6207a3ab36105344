import threading
import time
from datetime import timedelta
from unittest.mock import patch
from uuid import uuid4

from odoo import fields
from odoo.tests import BaseCase, freeze_time, tagged

from ...engine.cache.store import Entry, Store
from ...engine.spec import limits
from .engine_case import SalesEngineCase, revenue

BELGIAN = revenue(domain=[("partner_id.country_id.code", "=", "BE")])
BANKS = {"model": "res.bank", "domain": "[('name', '=', 'Owl')]"}
REPORT = {"model": "sale.report", "measure": "price_total:sum"}


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestCache(SalesEngineCase):
    def setUp(self):
        super().setUp()
        self.sold = self.order(10)
        self.env.cr.flush()

    def assertFigure(self, query, value, *, scans, user=None, **context):
        with self.statements() as seen:
            self.assertEqual(self.figure(query, user, **context)["value"], value)
        self.assertEqual(sum(it.startswith("WITH cells") for it in seen), scans)

    def test_unchanged_data_is_scanned_once_unless_asked_afresh(self):
        self.assertFigure(revenue(), 10, scans=1)
        self.assertFigure(revenue(), 10, scans=0)
        self.assertFigure(revenue(), 10, scans=1, owlboard_fresh=True)

    def test_viewers_share_an_answer_only_if_their_rules_agree(self):
        self.assertFigure(revenue(), 10, scans=1)
        peer = self.make_user("peer", "sales_team.group_sale_manager")
        seller = self.make_user("seller", "sales_team.group_sale_salesman")
        self.sold.user_id = self.user
        self.env.cr.flush()
        self.assertFigure(revenue(), 10, scans=1)
        self.assertFigure(revenue(), 10, scans=0, user=peer)
        self.assertFigure(revenue(), 0, scans=1, user=seller)

    def test_recomputed_field_and_report_follow_a_line(self):
        for amount in (10, 25):
            self.assertFigure(revenue(), amount, scans=1)
            self.assertFigure(REPORT, amount, scans=1)
            self.sold.order_line.price_unit = 25
            self.env.cr.flush()

    def test_model_that_a_domain_reaches(self):
        self.assertFigure(BELGIAN, 0, scans=1)
        self.customer.country_id = self.env.ref("base.be")
        self.assertFigure(BELGIAN, 10, scans=1)

    def test_model_that_a_new_rule_reaches(self):
        industry = self.customer.industry_id = self.env["res.partner.industry"].create(
            {"name": "Owls"}
        )
        self.assertFigure(revenue(), 10, scans=1)
        rule = {"domain_force": "[('partner_id.industry_id.name', '=', 'Owls')]"}
        self.env["ir.rule"].create({**rule, "model_id": self.env["ir.model"]._get_id("sale.order")})
        self.assertFigure(revenue(), 10, scans=1)
        self.assertFigure(revenue(), 10, scans=0)
        industry.name = "Hawks"
        self.assertFigure(revenue(), 0, scans=1)

    def test_new_rate(self):
        self.order(8, currency=self.usd)
        self.assertFigure(revenue(), 18, scans=1)
        self.add_rate(self.usd, 2)
        self.assertFigure(revenue(), 14, scans=1)

    def test_model_whose_changes_are_not_logged_is_not_kept(self):
        self.assertFigure(BANKS, 0, scans=1)
        self.assertFigure(BANKS, 0, scans=1)

    def test_raw_sql_shows_after_the_stated_age(self):
        with freeze_time(fields.Datetime.now()) as clock:
            self.assertFigure(revenue(), 10, scans=1)
            self.cr.execute("UPDATE sale_order SET amount_total = 11 WHERE id = %s", self.sold.ids)
            clock.tick(timedelta(seconds=limits.CACHE_SECONDS - 1))
            freshness = self.figure(revenue(), owlboard_live=True)["freshness"]
            self.assertEqual(freshness["age_ms"], (limits.CACHE_SECONDS - 1) * 1000)
            clock.tick(timedelta(seconds=2))
            self.assertFigure(revenue(), 11, scans=1)

    def test_editing_a_board_keeps_the_answers(self):
        self.assertFigure(revenue(), 10, scans=1)
        board = self.env["owlboard.board"].create({"name": "Banks"})
        tile = board.tile_ids.create({"name": "Banks", "board_id": board.id, "query": BANKS})
        self.env.cr.flush()
        self.assertFigure(revenue(), 10, scans=0)
        tile.unlink()
        self.env.cr.flush()
        self.assertFigure(revenue(), 10, scans=0)

    def test_model_that_is_watched_again_has_no_old_answer(self):
        board = self.env["owlboard.board"].create({"name": "Banks"})
        board.tile_ids.create({"name": "Banks", "board_id": board.id, "query": BANKS})
        self.env.cr.flush()
        self.assertFigure(BANKS, 0, scans=1)
        self.assertFigure(BANKS, 0, scans=0)
        board.active = False
        self.env.cr.flush()
        self.env["res.bank"].create({"name": "Owl"})
        self.env.cr.flush()
        board.active = True
        self.env.cr.flush()
        self.assertFigure(BANKS, 1, scans=1)

    def test_slow_scan_rests_for_open_boards_and_says_so(self):
        log = self.env["owlboard.change"]
        with patch.object(Entry, "rest", 60):
            self.assertFigure(revenue(), 10, scans=1)
            log._record(["sale.order"], self.env.uid)
            self.assertFigure(revenue(), 10, scans=0, owlboard_live=True)
            self.assertTrue(self.figure(revenue(), owlboard_live=True)["freshness"]["is_behind"])
            self.assertFigure(revenue(), 10, scans=1)
            log._record(["sale.order"], self.user.id)
            self.assertFigure(revenue(), 10, scans=1, owlboard_live=True)


@tagged("post_install", "-at_install")
class TestStore(BaseCase):
    def test_least_recently_used_goes_first(self):
        store = Store()
        for key in b"abcd":
            store.put(bytes([key]), Entry(None, {}, 0, 0, limits.CACHE_CHARACTERS // 3))
            store.get(b"a")
        self.assertEqual([key for key in b"abcd" if store.get(bytes([key]))], list(b"acd"))
        self.assertLessEqual(store.size, limits.CACHE_CHARACTERS)

    def test_one_user_cannot_push_out_the_others(self):
        store = Store()
        store.put(b"ann", Entry(None, {}, 0, 0, 1000, uid=7))
        for size in (*[limits.CACHE_CHARACTERS // 10] * 30, limits.CACHE_CHARACTERS):
            store.put(uuid4().bytes, Entry(None, {}, 0, 0, size, uid=8))
        self.assertTrue(store.get(b"ann"))
        self.assertEqual(store.size, limits.CACHE_CHARACTERS_FOR_A_USER + 1000)

    def test_lapsed_answers_go(self):
        store = Store()
        store.put(b"old", Entry(None, {}, 0, 0, 1000))
        store.put(b"new", Entry(None, {}, limits.CACHE_SECONDS + 1, 0, 10))
        self.assertEqual(store.size, 10)

    def test_threads_with_one_scan_run_it_once(self):
        store, runs = Store(), []

        def ask():
            with store.turn(b"key"):
                if not store.get(b"key"):
                    time.sleep(0.05)
                    runs.append(store.put(b"key", Entry(None, {}, 0, 0, 1)))

        threads = [threading.Thread(target=ask) for _thread in range(8)]
        for step in ("start", "join"):
            for thread in threads:
                getattr(thread, step)()
        self.assertEqual(len(runs), 1)

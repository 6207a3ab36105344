"""Real transactions that overlap. They commit, and take their records away again."""

from contextlib import closing, contextmanager
from unittest.mock import patch

from odoo.api import SUPERUSER_ID, Environment
from odoo.modules.registry import Registry
from odoo.tests import BaseCase, get_db_name, tagged

INDUSTRY = "res.partner.industry"
NAME = "Owlboard race"


@tagged("post_install", "-at_install")
class TestLiveRaces(BaseCase):
    def setUp(self):
        super().setUp()
        self.registry = Registry(get_db_name())
        self.addCleanup(self.clean_up)
        with self.transaction() as env:
            self.first_message = env["bus.bus"]._bus_last_id()

    def clean_up(self):
        with self.transaction() as env:
            for model in ("owlboard.board", INDUSTRY):
                env[model].search([("name", "=", NAME)]).unlink()
        with self.transaction() as env:
            env["bus.bus"].search([("id", ">", self.first_message)]).unlink()
        self.registry.clear_all_caches()
        self.registry.cache_invalidated.clear()

    @contextmanager
    def transaction(self):
        with self.registry.cursor() as cr:
            cr.execute("SET LOCAL lock_timeout = '5s'")
            cr.execute("SELECT 1")  # takes the snapshot
            yield Environment(cr, SUPERUSER_ID, {})

    def save_tile(self):
        tile = {"name": NAME, "query": {"model": INDUSTRY}}
        with self.transaction() as env:
            env["owlboard.board"].create({"name": NAME, "tile_ids": [(0, 0, tile)]})

    def add_record(self):
        with self.transaction() as env:
            env[INDUSTRY].create({"name": NAME})

    def signals(self):
        with self.transaction() as env:
            own = [("id", ">", self.first_message), ("channel", "like", f'"{INDUSTRY}"')]
            return env["bus.bus"].search_count(own)

    def count(self):
        query = {"model": INDUSTRY, "domain": [("name", "=", NAME)]}
        with self.transaction() as env:
            return env["owlboard.metrics"].evaluate([query])[0]["value"]

    def test_worker_that_read_the_list_in_an_older_snapshot_signals(self):
        with self.transaction() as early:
            self.save_tile()
            self.registry.clear_cache("stable")  # as in a worker that has not needed the list yet
            early[INDUSTRY].create({"name": NAME})
        self.assertEqual(self.signals(), 1)
        self.add_record()
        self.assertEqual(self.signals(), 2)

    def test_worker_that_did_not_save_the_tile_signals(self):
        self.add_record()
        with self.transaction() as env:
            known = env["owlboard.live"]._known()
        outdated = known.watch_list
        self.save_tile()
        known.watch_list, known.is_doubted = outdated, False
        self.add_record()
        self.add_record()
        self.assertEqual(self.signals(), 2)

    def test_write_that_was_flushed_before_the_tile_ends_the_cached_answer(self):
        with self.transaction() as early:
            early[INDUSTRY].create({"name": NAME})
            early.cr.flush()
            self.save_tile()
            self.assertEqual(self.count(), 0)
        self.assertEqual(self.count(), 1)

    def test_tile_whose_removal_is_rolled_back_stays_watched(self):
        self.save_tile()
        with closing(self.registry.cursor()) as cr:
            env = Environment(cr, SUPERUSER_ID, {})
            env["owlboard.board"].search([("name", "=", NAME)]).unlink()
            cr.flush()
        self.add_record()
        self.assertEqual(self.signals(), 1)

    def test_writers_that_fold_the_log_neither_wait_nor_fail(self):
        self.save_tile()
        self.assertEqual(self.count(), 0)
        module = "odoo.addons.web_owlboard.models.live.owlboard_change"
        with (
            patch(f"{module}.ROWS_BETWEEN_FOLDS", 0),
            patch.dict(f"{module}._rows_until_fold", clear=True),
            self.transaction() as outdated,
        ):
            with self.transaction() as holding:
                holding[INDUSTRY].create({"name": NAME})
                holding.cr.flush()
                self.add_record()
                self.assertEqual(self.count(), 1)
            self.assertEqual(self.count(), 2)
            outdated[INDUSTRY].create({"name": NAME})
        self.assertEqual(self.count(), 3)

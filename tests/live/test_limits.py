"""What is watched and logged stays small, whatever one user does and with no cron running."""

from unittest.mock import patch

from odoo.fields import Command
from odoo.tests import new_test_user, tagged

from .live_case import LiveCase

TAG = "res.partner.category"
MOST_FOR_A_USER = 30
SOURCES = "odoo.addons.web_owlboard.models.live.tile_sources"


@tagged("post_install", "-at_install")
class TestWatchedModels(LiveCase):
    def setUp(self):
        super().setUp()
        self.ann = new_test_user(self.env, "live_ann", tz="Asia/Tokyo")

    def own_tile(self, user, model, **values):
        env = self.env(user=user)
        board = env["owlboard.board"].create({"name": "Mine"})
        values = {"name": "Tile", "board_id": board.id, "query": {"model": model}, **values}
        tile = env["owlboard.tile"].create(values)
        self.end_transaction()
        return tile

    def every_model(self):
        return {"models": [{"model": name} for name in sorted(self.registry)]}

    def test_options_that_no_tile_shows_watch_nothing(self):
        self.own_tile(self.ann, TAG, options=self.every_model())
        self.assertEqual(self.watched(), {TAG})

    def test_another_addons_kind_watches_what_its_owner_reads_within_a_limit(self):
        self.own_tile(self.ann, TAG, kind="theirs", options=self.every_model())
        watched = self.watched()
        self.assertIn(TAG, watched)
        self.assertTrue(MOST_FOR_A_USER - 5 <= len(watched) <= MOST_FOR_A_USER, watched)
        unreadable = [it for it in watched if not self.env(user=self.ann)[it].has_access("read")]
        self.assertEqual(unreadable, [])

    def test_users_take_turns_and_the_rest_is_polled(self):
        self.own_tile(self.ann, TAG, kind="theirs", options=self.every_model())
        bob = new_test_user(self.env, "live_bob")
        with patch(f"{SOURCES}.MOST_MODELS", 2):
            self.own_tile(bob, "res.lang")
            self.own_tile(bob, "res.partner.industry")
            self.assertEqual(self.watched(), {TAG, "res.lang"})
            metrics = self.env["owlboard.metrics"].with_user(bob).with_context(owlboard_live=True)
            results = metrics.evaluate([{"model": "res.lang"}, {"model": "res.partner.industry"}])
        self.assertEqual([result.get("is_polled") for result in results], [None, True])

    def test_goes_and_comes_with_the_board_its_owner_and_their_rights(self):
        secret, admins = "ir.config_parameter", self.env.ref("base.group_system")
        board = self.own_tile(self.ann, secret).board_id.sudo()
        steps = [
            (lambda: None, False),
            (lambda: self.ann.write({"group_ids": [Command.link(admins.id)]}), True),
            (board.action_archive, False),
            (board.action_unarchive, True),
            (self.ann.action_archive, False),
            (self.ann.action_unarchive, True),
            (lambda: admins.write({"user_ids": [Command.unlink(self.ann.id)]}), False),
            (lambda: board.write({"group_ids": admins.ids}), True),
            (lambda: board.write({"group_ids": [Command.clear()]}), False),
            (lambda: self.ann.write({"group_ids": [Command.link(admins.id)]}), True),
            (self.ann.unlink, False),
        ]
        for at, (step, is_watched) in enumerate(steps):
            step()
            with self.subTest(step=at), self.assert_signals(*[secret] * is_watched):
                # Not `set_param`, which would empty the cache that holds the list.
                self.env[secret].search([], limit=1)._write({"value": "x"})

    def test_editing_a_board_empties_no_cache(self):
        with patch.object(self.registry, "clear_cache") as clear_cache:
            tile = self.watch(TAG)
            self.assertEqual(self.watched(), {TAG})
            tile.query = {"model": "res.bank"}
            self.end_transaction()
            self.assertEqual(self.watched(), {"res.bank"})
            self.live_board.unlink()
            self.end_transaction()
            self.assertEqual(self.watched(), set())
        clear_cache.assert_not_called()

    def test_giving_a_user_a_group_does_not_read_the_list(self):
        user = new_test_user(self.env, "live_promoted")
        self.watch(TAG)
        self.assertEqual(self.watched(), {TAG})
        with patch.object(type(self.env["owlboard.live"]), "_read_list") as read_list:
            user.group_ids += self.env.ref("base.group_partner_manager")
            self.end_transaction()
        read_list.assert_not_called()

    def test_reading_the_list_takes_no_query_for_each_user(self):
        counts = []
        for logins in ("a", "bcdef"):
            for login in logins:
                self.own_tile(new_test_user(self.env, f"live_{login}"), TAG)
            self.env["owlboard.live"]._read_list()
            self.env.invalidate_all()
            before = self.cr.sql_log_count
            self.env["owlboard.live"]._read_list()
            counts.append(self.cr.sql_log_count - before)
        self.assertEqual(counts[0], counts[1])


@tagged("post_install", "-at_install")
class TestChangeLog(LiveCase):
    def setUp(self):
        super().setUp()
        self.tile = self.watch(TAG)
        self.log = self.env["owlboard.change"]

    def version(self):
        return self.log._seen().version.get((TAG, None))

    def test_many_authors_leave_few_rows_with_no_cron(self):
        versions, most = set(), 0
        for commit in range(6000):
            self.log._record([TAG], 10_000 + commit % 2000)
            if not commit % 59:
                versions.add(self.version())
                most = max(most, self.log.search_count([]), len(self.log._seen().version))
        self.assertEqual(len(versions), 102)
        self.assertLess(most, 400)

    def test_commits_in_any_order_change_the_version_and_folding_does_not(self):
        """A transaction that took its row's id first may commit last."""
        versions = []
        for row in range(-1, -120, -1):
            self.cr.execute("INSERT INTO owlboard_change (id, model) VALUES (%s, %s)", [row, TAG])
            versions.append(self.version())
        self.assertEqual(len(set(versions)), len(versions))
        self.log._compact()
        self.assertEqual(self.version(), versions[-1])
        self.assertEqual(self.log.search_count([("model", "=", TAG)]), 1)

    def test_folding_keeps_internal_authors_apart(self):
        ann = new_test_user(self.env, "live_ann")
        visitor = new_test_user(self.env, "live_visitor", "base.group_portal")
        for user in (ann, visitor) * 3:
            self.log._record([TAG], user.id)
        before = self.log._seen().version
        self.log._compact()
        after = self.log._seen().version
        self.assertEqual(after[TAG, ann.id], before[TAG, ann.id])
        self.assertNotIn((TAG, visitor.id), after)

    def test_rows_go_with_the_last_tile(self):
        self.env[TAG].create({"name": "Tag"})
        self.tile.unlink()
        self.end_transaction()
        self.assertEqual(self.log.search_count([("model", "=", TAG)]), 0)

    def test_ids_do_not_run_out(self):
        self.cr.execute("INSERT INTO owlboard_change (id, model) VALUES (%s, %s)", [2**40, TAG])
        self.cr.execute(
            "SELECT max_value FROM pg_sequences WHERE sequencename = 'owlboard_change_id_seq'"
        )
        self.assertGreater(self.cr.fetchone()[0], 2**62)

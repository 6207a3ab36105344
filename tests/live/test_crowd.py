"""The more boards refresh, the longer each is told to rest."""

from datetime import timedelta
from unittest.mock import patch

from odoo import fields
from odoo.addons.web_owlboard.models.live import crowd
from odoo.tests import BaseCase, freeze_time, new_test_user, tagged

from .live_case import LiveCase


@tagged("post_install", "-at_install")
class TestCrowd(BaseCase):
    def setUp(self):
        super().setUp()
        self.crowd = crowd.Crowd()
        self.lanes = self.startPatcher(patch.object(crowd, "lanes", return_value=2))

    def assertRest(self, uid, seconds):
        for _turn in range(20):
            self.assertAlmostEqual(self.crowd.rest_for(uid), seconds, delta=seconds * 0.2501)

    def test_a_lone_viewer_does_not_rest(self):
        self.crowd.note(1, 0.8)
        self.assertEqual(self.crowd.rest_for(1), 0)

    def test_the_others_take_half_of_the_server(self):
        for uid in range(51):
            self.crowd.note(uid, 0.2)
        self.assertRest(0, 10)
        self.lanes.return_value = 8
        self.assertRest(0, 2.5)

    def test_one_user_counts_once_and_for_a_second_at_most(self):
        for _turn in range(10):
            self.crowd.note(1, 30)
        self.assertRest(2, 1)

    def test_a_newcomer_stands_for_those_on_other_workers(self):
        with patch.object(crowd, "workers", return_value=3):
            self.crowd.note(1, 0.5)
            self.assertRest(2, 1.5)
            self.crowd.note(1, 0.5)
            self.assertRest(2, 0.5)

    def test_those_who_have_left_are_forgotten(self):
        with freeze_time(fields.Datetime.now()) as clock:
            self.crowd.note(1, 0.5)
            clock.tick(timedelta(seconds=89))
            self.assertRest(2, 0.5)
            clock.tick(timedelta(seconds=2))
            self.assertEqual(self.crowd.rest_for(2), 0)


@tagged("post_install", "-at_install")
class TestPacing(LiveCase):
    def setUp(self):
        super().setUp()
        self.ann, self.bob = (new_test_user(self.env, login) for login in ("ann", "bob"))
        self.crowd = self.env["owlboard.metrics"]._crowd()

    def ask(self, user, **context):
        metrics = self.env["owlboard.metrics"].with_user(user).with_context(**context)
        return metrics.evaluate([{"model": "res.lang"}, {"model": "no.such"}])

    def test_only_refreshes_count(self):
        self.ask(self.ann, owlboard_live=True)
        self.assertEqual(self.crowd.rest_for(self.bob.id), 0)
        self.ask(self.ann, owlboard_live=True, owlboard_background=True)
        self.assertGreater(self.crowd.rest_for(self.bob.id), 0)

    def test_each_result_tells_the_rest_and_is_current_all_the_same(self):
        for uid in range(-20, 0):
            self.crowd.note(uid, 0.5)
        with patch.object(crowd, "lanes", return_value=2):
            results = self.ask(self.bob, owlboard_live=True)
        for result in results:
            self.assertGreaterEqual(result["freshness"]["rest_ms"], 7500)
            self.assertFalse(result["freshness"]["is_behind"])

"""What a board compares with, wherever its tiles are read."""

import json
from datetime import timedelta

from freezegun import freeze_time

from odoo.exceptions import UserError
from odoo.tests import tagged

from ..alerts.subscription_case import OWLS, START, SubscriptionCase
from ..board_files.test_transfer import document, upload

SOLD = {**OWLS, "measure": "partner_latitude:sum", "date_field": "create_date"}
FEBRUARY = {"from": "2026-02-01", "to": "2026-02-10", "like": "month_to_date"}


@tagged("post_install", "-at_install")
class TestComparison(SubscriptionCase):
    def setUp(self):
        super().setUp()
        self.tile.write({"name": "Sold", "query": SOLD})
        self.board.period = "this_month"
        for amount, day in ((1, "2026-03-05"), (20, "2026-02-05"), (300, "2025-03-05")):
            with self.clock_at(f"{day} 18:00:00"):
                self.add_owl().partner_latitude = amount
                self.env.flush_all()

    def shown(self, query=SOLD, **scope):
        tile = {"kind": "kpi", "query": query, "options": {}}
        with freeze_time(START):
            return self.evaluate([{"tile": tile, "scope": {"period": "this_month", **scope}}])[0]

    def digest(self, scope):
        with freeze_time(START):
            self.viewer()["owlboard.digest"].subscribe(self.board.id, "daily", scope)
        self.run_cron("owlboard.digest", START + timedelta(hours=3))
        return self.mails()[-1].body_html

    def test_the_scope_chooses_it(self):
        expected = {None: 20, "previous_period": 20, "previous_year": 300, "none": None}
        self.assertEqual({it: self.shown(compare=it)["previous"] for it in expected}, expected)

    def test_a_tile_with_a_period_of_its_own_follows_it_too(self):
        result = self.shown({**SOLD, "period": "this_month"}, compare="previous_year")
        self.assertEqual((result["previous"], result["tile"]["follows_period"]), (300, False))

    def test_an_unknown_one_is_refused_in_words(self):
        for compare in ("same_span", ["none"], 7):
            with self.subTest(compare):
                self.assertIn("previous_year", self.shown(compare=compare)["error"]["message"])
                with self.assertRaisesRegex(UserError, "previous_year"):
                    self.digest({"compare": compare})

    def test_a_digest_keeps_the_one_on_screen_and_links_to_it(self):
        body = self.digest({"period": "this_month", "compare": "previous_year"})
        self.assertRegex(body, r"vs Mar 1 . 9, 2025: 300")
        self.assertIn("period=this_month&amp;compare=previous_year", body)
        self.assertNotIn("vs ", self.digest({"period": "this_month", "compare": "none"}))

    def test_a_digest_without_one_has_the_boards(self):
        self.board.compare = "previous_year"
        for scope in (None, {"period": "this_month"}):
            self.assertIn("2025: 300", self.digest(scope))

    def test_a_digest_of_a_stepped_period(self):
        body = self.digest({"period": FEBRUARY})
        self.assertRegex(body, r"vs Jan 1 . 10, 2026")
        self.assertIn("period=2026-02-01..2026-02-10..month_to_date", body)

    def test_another_one_does_not_raise_an_alert_again(self):
        for compare in (None, "previous_year"):
            with freeze_time(START):
                scope = {"period": "this_month", "compare": compare}
                self.viewer()["owlboard.alert"].set_alert(self.tile.id, "above", 0.5, scope)
            self.run_cron("owlboard.alert", START)
        self.assertEqual(len(self.told()), 1)

    def test_it_is_stored_copied_and_carried_by_files(self):
        boards = self.viewer()["owlboard.board"]
        change = {"before": {}, "after": {"name": "Mine", "compare": "previous_year"}}
        board = boards.browse(boards.save_edits(False, change, [])["id"])
        self.assertEqual(boards.read_dashboard(board.id)["board"]["compare"], "previous_year")
        self.assertEqual(boards.read_for_editing(board.id)["board"]["compare"], "previous_year")
        self.assertEqual(board.copy().compare, "previous_year")
        exported = json.loads(board.export_json())
        for file, expected in ((exported, "previous_year"), (document(), "previous_period")):
            self.assertEqual(boards.browse(boards.import_file(upload(file))).compare, expected)
        with self.assertRaisesRegex(UserError, "“never” is not a comparison"):
            boards.import_file(upload(document(compare="never")))
        with self.assertRaisesRegex(UserError, "“never” is not a comparison"):
            boards.save_edits(board.id, {"before": {}, "after": {"compare": "never"}}, [])

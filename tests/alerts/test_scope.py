from datetime import datetime, timedelta

from freezegun import freeze_time

from odoo.exceptions import UserError
from odoo.tests import tagged

from .subscription_case import OWLS, START, SubscriptionCase

# Each contact is a sale of its latitude, on the day that it was made.
SOLD = {**OWLS, "measure": "partner_latitude:sum", "date_field": "create_date"}
NORTH = {
    "label": "City",
    "text": "<North>",
    "domains": {"res.partner": [["city", "=", "North"]]},
    "choice": ["res.partner", "city", ["North"]],
}
MARCH = {"period": {"from": "2026-03-01", "to": "2026-03-31"}, "filters": [NORTH]}


@tagged("post_install", "-at_install")
class TestScope(SubscriptionCase):
    def setUp(self):
        super().setUp()
        self.tile.write({"name": "Sold", "query": SOLD})

    def sell(self, amount, moment, city="South"):
        with self.clock_at(moment):
            self.add_owl().write({"partner_latitude": amount, "city": city})
            self.env.flush_all()

    def alert(self, *args, **settings):
        with freeze_time(START):
            self.viewer()["owlboard.alert"].set_alert(self.tile.id, *args, **settings)

    def digest_on(self, moment, frequency, period, filters=(), **settings):
        with freeze_time(START):
            scope = {"period": period, "filters": list(filters)}
            self.viewer()["owlboard.digest"].subscribe(self.board.id, frequency, scope, **settings)
        self.run_cron("owlboard.digest", moment)
        return self.mails()[-1].body_html

    def test_an_alert_watches_the_figure_that_was_on_screen_and_names_it(self):
        self.sell(31, "2026-03-05 18:00:00", "North")
        self.sell(200, "2026-03-05 18:00:00")
        self.sell(50, "2026-02-20 18:00:00", "North")
        self.alert("above", 40, MARCH)
        self.run_cron("owlboard.alert", START)
        self.assertFalse(self.told())
        self.sell(10, "2026-03-06 18:00:00", "North")
        self.run_cron("owlboard.alert", START + timedelta(hours=1))
        for text in ("It is now 41.0", "City: &lt;North&gt;", "Owl A", "period=2026-03-01.."):
            self.assertIn(text, self.told().body)
        self.assertIn("31, 2026, as of Mar 10, 2026", self.told().body)
        listed = self.viewer()["owlboard.alert"].search([])
        self.assertRegex(listed.scope_text, r"^Mar 1 . 31, 2026 · City: <North> · Owl A$")
        self.assertEqual(self.shown_tile()["alert"]["scope"], MARCH)

    def test_a_filter_that_no_longer_works_never_widens_the_figure(self):
        self.sell(200, "2026-03-05 18:00:00")
        self.alert("above", 40, MARCH)
        gone = {**NORTH, "domains": {"res.partner": [["gone", "=", 1]]}}
        self.env["owlboard.alert"].search([]).scope = {**MARCH, "filters": [gone]}
        self.run_cron("owlboard.alert", START)
        self.assertEqual(self.told().mapped("subject"), ["“Sold” cannot be computed"])

    def test_a_pin_keeps_its_scope_until_it_is_given_another(self):
        pins = self.viewer()["owlboard.pin"]
        pins.set_pinned(self.tile.id, True, MARCH)
        pins.set_pinned(self.tile.id, True)
        self.assertEqual([{key: pin[key] for key in MARCH} for pin in pins.get_pins()], [MARCH])
        pins.set_pinned(self.tile.id, True, {"period": "today"})
        self.assertEqual([(it["period"], it["filters"]) for it in pins.get_pins()], [("today", [])])

    def test_a_bad_scope_is_refused_in_words(self):
        for scope in ("today", {"period": "soon"}, {"filters": [{"label": 1}]}, {"filters": 3}):
            with self.subTest(scope), self.assertRaises(UserError):
                self.alert("above", 1, scope)
        self.assertFalse(self.env["owlboard.alert"].search([("tile_id", "=", self.tile.id)]))

    def test_below_is_judged_when_the_day_has_ended(self):
        self.sell(150, "2026-03-09 18:00:00")
        self.alert("below", 100, {"period": "today"})
        self.run_cron("owlboard.alert", START)
        self.assertFalse(self.told())
        self.sell(60, "2026-03-10 18:00:00")
        self.run_cron("owlboard.alert", datetime(2026, 3, 11, 6, 5))  # 00:05 in Denver
        self.assertRegex(self.told().body, r"It was 60\.0+\. \(Mar 10, 2026")

    def test_below_at_once_if_asked_and_fixed_dates_wait_for_their_end(self):
        self.alert("below", 100, MARCH)
        self.run_cron("owlboard.alert", START)
        self.assertFalse(self.told())
        self.alert("below", 100, MARCH, include_unfinished=True)
        self.run_cron("owlboard.alert", START)
        self.assertIn("It is now 0.0", self.told().body)

    def test_a_figure_that_reads_as_its_threshold_has_not_crossed_it(self):
        arch = '<list><field name="partner_latitude" widget="float_time"/></list>'
        self.env["ir.ui.view"].create({"model": "res.partner", "arch": arch})
        for _day in range(3):
            self.sell(7.6, "2026-03-09 18:00:00")
        for threshold in (22.8, 22.801):
            self.alert("below", threshold, {"period": "all_time"})
            self.run_cron("owlboard.alert", START)
        self.assertFalse(self.told())
        self.alert("below", 23, {"period": "all_time"})
        self.run_cron("owlboard.alert", START)
        self.assertIn("Sold is below 23:00. It is now 22:48.", self.told().body)

    def test_a_digest_is_of_the_days_that_have_ended(self):
        for day in range(8, 15):
            self.sell(100, f"2026-03-{day:02} 18:00:00")
        sunday = datetime(2026, 3, 15, 14)
        body = self.digest_on(sunday, "weekly", "this_week")
        self.assertRegex(body, r"(?s)Mar 8 . 14, 2026.*>700\.0+<.*vs Mar 1 . 7, 2026: 0")
        self.assertIn(">100.0", self.digest_on(sunday, "daily", "today"))
        self.assertIn(">0.0", self.digest_on(sunday, "daily", "today", include_unfinished=True))

    def test_a_digest_names_the_filters_that_each_figure_has_or_lacks(self):
        self.sell(31, "2026-03-05 18:00:00", "North")
        self.sell(200, "2026-03-05 18:00:00")
        self.add_tile("Countries", {"model": "res.country"})
        body = self.digest_on(START + timedelta(hours=3), "daily", "this_month", [NORTH])
        for text in (">31.0", "City: &lt;North&gt;", "Not filtered by City."):
            self.assertIn(text, body)

    def test_an_alert_is_listed_with_the_period_that_its_tile_has(self):
        self.alert("above", 40, {"period": "this_month"})
        for query, text in (({**SOLD, "period": "today"}, "Today"), (OWLS, "As of now")):
            self.tile.query = query
            self.env.invalidate_all()
            listed = self.viewer()["owlboard.alert"].search([])
            self.assertEqual(listed.scope_text, f"{text} · Owl A")

    def test_a_digest_tells_of_a_target_that_its_filter_misses(self):
        self.tile.write({"kind": "gauge", "options": {"target": {"model": "res.country"}}})
        body = self.digest_on(START + timedelta(hours=3), "daily", "this_month", [NORTH])
        self.assertIn("Only partly filtered by City", body)

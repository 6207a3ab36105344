"""The queries of the engine's property test, kept in parts and held against fresh answers."""

from datetime import timedelta

from freezegun import freeze_time

from odoo.tests import tagged

from ..engine.random_records import NOW, RandomRecordsCase
from .parts_case import PartsMixin, readings_among


@tagged("post_install", "-at_install", "-standard", "owlboard_apps", "owlboard_slow")
class TestRandomQueries(PartsMixin, RandomRecordsCase):
    def test_through_changes_and_days(self):
        with freeze_time(NOW) as clock:
            asked = [(self.random_queries(20), *self.random_viewer()) for _viewer in range(2)]
            for queries, user, context in asked:
                self.keep(queries, user, **context)
            self.assertGreater(self.count_of("kept"), 10)
            readings = 0
            for at, change in enumerate(self.changes()):
                change()
                if at % 2:
                    self.cr.flush()
                if at % 4 == 3:
                    clock.tick(timedelta(days=1))
                for queries, user, context in asked:
                    readings += len(readings_among(self.checked(queries, user, **context)))
                if at % 3 == 2:
                    self.run_upkeep()
            self.assertGreater(readings, 10, "parts served too seldom to prove much")

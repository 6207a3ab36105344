from odoo.tests import tagged

from .engine_case import EngineCase


@tagged("post_install", "-at_install")
class TestEngineExtraMeasures(EngineCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.tags = cls.env["res.partner.category"].create([{"name": name} for name in "AB"])
        rows = [("Ghent", 1, cls.tags), ("Ghent", 3, cls.tags[0]), ("Oslo", 90, cls.tags[1])]
        rows += [("Ghent", 2, cls.tags[0]), (False, 7, cls.tags[:0])]
        cls.env["res.partner"].create(
            [
                {"name": "Wide", "city": city, "color": color, "category_id": tags.ids}
                for city, color, tags in rows
            ]
        )
        cls.query = {"model": "res.partner", "domain": [("name", "=", "Wide")]}

    def test_rows_are_those_of_the_first_measure(self):
        query = {**self.query, "groupby": ["city"], "limit": 1, "also": ["color:sum", "color:avg"]}
        result = self.figure(query)
        self.assertRows(result, [("Ghent", 3)])
        self.assertEqual(
            [(extra["values"], extra["others"], extra["value"]) for extra in result["also"]],
            [([6], 97, 103), ([2], 48.5, 20.6)],
        )

    def test_record_with_two_tags_counts_once_in_the_total(self):
        query = {**self.query, "groupby": ["category_id"], "also": ["color:sum"]}
        [whole] = self.figure(query)["also"]
        self.assertEqual((whole["values"], whole["value"]), ([6, 91, 7], 103))
        [cut] = self.figure({**query, "limit": 1})["also"]
        self.assertEqual((cut["values"], cut["others"]), ([6], 97))

    def test_bad_measures_are_named(self):
        self.assertRefused({**self.query, "also": ["gone:sum"]}, "invalid", "gone")
        self.assertRefused({**self.query, "also": "color:sum"}, "invalid", "list")
        self.assertRefused({**self.query, "also": ["__count"] * 11}, "limit", "10")

    def test_statements_do_not_grow_with_the_measures(self):
        query = {**self.query, "groupby": ["city"], "limit": 1}
        one = self.statements_of([{**query, "also": ["color:sum"]}])
        three = self.statements_of([{**query, "also": ["color:sum", "color:min", "color:max"]}])
        self.assertEqual(len(three), len(one))

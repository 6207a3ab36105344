import random
from contextlib import suppress

from odoo.exceptions import AccessError, UserError
from odoo.tests import tagged

from ...engine import parse_formula
from ...engine.spec.formula import compute
from ...models.dig.weights import move_of
from ..indicators.indicator_case import IndicatorCase

MARCH = {"from": "2026-03-01", "to": "2026-03-31"}
DEALS = {"model": "res.partner", "domain": "[('ref', '=', 'deal')]", "date_field": "create_date"}
WON = {**DEALS, "domain": "[('ref', '=', 'deal'), ('color', '>', 0)]"}


@tagged("post_install", "-at_install")
class TestChange(IndicatorCase):
    """Contacts stand for deals, which are won if they have an amount.

    Each industry grows alike, and Belgium alone makes the difference.
    """

    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.user.tz = "America/Los_Angeles"
        cls.norway = cls.env.ref("base.no")
        for day, country, amounts in (
            ("02-10", cls.belgium, (10, 0)),
            ("03-10", cls.belgium, (50, 30)),
            ("02-10", cls.france, (20, 0)),
            ("03-10", cls.france, (20, 0)),
            ("02-10", cls.norway, (0, 0)),
            ("03-10", cls.norway, (0,)),
        ):
            for industry in (cls.wood, cls.steel):
                for amount in amounts:
                    cls.deal(day, amount, country_id=country.id, industry_id=industry.id)
        cls.deal("03-10", 9000, company_id=cls.other_company.id)
        names = ("industry_id", "lang", "name", "country_id")
        dimensions = {"dimensions": {f"deal_{at}": name for at, name in enumerate(names)}}
        cls.define("deal.amount", "Amount", **DEALS, **dimensions, measure="color:sum")
        cls.define("deal.mean", "Mean", **DEALS, **dimensions, measure="color:avg")
        cls.define("deal.won", "Won", **WON, **dimensions)
        cls.define("deal.all", "Deals", **DEALS, **dimensions)
        cls.define("deal.rate", "Win rate", formula="deal.won / deal.all")

    @classmethod
    def deal(cls, day, amount, **values):
        deal = cls.env["res.partner"].create(
            {"name": "D", "ref": "deal", "color": amount, **values}
        )
        deal.name = f"Deal {deal.id}"
        cls.env.flush_all()
        deal._write({"create_date": f"2026-{day} 12:00:00"})

    def explain(self, query, groupby=None, user=None, scope=None, **tile):
        tile = {"kind": "kpi", "query": query, **tile}
        scope = {"period": MARCH, **(scope or {})}
        return self.viewer(user)["owlboard.metrics"].explain_change(tile, scope, groupby)

    def changes(self, answer):
        """Which add up to that of the whole."""
        whole, changes = answer["whole"], {it["label"]: it["change"] for it in answer["lines"]}
        self.assertAlmostEqual(sum(changes.values()), whole["value"] - whole["previous"])
        return {label: round(change, 4) for label, change in changes.items()}

    def test_it_passes_over_one_value_a_value_for_each_record_and_even_growth(self):
        answer = self.explain({"indicator": "deal.amount"})
        self.assertEqual((answer["groupby"], self.changes(answer)), ("deal_3", {"Belgium": 140}))
        self.assertEqual(len(answer["dimensions"]), 4)
        others = answer["others"]
        self.assertEqual((others["value"], others["previous"]), (40, 40))
        for side, count in (("domain", 6), ("previous_domain", 8)):
            self.assertEqual(self.viewer()["res.partner"].search_count(others[side]), count)

    def test_another_dimension_can_be_chosen(self):
        answer = self.explain({"indicator": "deal.amount"}, "deal_0")
        self.assertEqual(self.changes(answer), {"Wood": 70, "Steel": 70})

    def test_a_rate_owes_to_a_group_that_improved_and_to_a_poor_one_that_shrank(self):
        # From 4 of 12 to 6 of 10. Halfway, there are 11 deals and the rate is 7/15.
        expected = {"Belgium": round(2 / 11, 4), "Norway": round(2 * 7 / 15 / 11, 4)}
        options = {"formula": "won / deals", "queries": {"won": WON, "deals": DEALS}}
        for answer in (
            self.explain({"indicator": "deal.rate"}),
            self.explain(None, "country_id", kind="formula", options=options),
        ):
            self.assertEqual(self.changes(answer), expected)
            own = [(it["figure"]["previous"], it["figure"]["value"]) for it in answer["lines"]]
            self.assertEqual(own, [(0.5, 1), (0, 0)])

    def test_an_average_is_its_sum_over_its_count(self):
        answer = self.explain({"indicator": "deal.mean"}, "deal_3")
        self.assertEqual(
            self.changes(answer), {"Belgium": round(140 / 11, 4), "Norway": round(25 / 11, 4)}
        )

    def test_an_average_that_skips_empty_values_is_refused(self):
        self.cr.execute("UPDATE res_partner SET color = NULL WHERE ref = 'deal' AND color = 0")
        with self.assertRaisesRegex(UserError, "sums and counts"):
            self.explain({"indicator": "deal.mean"})

    def test_a_dimension_that_counts_a_record_twice_is_not_offered(self):
        answer = self.explain({"indicator": "owl.mean"})
        self.assertEqual([it["groupby"] for it in answer["dimensions"]], ["country_id"])
        with self.assertRaisesRegex(UserError, "cannot be broken down by “category_id”"):
            self.explain(DEALS, "category_id")

    def test_it_follows_the_filters_and_compares_where_the_tile_does_not(self):
        wood = {"domains": {"res.partner": [["industry_id", "=", self.wood.id]]}}
        scope, options = {"filters": [wood], "compare": "none"}, {"compare": False}
        answer = self.explain({"indicator": "deal.amount"}, scope=scope, options=options)
        self.assertEqual(self.changes(answer), {"Belgium": 70})

    def test_what_has_no_change_says_why(self):
        for query, scope, naming in (
            (DEALS, {"period": "all_time"}, "no earlier period"),
            ({"indicator": "deal.rate"}, {"period": "today"}, "has no figure"),
            ({**DEALS, "measure": "color:max"}, None, "no groups whose changes add up"),
        ):
            with self.assertRaisesRegex(UserError, naming):
                self.explain(query, scope=scope)
        with self.assertRaises(AccessError):
            self.explain(DEALS, user=self.make_user("portal", "base.group_portal"))

    def test_all_dimensions_share_one_pass(self):
        with self.statements() as seen:
            self.explain({"indicator": "deal.amount"})
        self.assertEqual(len([sql for sql in seen if '"color"' in sql and "GROUP BY" in sql]), 2)

    def test_the_weights_of_any_formula_give_its_change(self):
        dice = random.Random(1)
        texts = ("a / (a + b)", "a * b - 2 * c", "abs(a - b) / c", "min(a, b, 3) + max(-a, c) / b")
        checked = 0
        for text in texts * 100:
            formula = parse_formula(text, None)
            parts = {name: (dice.randint(-5, 5), dice.randint(-5, 5)) for name in "abc"}
            with suppress(ZeroDivisionError):
                before, now = (
                    compute(formula, {k: v[at] for k, v in parts.items()}) for at in (0, 1)
                )
                weights = move_of(formula, parts).weights.items()
                moved = sum(it * (parts[name][1] - parts[name][0]) for name, it in weights)
                self.assertAlmostEqual(moved, now - before, msg=(text, parts))
                checked += 1
        self.assertGreater(checked, 300)

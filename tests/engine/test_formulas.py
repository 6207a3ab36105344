from odoo.exceptions import AccessError, UserError
from odoo.tests import tagged

from .engine_case import EngineCase, SalesEngineCase, revenue

ALL = {"model": "res.partner", "domain": [("ref", "=", "owl")]}
NONE = {"model": "res.partner", "domain": [("ref", "=", "nobody")]}
COLORS = {**ALL, "measure": "color:sum"}
MARCH_10 = {
    "date_field": "date_order",
    "period": {"from": "2026-03-10", "to": "2026-03-10"},
    "compare": "previous_period",
}


def formula(text, **queries):
    return {"formula": text, "queries": queries or {"a": COLORS, "b": ALL, "zero": NONE}}


@tagged("post_install", "-at_install")
class TestFormulas(EngineCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.env["res.partner"].create([{"name": "P", "ref": "owl", "color": n} for n in (1, 4)])

    def test_arithmetic(self):
        expected = {
            "a / b": (2.5, "float"),
            "a - b * 2": (1, "integer"),
            "-(a + b) * 0.5": (-3.5, "float"),
            "max(a, b, 3) + min(a, b) + abs(b - a)": (10, "integer"),
        }
        results = self.evaluate([formula(text) for text in expected])
        found = [(result["value"], result["measure"]["type"]) for result in results]
        self.assertEqual(found, list(expected.values()))
        self.assertEqual(results[0]["parts"]["a"]["value"], 5)

    def test_division_by_zero_and_empty_average_have_no_value(self):
        divided = self.figure(formula("a / zero"))
        self.assertIsNone(divided["value"])
        self.assertEqual([item["code"] for item in divided["warnings"]], ["division_by_zero"])
        self.assertIsNone(
            self.figure(formula("a + 1", a={**NONE, "measure": "color:avg"}))["value"]
        )

    def test_nothing_but_arithmetic_is_read(self):
        for text, cause in (
            ("", "empty"),
            ("a +", "cannot be read"),
            ("a / total", "total"),
            ("9 ** 9 ** 9", "**"),
            ("a.real", "a.real"),
            ("'x' * a", "'x'"),
            ("__import__('os')", "__import__"),
            ("min(a)", "min(a)"),
            ("1e308 * 1e308", "too large"),
        ):
            self.assertRefused(formula(text), "invalid", cause)
        self.assertRefused(formula("a+" * 300 + "a"), "limit", "500")

    def test_failed_part_is_named_and_neighbours_keep_their_place(self):
        secret = formula("a / b", a=ALL, b={"model": "ir.config_parameter"})
        first, denied, unread, last = self.evaluate([ALL, secret, formula("?"), COLORS])
        self.assertEqual((first["value"], last["value"]), (2, 5))
        self.assertEqual([denied["error"]["code"], unread["error"]["code"]], ["access", "invalid"])
        self.assertTrue(denied["error"]["message"].startswith("b: "))

    def test_parts_are_plain_totals(self):
        self.assertRefused(formula("a", a={**ALL, "groupby": ["city"]}), "invalid", "plain total")
        self.assertRefused(formula("a", a=formula("b")), "invalid", "plain total")
        self.assertRefused(formula("a", a={**ALL, "measure": "create_date:max"}), "invalid", "date")

    def test_parts_share_the_scan(self):
        seen = self.statements_of([formula("a / b"), ALL])
        self.assertEqual(sum(statement.startswith("WITH") for statement in seen), 1)


@tagged("post_install", "-at_install")
class TestCatalog(EngineCase):
    def test_all_that_is_offered_can_be_computed(self):
        metrics = self.viewer()["owlboard.metrics"]
        for model in ("res.partner", "mail.activity", "res.users"):
            offer = metrics.describe(model)
            queries = [
                {"model": model, "measure": f"{item['name']}:{item['default']}"}
                for item in offer["measures"]
            ]
            queries += [
                {"model": model, "groupby": [item["name"] + ":year" * ("date" in item["type"])]}
                for item in offer["groupings"]
            ]
            self.assertGreater(len(queries), 10)
            self.assertEqual([item for item in self.evaluate(queries) if "error" in item], [])

    def test_only_what_the_viewer_may_read_is_offered(self):
        self.patch(self.env["res.partner"]._fields["city"], "groups", "base.group_system")
        metrics = self.viewer()["owlboard.metrics"]
        names = {item["name"] for item in metrics.describe("res.partner")["groupings"]}
        self.assertEqual(names & {"city", "zip", "display_name"}, {"zip"})
        models = {item["model"] for item in metrics.readable_models()}
        self.assertEqual(models & {"res.partner", "mail.mail", "ir.model"}, {"res.partner"})
        with self.assertRaisesRegex(AccessError, "mail.mail"):
            metrics.describe("mail.mail")
        with self.assertRaisesRegex(UserError, "does not exist"):
            metrics.describe("gone")

    def test_portal_user_is_told_nothing(self):
        metrics = self.viewer(self.make_user("portal", "base.group_portal"))["owlboard.metrics"]
        self.assertRaises(AccessError, metrics.readable_models)
        self.assertRaises(AccessError, metrics.describe, "res.partner")


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestChange(SalesEngineCase):
    def test_formula_knows_money_from_ratio_and_compares(self):
        for amount, day in ((10, 10), (20, 10), (5, 9)):
            self.order(amount, at=f"2026-03-{day:02} 12:00:00")
        parts = {"sold": revenue(**MARCH_10), "orders": revenue(measure="__count", **MARCH_10)}
        mean, ratio = self.evaluate(
            [formula(text, **parts) for text in ("sold / orders", "sold / sold")]
        )
        self.assertEqual(
            (mean["value"], mean["previous"], mean["currency_id"]), (15, 5, self.eur.id)
        )
        self.assertEqual((ratio["value"], ratio["currency_id"]), (1, False))

    def test_groups_that_moved_most_add_up_to_the_change(self):
        self.add_rate(self.usd, 2)
        gone = self.order(80, origin="gone", at="2026-03-09 12:00:00")
        self.order(100, origin="new", currency=self.usd)
        for origin, before, now in (("steady", 500, 500), ("grown", 10, 17)):
            self.order(before, origin=origin, at="2026-03-09 12:00:00")
            self.order(now, origin=origin)
        result = self.figure(revenue(groupby=["origin"], order="change", limit=2, **MARCH_10))
        moved = [(*row["labels"], row["previous"], row["value"]) for row in result["rows"]]
        self.assertEqual(moved, [("gone", 80, 0), ("new", 0, 50)])
        self.assertEqual((result["others_previous"], result["others"]), (510, 517))
        self.assertEqual(result["value"] - result["previous"], -80 + 50 + 7)
        self.assertFinds(result["rows"][0]["previous_domain"], gone)

    def test_changes_that_would_not_add_up_are_refused(self):
        query = revenue(groupby=["state"], order="change", **MARCH_10)
        self.assertRefused({**query, "measure": "amount_total:avg"}, "invalid", "sum or count")
        self.assertRefused({**query, "compare": None}, "invalid", "compare")
        self.assertRefused({**query, "groupby": ["tag_ids"]}, "invalid", "add up")

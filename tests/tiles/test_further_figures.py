"""Further figures, pivots, kept groups, leaders and formulas, as tiles ask for them."""

from odoo.exceptions import ValidationError
from odoo.tests import freeze_time, tagged

from ..engine.engine_case import SalesEngineCase
from .test_reading import figure_of

REVENUE, ORDERS, AVERAGE = (
    {"indicator": f"sale.{it}"} for it in ("revenue", "orders", "average_order")
)
BY_CUSTOMER = {**REVENUE, "groupby": ["customer_id"]}
LOST = [["value", "=", 0], ["previous", ">", 0]]


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
@freeze_time("2026-03-15 12:00:00")
class TestFurtherFigures(SalesEngineCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.seller = cls.make_user("seller", "sales_team.group_sale_salesman", tz="Asia/Tokyo")
        names = ("Ash", "Birch", "Cedar", "Dogwood")
        ash, birch, cedar, dogwood = cls.env["res.partner"].create([{"name": it} for it in names])
        cls.ash = ash
        for customer, day, amount, user in [
            (ash, "03-02", 600, cls.seller),
            (ash, "03-10", 200, False),
            (birch, "03-10", 500, cls.user),
            (ash, "02-03", 100, cls.seller),
            (birch, "02-12", 900, cls.user),
            (cedar, "02-25", 70, cls.seller),
        ]:
            values = {"partner_id": customer.id, "user_id": user and user.id, "state": "sale"}
            cls.order(amount, at=f"2026-{day} 12:00:00", **values)
        cls.order(40, at="2026-03-11 12:00:00", partner_id=dogwood.id)

    def tile(self, *args, user=None, **keys):
        return self.figure(figure_of(*args, **keys), user)

    def test_columns_of_indicators_queries_and_formulas(self):
        drafts = {"model": "sale.order", "domain": "[('state', '=', 'draft')]"}
        measures = [
            {"query": ORDERS},
            {"formula": "A / b", "label": "Mean"},
            {"query": {**drafts, "groupby": ["partner_id"]}, "label": "Drafts"},
            {"formula": "c * 2"},
        ]
        result = self.tile("table", BY_CUSTOMER, {"measures": measures})
        self.assertRows(result, [("Ash", 800), ("Birch", 500), ("Dogwood", 0)])
        self.assertEqual(
            [(it["measure"]["label"], it["values"], it["value"]) for it in result["also"][:3]],
            [
                ("Orders", [2, 1, 0], 3),
                ("Mean", [400, 500, None], 433.33),
                ("Drafts", [0, 0, 1], 1),
            ],
        )
        self.assertEqual(result["also"][3]["values"], [800, 1000, None])

    def test_a_column_follows_filters_and_the_tiles_own_period(self):
        ash = {"domains": {"@dimension": [["customer_id", "=", self.ash.id]]}}
        query = {**REVENUE, "groupby": ["date:month"], "period": "this_quarter"}
        result = self.tile("bar", query, {"measures": [{"query": AVERAGE}]}, filters=[ash])
        self.assertEqual(result["also"][0]["values"], [None, 100, 400])
        self.assertEqual(result["asked"]["filters"], [[0], [0]])

    def test_a_tile_listens_to_the_records_of_its_further_figures(self):
        query = figure_of("kpi", ORDERS, {"measures": [{"query": {"indicator": "sale.quantity"}}]})
        self.assertIn("sale.report", self.figure(query, owlboard_live=True)["sources"])

    def test_a_column_has_the_tiles_filter_unless_it_has_its_own(self):
        query = {**BY_CUSTOMER, "domain": f"[('user_id', '=', {self.seller.id})]"}
        measures = [{"query": ORDERS}, {"query": {**ORDERS, "domain": "[]"}}]
        result = self.tile("table", query, {"measures": measures})
        self.assertEqual([column["value"] for column in result["also"]], [1, 3])
        other = {"measures": [{"query": {"model": "res.partner"}}]}
        self.assertRefused(figure_of("kpi", query, other), "invalid", "a filter of its own")

    def test_a_compared_chart_has_the_groups_that_fell_to_nothing(self):
        result = self.tile(
            "bar", BY_CUSTOMER, {"compare": True}, compare="previous_period", period="last_30_days"
        )
        self.assertEqual(sum(row["previous"] for row in result["rows"]), result["previous"])
        march = {"from": "2026-03-01", "to": "2026-03-14"}
        self.assertRows(
            self.tile("bar", BY_CUSTOMER, {"compare": True}, period=march),
            [("Ash", 800), ("Birch", 500), ("Cedar", 0)],
        )

    def test_a_further_figure_can_rank_the_rows(self):
        options = {"measures": [{"query": AVERAGE, "ranks": True}]}
        self.assertRows(self.tile("bar", {**BY_CUSTOMER, "limit": 1}, options), [("Birch", 500)])

    def test_a_running_total_stops_at_today(self):
        query = {**REVENUE, "groupby": ["date:month"], "running": "period"}
        rows = self.tile("line", query, period="this_year")["rows"]
        self.assertEqual([row.get("so_far") for row in rows[1:4]], [None, True, None])

    def test_a_split_bucket_is_compared_as_its_bar_was(self):
        february = {"groupby": "__period:month", "key": "2026-02-01"}
        query = {**BY_CUSTOMER, "period": "last_12_months"}
        filters = [{"domains": {}, "groups": {"*": february}}]
        result = self.tile("bar", query, {"compare": True}, filters=filters)
        self.assertEqual(result["previous_period"], {"from": "2025-02-01", "to": "2025-02-28"})

    def test_sorting_by_a_column_chooses_the_rows(self):
        query = {**BY_CUSTOMER, "limit": 1, "order": "also.0 desc"}
        result = self.tile("table", query, {"measures": [{"query": AVERAGE}]})
        self.assertRows(result, [("Birch", 500)])
        self.assertEqual((result["others"], result["also"][0]["others"]), (800, 400))

    def test_rows_follow_the_boards_comparison(self):
        def previous(**scope):
            query = {**BY_CUSTOMER, "order": "change desc"}
            result = self.tile("leaderboard", query, {"compare": True}, **scope)
            return [row.get("previous") for row in result["rows"]]

        self.assertEqual(previous(), [100, 900])
        self.assertEqual(previous(compare="previous_year"), [0, 0])
        self.assertEqual(previous(compare="none"), [None, None])
        self.assertEqual(previous(period="all_time"), [None, None, None])

    def test_lost_customers_had_some_in_all_of_last_month(self):
        for user in (self.user, self.seller):
            result = self.tile("table", {**BY_CUSTOMER, "having": LOST}, compare="none", user=user)
            [row] = result["rows"]
            self.assertEqual((row["labels"], row["previous"], result["kept"]), (["Cedar"], 70, 1))
        query = figure_of("table", {**BY_CUSTOMER, "having": LOST}, period="all_time")
        self.assertRefused(query, "invalid", "needs a period")

    def test_subtotals_of_a_ratio_are_not_added_up(self):
        query = {**AVERAGE, "groupby": ["date:month", "customer_id"], "period": "this_quarter"}
        main, down, across = (
            self.tile("table", query, {"pivot": True}, name) for name in ("main", "down", "across")
        )
        self.assertEqual([it["dimension"] for it in main["levels"]], ["customer_id", "date"])
        self.assertRows(down, [("Birch", 700), ("Ash", 300), ("Cedar", 70)])
        self.assertEqual([row["value"] for row in across["rows"]], [None, 356.67, 433.33])
        self.assertEqual(main["value"], 395)

    def test_a_cut_pivot_has_the_cells_of_its_rows(self):
        query = {**REVENUE, "groupby": ["customer_id", "user_id"], "limit": 1}
        main, down = (self.tile("table", query, {"pivot": True}, it) for it in ("main", "down"))
        self.assertRows(down, [("Ash", 800)])
        self.assertRows(main, [("Ash", "Seller", 600), ("Ash", "Manager", 0), ("Ash", "None", 200)])

    def test_a_leader_has_none_of_the_totals_abilities(self):
        result = self.tile("kpi", REVENUE, {"top": "user_id"})
        self.assertEqual(
            (result["rows"][0]["labels"], result["tile"]["abilities"]), (["Seller"], [])
        )

    def test_a_second_figure(self):
        result = self.tile("kpi", REVENUE, {"measures": [{"query": ORDERS}]})
        self.assertEqual((result["value"], result["previous"]), (1300, 1000))
        self.assertEqual(result["also"][0]["value"], 3)

    def test_gauges_and_lights_take_a_formula(self):
        queries = {"b": {"indicator": "sale.quotations"}}
        options = {"calculation": "a / b", "inputs": queries, "format": "percent"}
        gauge = self.tile("gauge", ORDERS, {**options, "target": 0.9})
        self.assertEqual((gauge["value"], gauge["measure"]["unit"]), (0.75, "ratio"))
        light = self.tile("light", ORDERS, {**options, "amber": 0.8, "red": 0.5, "good": "up"})
        self.assertEqual(light["tile"]["verdict"]["tone"], "fair")

    def test_new_figures_share_their_passes(self):
        def scans(options):
            queries = [figure_of("kpi", REVENUE), figure_of("table", BY_CUSTOMER, options)]
            return sum(it.startswith("WITH cells") for it in self.statements_of(queries))

        measures = [{"query": ORDERS}, {"query": AVERAGE}]
        self.assertEqual(scans({"compare": True}), scans({}))
        self.assertEqual(scans({"compare": True, "measures": measures}), scans({}))

    def test_what_cannot_be_computed_is_not_saved(self):
        board = self.env["owlboard.board"].create({"name": "Board"})
        for kind, keys, options, cause in [
            ("table", {}, {"measures": [{"formula": "a / c"}]}, "“c”"),
            ("table", {}, {"measures": [{"formula": "b"}]}, "“b”"),
            ("table", {}, {"measures": [{"formula": "2"}]}, "uses no figure"),
            ("bar", {}, {"measures": [{"label": "Bare"}]}, "needs a measure"),
            ("bar", {}, {"measures": [{"query": ORDERS, "colour": 1}]}, "colour"),
            ("table", {"having": [["value", "like", 1]]}, {}, "like"),
            ("kpi", {}, {"top": ["user_id"]}, "“top”"),
            ("gauge", {}, {"calculation": "a / b", "target": 1}, "“b”"),
        ]:
            values = {"name": "Tile", "kind": kind, "query": BY_CUSTOMER | keys, "options": options}
            if kind == "gauge":
                values["query"] = REVENUE
            with self.subTest(cause), self.assertRaisesRegex(ValidationError, cause):
                self.env["owlboard.tile"].create({**values, "board_id": board.id})

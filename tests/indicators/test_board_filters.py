from odoo.tests import tagged

from ..engine.engine_case import SalesEngineCase

DIMENSIONS = "owlboard.indicator"


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestDimensionFilters(SalesEngineCase):
    def setUp(self):
        super().setUp()
        self.user.group_ids |= self.env.ref("account.group_account_invoice")
        self.boards = self.viewer()["owlboard.board"]
        self.sales = self.env.ref("web_owlboard.board_sales").with_env(self.boards.env)

    def filtered(self, tiles, model, field, values):
        choice = {"model": model, "field": field, "values": values}
        [found] = self.boards.resolve_filters([choice], tiles._models(), tiles._indicator_keys())
        scope = {"period": "all_time", "filters": [found]}
        results = self.evaluate([tile._figure("main", scope) for tile in tiles])
        return dict(zip(tiles.mapped("name"), results, strict=True))

    def test_a_product_narrows_the_whole_sales_board(self):
        lamp = self.env["product.product"].create({"name": "Lamp"})
        order = self.order(100, state="sale")
        order.order_line.create(
            {"order_id": order.id, "product_id": lamp.id, "price_unit": 30, "tax_ids": False}
        )
        self.order(500, state="sale")
        for model in (DIMENSIONS, "sale.report"):
            # These figures have no period, which a tile that keeps groups by their past needs.
            tiles = self.sales.tile_ids.filtered(lambda tile: "having" not in tile.query)
            results = self.filtered(tiles, model, "product_id", lamp.ids)
            missed = [name for name, it in results.items() if [] in it["asked"]["filters"]]
            self.assertEqual(missed, [])
            names = (
                "Revenue (untaxed)",
                "Top customers",
                "Average order",
                "Orders",
                "Open quotations",
            )
            self.assertEqual([results[name]["value"] for name in names], [30, 30, 30, 1, 0])

    def test_a_customer_reaches_plain_tiles_and_is_no_vendor(self):
        queries = {
            "invoiced": {"indicator": "account.invoiced"},
            "bills": {"indicator": "account.billed"},
            "orders": {"model": "sale.order"},
            "countries": {"model": "res.country"},
        }
        tiles = [(0, 0, {"name": name, "query": query}) for name, query in queries.items()]
        board = self.boards.create({"name": "Mixed", "tile_ids": tiles})
        self.order(1)
        self.order(2, partner_id=self.user.partner_id.id)
        results = self.filtered(board.tile_ids, DIMENSIONS, "customer_id", self.customer.ids)
        self.assertEqual(
            [name for name, it in results.items() if it["asked"]["filters"][0]],
            ["invoiced", "orders"],
        )
        self.assertEqual(results["orders"]["value"], 1)

    def test_a_filter_on_a_field_still_reaches_indicators(self):
        self.order(100, state="sale", origin="Fair")
        self.order(500, state="sale")
        results = self.filtered(self.sales.tile_ids, "sale.order", "origin", ["Fair"])
        self.assertEqual(
            [results[name]["value"] for name in ("Revenue (untaxed)", "Top products")], [100, 100]
        )

    def test_the_menu_has_business_words_first_and_none_twice(self):
        definition = self.sales._definition()
        offers = self.boards.offered_filters(definition["models"], definition["indicators"])
        labels = [it["label"] for it in offers]
        self.assertEqual(labels[:4], ["Customer", "Product", "Category", "Salesperson"])
        self.assertEqual((labels.count("Customer"), labels.count("Salesperson")), (1, 1))

    def test_optional_tiles_leave_no_hole_for_those_who_cannot_read_them(self):
        plain = self.make_user("outsider", "base.group_user")
        board = self.env.ref("web_owlboard.board_my_work")
        tiles = self.viewer(plain)["owlboard.board"].read_dashboard(board.id)["board"]["tiles"]
        self.assertNotIn("My revenue", [tile["name"] for tile in tiles])
        for y in {tile["y"] for tile in tiles}:
            self.assertEqual(sum(tile["w"] for tile in tiles if tile["y"] == y), 12)

from odoo.tests import tagged

from ..engine.engine_case import SalesEngineCase

BOARD = "web_owlboard.board_contact"


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestPlacedInApps(SalesEngineCase):
    def choose(self, value):
        self.env["res.config.settings"].create({"owlboard_contact_page": value}).set_values()
        self.assertEqual(self.env["res.config.settings"].create({}).owlboard_contact_page, value)

    def has_page(self, user=None):
        return "Sales and Invoices" in self.viewer(user)["res.partner"].get_view()["arch"]

    def boards(self):
        return [it["name"] for it in self.viewer()["owlboard.board"].read_dashboard()["boards"]]

    def test_it_is_off_until_chosen_and_can_be_turned_off_again(self):
        settings = self.env["res.config.settings"].create({})
        self.assertTrue(settings.owlboard_offers_contact_page)
        settings.set_values()
        self.assertFalse(self.env.ref(BOARD, raise_if_not_found=False) or self.has_page())
        self.choose(True)
        self.assertTrue(self.has_page())
        self.assertFalse(self.has_page(self.make_user("storeman", "stock.group_stock_user")))
        self.env.ref(BOARD).tile_ids[0].name = "Ours"
        self.choose(False)
        self.assertFalse(self.has_page())
        self.assertNotIn("Sales and Invoices", self.boards())
        self.env["owlboard.preset"]._install_available()
        self.assertFalse(self.has_page())
        self.choose(True)
        self.assertEqual(self.env.ref(BOARD).tile_ids[0].name, "Ours")

    def test_the_places_that_a_sales_manager_is_offered(self):
        self.user.group_ids += self.env.ref("web_owlboard.group_manager")

        def labels(name, kind):
            offers = self.viewer().ref(f"web_owlboard.board_{name}").read_places()["offers"]
            return [it["label"] for it in offers if it["kind"] == kind]

        pages = labels("sales", "page")
        self.assertEqual([it for it in pages if "Contact" in it], ["Contact (Customer)"])
        self.assertLessEqual({"Product", "Sales Team"}, set(pages))
        self.assertEqual([it for it in pages if "Alias" in it or "Currency" in it], [])
        self.assertIn("Sales / Orders / Orders", labels("sales", "figures"))
        self.user.group_ids += self.env.ref("stock.group_stock_user")
        self.assertIn("Receipts", labels("inventory", "figures"))

    def test_a_deleted_board_is_made_again(self):
        self.choose(True)
        self.env.ref(BOARD).unlink()
        self.assertFalse(self.env["res.config.settings"].create({}).owlboard_contact_page)
        self.choose(True)
        self.assertTrue(self.has_page())

    def test_every_tile_is_of_the_contact(self):
        self.choose(True)
        ours, other = self.env["res.partner"].create([{"name": "Ours"}, {"name": "Other"}])
        for partner, amount, state in (
            (ours, 100, "sale"),
            (ours, 7, "draft"),
            (other, 50, "sale"),
        ):
            self.order(amount, partner_id=partner.id, state=state)
        board = self.env.ref(BOARD)
        self.assertEqual(board._untied_tiles("res.partner", None), {})
        scope = {"period": "all_time", "record": {"model": "res.partner", "id": ours.id}}
        figures = [{**it._figure("total"), "scope": scope} for it in board.tile_ids[:3]]
        self.assertEqual([it["value"] for it in self.evaluate(figures)], [100, 1, 7])

from odoo.fields import Command
from odoo.tests import tagged

from ...models.placements.caveats import caveats
from .placement_case import PlacementCase

CONTACTS = {"model": "res.partner"}
OURS = [["ref", "=", "club"]]


@tagged("post_install", "-at_install")
class TestPlacedFigures(PlacementCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.env["res.partner"].create(
            [
                {"name": "Ann", "ref": "club", "color": 1},
                {"name": "Bob", "ref": "club", "color": 2},
                {"name": "Old", "ref": "club", "color": 4, "active": False},
                {"name": "Far", "ref": "club", "color": 8, "company_id": cls.other_company.id},
            ]
        )

    def values(self, domain, **more):
        return {name: it["value"] for name, it in self.figures(domain, **more).items()}

    def test_they_are_on_the_chosen_screen_for_those_who_have_the_board(self):
        placement = self.place("figures", "Club / Members")
        self.assertTrue(self.has_figures(self.members))
        self.assertTrue(self.has_figures(self.members, view_type="kanban"))
        self.assertFalse(self.has_figures(self.guests))
        self.assertEqual(self.values(OURS, action=self.guests), {})
        for user in (self.outsider, self.portal):
            self.assertFalse(self.has_figures(self.members, user))
            self.assertEqual(self.values(OURS, user=user), {})
        self.board.active = False
        self.assertFalse(self.has_figures(self.members))
        self.board.active = True
        self.board.remove_place(placement.id)
        self.assertFalse(self.has_figures(self.members))
        self.place("figures", "Contact: every list and kanban")
        self.assertTrue(self.has_figures(self.guests))

    def test_they_count_what_the_search_finds_as_the_viewer(self):
        board = self.board_with(
            {"name": "Sum", "query": {**CONTACTS, "measure": "color:sum"}},
            {"name": "New", "query": {"indicator": "contact.new"}, "x": 3},
        )
        board.period = "last_year"
        self.place("figures", "Club / Members", board)
        self.assertEqual(self.values(OURS), {"Sum": 3, "New": 2})
        self.assertEqual(self.values([*OURS, ["name", "ilike", "bo"]]), {"Sum": 2, "New": 1})
        self.assertEqual(self.values([*OURS, ["active", "=", False]])["Sum"], 4)

    def test_each_says_where_it_counts_more_than_the_list_shows(self):
        everybody = {**CONTACTS, "domain": "[('active', 'in', [True, False])]"}
        board = self.board_with(
            {"name": "Plain", "query": CONTACTS},
            {"name": "Dated", "query": {**CONTACTS, "date_field": "create_date"}, "x": 3},
            {"name": "Archived", "query": everybody, "x": 6},
        )
        self.place("figures", "Club / Members", board)

        def words(search):
            placements = self.viewer()["owlboard.placement"]
            [placed] = placements.read_figures("res.partner", self.members.id, search)
            return [figure["caveats"] for figure in placed["figures"]]

        self.assertEqual(words(OURS), [[], ["All time"], ["with archived ones"]])
        chosen = [["active", "=", False], ["create_date", ">", "2020-01-01"]]
        self.assertEqual(words(chosen), [[], [], []])

    def test_a_period_narrows_them_further(self):
        board = self.board_with({"name": "New", "query": {"indicator": "contact.new"}})
        self.place("figures", "Club / Members", board, period="tomorrow")
        result = self.figures(OURS)["New"]
        self.assertEqual((result["value"], result["asked"]["query"]["period"]), (0, "tomorrow"))

    def test_what_cannot_follow_the_search_is_left_out(self):
        parts = {"a": CONTACTS, "b": {"model": "res.country"}}
        board = self.board_with(
            {"name": "Contacts", "query": CONTACTS},
            {"name": "Countries", "query": parts["b"]},
            {"name": "Mixed", "kind": "formula", "options": {"formula": "a/b", "queries": parts}},
            {"name": "Gauge", "kind": "gauge", "query": CONTACTS, "options": {"target": 5}},
            {"name": "Chart", "kind": "bar", "query": {**CONTACTS, "groupby": ["user_id"]}},
            {"name": "Empty"},
        )
        offer = self.offers("figures", board)["Club / Members"]
        self.assertEqual(offer["shown"], ("Contacts",))
        self.assertEqual(offer["left_out"], ("Countries", "Mixed", "Empty"))
        self.place("figures", "Club / Members", board)
        self.assertEqual(self.values(OURS), {"Contacts": 2})

    def test_lines_follow_the_search_of_their_records(self):
        self.env["res.partner"].search([*OURS, ("name", "=", "Ann")]).bank_ids = [
            Command.create({"acc_number": number}) for number in ("1", "2", "3")
        ]
        board = self.board_with({"name": "Accounts", "query": {"model": "res.partner.bank"}})
        self.place("figures", "Club / Members", board)
        self.assertEqual(self.values(OURS), {"Accounts": 3})
        self.assertEqual(self.values([*OURS, ["name", "=", "Bob"]]), {"Accounts": 0})

    def test_a_search_that_cannot_be_computed_says_why(self):
        self.place("figures", "Club / Members")
        result = self.figures([["no_such_field", "=", 1]])["Contacts"]
        self.assertIn("no_such_field", result["error"]["message"])

    def test_more_figures_take_no_more_statements(self):
        self.place("figures", "Club / Members")

        def cost():
            placements = self.viewer(owlboard_fresh=True)["owlboard.placement"]
            for _warming in range(3):
                self.env.invalidate_all()
                with self.statements() as seen:
                    placements.read_figures("res.partner", self.members.id, OURS)
            return len(seen)

        def add_figures(aggregator):
            queries = ({"indicator": "contact.new"}, {**CONTACTS, "measure": f"color:{aggregator}"})
            self.board.tile_ids = [Command.create({"name": "More", "query": it}) for it in queries]

        add_figures("sum")
        before = cost()
        add_figures("max")
        add_figures("min")
        self.assertEqual(cost(), before)

    def test_other_screens_cost_no_statement(self):
        self.place("figures", "Club / Members")
        for view_type, model in (("list", "res.country"), ("form", "res.partner")):
            self.arch(view_type, model=model)
            with self.statements() as seen:
                self.arch(view_type, model=model)
            self.assertEqual([it for it in seen if "owlboard" in it], [])

    def test_they_leave_with_their_screen(self):
        placement = self.place("figures", "Club / Members")
        self.members.unlink()
        self.assertFalse(placement.exists())
        self.assertFalse(self.has_figures(self.guests))


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestSearchOnLines(PlacementCase):
    def test_revenue_says_that_it_is_of_whole_orders(self):
        library = self.env["owlboard.indicator"]._library()
        search = [["order_line.product_id", "ilike", "chair"]]
        found = [
            list(caveats(library, {"indicator": key}, self.env["sale.order"], search, "this_year"))
            for key in ("sale.revenue", "sale.orders")
        ]
        self.assertEqual(found, [["with all their lines"], []])

from datetime import timedelta

from odoo import fields
from odoo.tests import HttpCase, tagged

from ..boards.test_tour_sales import zone_at
from .library_case import LibraryCase


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestTourLibrary(LibraryCase, HttpCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.user.tz = zone_at(12)
        cls.emma = cls.book("Emma", cls.authors[1], fees=[2, 3], copies=4)
        cls.book("Beowulf")
        cls.emma.loan_ids[0].date = fields.Date.today() - timedelta(days=60)
        elsewhere = cls.loan_values(book_id=cls.emma.id, company_id=cls.other_company.id, fee=99)
        cls.env["library.loan"].create({**elsewhere, "state": "returned"})

    def test_widgets(self):
        self.start_tour("/odoo/books", "owlboard_widgets", login=self.user.login)
        self.assertRecordValues(self.emma, [{"color": 4, "copies_out": 3}])

    def test_tiles_in_views(self):
        self.start_tour("/odoo/books", "owlboard_tiles_in_views", login=self.user.login)

    def test_dashboard_view(self):
        self.start_tour("/odoo/loans", "owlboard_dashboard_view", login=self.user.login)

    def test_dashboard_view_of_an_older_odoo_follows_the_search(self):
        beowulf = self.env["library.book"].search(
            [("name", "=", "Beowulf"), ("id", ">", self.emma.id)]
        )
        self.env["library.loan"].create(self.loan_values(book_id=beowulf.id, fee=7, state="lost"))
        arch = """<data>
            <xpath expr="." position="attributes">
                <attribute name="js_class">gone</attribute>
            </xpath>
            <formula name="share" position="after">
                <aggregate name="spread" field="fee" group_operator="stddev"/>
                <aggregate name="states" field="state" group_operator="array_agg"/>
                <widget name="web_ribbon" title="Old"/>
            </formula>
        </data>"""
        parent = self.env.ref("owlboard_library.loan_view_dashboard")
        parent.create({"model": parent.model, "inherit_id": parent.id, "arch": arch})
        self.start_tour("/odoo/loans", "owlboard_dashboard_search", login=self.user.login)

    def test_m2m_group_view_has_colours_as_the_first_screen(self):
        self.emma.color = 1
        url = "/odoo/books?view_type=m2m_group"
        self.start_tour(url, "owlboard_m2m_colors", login=self.user.login)

    def test_m2m_group_view(self):
        self.start_tour("/odoo/books", "owlboard_m2m_group", login=self.user.login)
        self.assertEqual(self.authors[1].book_ids.mapped("name"), ["Emma", "Persuasion"])

    def test_tile_kinds_of_another_addon(self):
        self.env["library.review"].create({"book_id": self.emma.id, "rating": 5, "text": "Witty"})
        board = self.viewer()["owlboard.board"].create({"name": "Kinds"})
        plain = {
            "kind": "plain",
            "query": {"model": "library.loan", "measure": "days:count_distinct"},
        }
        for values in (plain, {"kind": "latest_review", "x": 3}):
            board.tile_ids.create({"name": "Tile", "board_id": board.id, **values})
        self.browser_js(
            f"/odoo/owlboard/{board.id}",
            "console.log('test successful')",
            ready="/As of now\\s+1\\s+Tile\\s+Witty/.test(document.body.innerText)",
            login=self.user.login,
        )

    def test_mixin_gives_cues_without_a_chatter(self):
        loan = self.emma.loan_ids.sorted("date")[0].with_user(self.user)
        loan.renewals = 2
        [row] = loan.read(["owlboard_cues"])
        cues = row["owlboard_cues"]
        self.assertEqual((cues["color"], cues["counters"][0]["count"]), ("red", 2))

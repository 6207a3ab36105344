from ast import literal_eval

from odoo.exceptions import ValidationError
from odoo.tests import Form, tagged

from .placement_case import PlacementCase

NAME = '<field name="name"/>'
PAGES = f'<notebook><page string="Own">{NAME}</page></notebook>'


@tagged("post_install", "-at_install")
class TestPlacedPages(PlacementCase):
    def form(self, inner, **values):
        values = {"model": "res.partner", "arch": f"<form>{inner}</form>", "priority": 99, **values}
        return self.env["ir.ui.view"].create(values)

    def test_it_is_the_last_page_for_those_who_have_the_board(self):
        views = self.env["ir.ui.view"].search_count([])
        placement = self.place("page", "Contact", title='"A" <b>&', period="this_year")
        page = self.arch("form").xpath("//sheet/notebook/page")[-1]
        self.assertEqual((page.get("string"), page.get("invisible")), ('"A" <b>&', "not id"))
        options = literal_eval(page.find("widget").get("options"))
        self.assertEqual(options, {"board": self.board.id, "period": "this_year"})
        self.assertEqual((self.pages(self.outsider), self.pages(self.portal)), ([], []))
        self.assertEqual(self.env["ir.ui.view"].search_count([]), views)
        with Form(self.viewer()["res.partner"].sudo()) as form:
            form.name = "Still a form"
        self.board.remove_place(placement.id)
        self.assertEqual(self.pages(), [])

    def test_it_leaves_with_its_board(self):
        self.place("page", "Contact")
        self.assertEqual(self.pages(), ["Pulse"])
        self.board.active = False
        self.assertEqual(self.pages(), [])
        self.board.active = True
        self.board.unlink()
        self.assertEqual(self.pages(), [])

    def test_forms_of_every_shape(self):
        self.place("page", "Contact")
        lines = f'<field name="child_ids"><form><sheet>{PAGES}</sheet></form></field>'
        for inner, path in {
            f"<sheet>{PAGES}</sheet>": "/form/sheet/notebook/page[2]",
            PAGES: "/form/notebook/page[2]",
            f"<sheet>{NAME}</sheet><chatter/>": "/form/sheet/notebook/page",
            f"<sheet>{lines}</sheet>": "/form/sheet/notebook/page",
            f'<sheet><div invisible="name">{PAGES}</div></sheet>': "/form/sheet/notebook/page",
            f"<group>{NAME}</group>": None,  # as for quick creation
        }.items():
            with self.subTest(inner):
                arch = self.arch("form", view=self.form(inner))
                pages = arch.xpath("//page[widget/@name='owlboard_board']")
                paths = [arch.getroottree().getpath(it) for it in pages]
                self.assertEqual(paths, [path] if path else [])

    def test_the_main_form_takes_it_whatever_its_shape(self):
        self.place("page", "Contact")
        self.form(f"{NAME}<footer/>", priority=0)
        self.assertEqual([it.tag for it in self.arch("form")], ["field", "notebook", "footer"])

    def test_a_board_with_no_tile_for_the_user_is_no_page(self):
        self.place("page", "Contact")
        self.board.tile_ids.write({"query": {"model": "ir.cron"}, "options": {"optional": True}})
        self.assertEqual(self.pages(), [])

    def test_the_offer_names_the_tiles_that_would_be_left_out(self):
        board = self.board_with(
            {"name": "Contacts", "query": {"model": "res.partner"}},
            {"name": "Languages", "query": {"model": "res.lang"}},
        )
        offer = self.offers("page", board)["Contact"]
        self.assertEqual((offer["shown"], offer["left_out"]), (("Contacts",), ("Languages",)))
        self.assertEqual([it for it in self.offers("page", board) if "." in it], [])

    def test_a_wrong_link_is_named_with_the_nearest(self):
        model = self.env["ir.model"]._get_id("res.users")
        values = {"kind": "page", "board_id": self.board.id, "model_id": model, "link": "usr_id"}
        with self.assertRaisesRegex(ValidationError, "mean “user_id”"):
            self.env["owlboard.placement"].create(values)

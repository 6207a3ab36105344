from lxml import etree

from odoo.tests import tagged

from ..live.live_case import LiveCase


@tagged("post_install", "-at_install")
class TestTilesInViews(LiveCase):
    def view(self, inside, root="form"):
        arch = f"<{root}>{inside}</{root}>"
        view = self.env["ir.ui.view"].create({"model": "res.partner", "arch": arch, "priority": 99})
        self.end_transaction()
        return view

    def tile(self, **options):
        return f'<widget name="owlboard_tile" options="{options}"/>'

    def served(self, view, lang="en_US"):
        arch = self.env["res.partner"].with_context(lang=lang).get_view(view.id)["arch"]
        return etree.fromstring(arch)

    def test_model_of_a_tile_signals_its_changes(self):
        with self.assert_signals():
            self.env["res.bank"].create({"name": "Unseen"})
        self.view(self.tile(model="res.bank", link=False))
        with self.assert_signals("res.bank"):
            self.env["res.bank"].create({"name": "Seen"})

    def test_watched_models_follow_the_arch(self):
        view = self.view("")
        view.arch = f"<form>{self.tile(model='res.bank', groupby='country', link=False)}</form>"
        self.end_transaction()
        self.assertEqual(self.watched(), {"res.bank", "res.country"})
        view.active = False
        self.watch("res.lang")
        self.assertEqual(self.watched(), {"res.lang"})
        view.active = True
        self.end_transaction()
        self.assertIn("res.bank", self.watched())

    def test_indicator_of_a_tile_is_watched(self):
        self.view(self.tile(indicator="contact.new"))
        self.assertIn("res.partner", self.watched())

    def test_title_by_default(self):
        tiles = [
            self.tile(indicator="contact.new"),
            self.tile(model="res.partner.bank"),
            self.tile(model="res.partner", measure="color:sum"),
        ]
        titles = self.served(self.view("".join(tiles))).xpath("//widget/@owlboard_title")
        name = self.env["owlboard.indicator"].search([("key", "=", "contact.new")]).name
        self.assertEqual(titles, [name, "Bank Accounts", "Color Index"])

    def test_title_and_text_of_a_link_are_translated(self):
        self.env["res.lang"]._activate_lang("fr_FR")
        tile = self.tile(indicator="contact.new").replace("<widget", '<widget title="Newcomers"')
        link = '<field name="website" widget="owlboard_link" text="Visit"/>'
        terms = {"Newcomers": "Nouveaux", "Visit": "Visiter", "Other": "Autre"}
        for view, path, expected in [
            (self.view(tile), "//@title", "Nouveaux"),
            (self.view(link), "//@text", "Visiter"),
            (self.view(link, "list"), "//@text", "Visiter"),
            (self.view('<field name="name" text="Other"/>'), "//@text", "Other"),
        ]:
            view.update_field_translations("arch_db", {"fr_FR": terms})
            self.assertEqual(self.served(view, "fr_FR").xpath(path), [expected])

from odoo.tests import HttpCase, tagged

from .favorite_case import AppsFavoriteCase


class TourCase(AppsFavoriteCase, HttpCase):
    def tour(self, url, name):
        self.start_tour(url, f"owlboard_favorite_{name}", login=self.user.login, timeout=180)


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestTourFavorites(TourCase):
    def test_product_and_delivery_open_where_they_were_starred(self):
        product = self.make("product.template", name="Perch")
        self.delivery()
        self.tour(f"/odoo/action-purchase.product_normal_action_puchased/{product.id}", "places")

    def test_new_after_an_invoice_is_an_invoice(self):
        self.star(self.invoice())
        self.tour("/odoo/crm", "new")

    def test_back_and_forward_keep_each_pages_app(self):
        # No menu has the action of a project's tasks.
        self.star([self.order(), self.task()])
        self.tour("/odoo/crm", "history")

    def test_pipeline_follows_the_dialog(self):
        self.star(self.lead())
        self.tour("/odoo/crm", "dialog")


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestTourFavoritesOnPhone(TourCase):
    browser_size = "375x667"
    touch_enabled = True

    def test_star_can_be_seen(self):
        self.tour(f"/odoo/crm/{self.lead().id}", "phone")

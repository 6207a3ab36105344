from odoo.tests import HttpCase, tagged

from .library_case import LibraryCase


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestTourReadingRoom(LibraryCase, HttpCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        tag = cls.env["library.tag"].create({"name": "007"})
        cls.emma = cls.book("Emma", cls.authors[1], slug="a/b é", tag_ids=tag.ids)
        for number in range(7):
            cls.book(f"Book {number}")

    def test_back_forward_and_reload(self):
        self.start_tour("/odoo/reading-room", "owlboard_reading_room", login=self.user.login)
        self.assertEqual((self.emma.slug, self.emma.review_ids.rating), ("emma", 4))

    def test_figures_from_the_api(self):
        dune = self.book("Dune", fees=(10, 20, 30), slug="dune")
        dune.loan_ids[0].state = "lost"
        self.book("Ulysses", fees=(40,))
        self.start_tour(
            "/odoo/reading-room", "owlboard_reading_room_figures", login=self.user.login
        )

    def test_deep_link_to_a_guarded_page(self):
        self.user.group_ids -= self.librarians
        url = "/odoo/reading-room?route=/books/book-1/edit"
        self.start_tour(url, "owlboard_reading_room_guard", login=self.user.login)

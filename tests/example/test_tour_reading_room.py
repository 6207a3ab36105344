from odoo.tests import HttpCase, tagged

from .library_case import LibraryCase


class ReadingRoomCase(LibraryCase, HttpCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        tag = cls.env["library.tag"].create({"name": "007"})
        cls.emma = cls.book("Emma", cls.authors[1], slug="a/b é", tag_ids=tag.ids)
        for number in range(7):
            cls.book(f"Book {number}")

    def tour(self, name):
        self.start_tour("/odoo/reading-room", name, login=self.user.login, timeout=300)

    def scroll_through_tall_books(self):
        # In the page itself, so that it holds from the start of a reload.
        style = "<style>.o_room_page article { min-height: 1500px }</style>"
        self.env["ir.ui.view"].create(
            {
                "name": "Tall books",
                "type": "qweb",
                "inherit_id": self.env.ref("web.layout").id,
                "arch": f'<xpath expr="//head" position="inside">{style}</xpath>',
            }
        )
        self.tour("owlboard_reading_room_scroll")

    def walk(self, seed):
        self.start_tour(
            "/odoo/reading-room",
            "owlboard_history_walk",
            login=self.user.login,
            cookies={"owlboard_history_walk": str(seed)},
            timeout=300,
        )


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestTourReadingRoomOnPhone(ReadingRoomCase):
    browser_size = "375x667"

    def test_back_restores_the_scroll(self):
        self.scroll_through_tall_books()

    def test_history_agrees_with_its_model(self):
        self.walk(seed=2)


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestTourReadingRoom(ReadingRoomCase):
    def test_back_restores_the_scroll(self):
        self.scroll_through_tall_books()

    def test_history_agrees_with_its_model(self):
        self.walk(seed=1)

    def test_a_cancelled_back_keeps_the_history(self):
        self.tour("owlboard_reading_room_stay")
        book = self.env["library.book"].search([("name", "=", "Book 1")])
        self.assertEqual(book.year, 1815)

    def test_back_forward_and_reload(self):
        self.tour("owlboard_reading_room")
        self.assertEqual((self.emma.slug, self.emma.review_ids.rating), ("emma", 4))

    def test_figures_from_the_api(self):
        dune = self.book("Dune", fees=(10, 20, 30), slug="dune")
        dune.loan_ids[0].state = "lost"
        self.book("Ulysses", fees=(40,))
        self.tour("owlboard_reading_room_figures")

    def test_deep_link_to_a_guarded_page(self):
        self.user.group_ids -= self.librarians
        url = "/odoo/reading-room?route=/books/book-1/edit"
        self.start_tour(url, "owlboard_reading_room_guard", login=self.user.login)

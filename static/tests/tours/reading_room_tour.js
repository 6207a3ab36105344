// Generated from src/tours/reading_room_tour.ts by build.mjs. Do not edit.
import { registry } from "@web/core/registry";
const click = (trigger) => ({ trigger, run: "click" });
const sees = (trigger) => ({ trigger });
const type = (name, text) => ({ trigger: "[name=".concat(name, "]"), run: "edit ".concat(text) });
const books = (count) => sees(".o_room_book:count(".concat(count, ")"));
const heading = (text) => sees(".o_room_page h1:text(".concat(text, ")"));
const walk = (steps, trigger = "body") => ({ trigger, run: () => history.go(steps) });
const reload = { trigger: "body", run: () => location.reload(), expectUnloadPage: true };
const until = (what, holds, trigger = "body") => ({
  content: "Wait until ".concat(what),
  trigger,
  async run() {
    while (!holds()) {
      await new Promise(requestAnimationFrame);
    }
  }
});
const isAt = (route, title) => ({
  trigger: "body",
  run() {
    const found = [new URLSearchParams(location.search).get("route"), document.title];
    if (found[0] !== route || !found[1]?.endsWith(title)) {
      throw new Error("Expected ".concat(route, " and ").concat(title, ", found ").concat(found));
    }
  }
});
const tours = registry.category("web_tour.tours");
tours.add("owlboard_reading_room", {
  steps: () => [
    books(6),
    click(".o_room_pages a:text(2)"),
    books(2),
    click(".o_room_tags a:text(007)"),
    books(1),
    reload,
    sees(".o_room_tags a.active[aria-current=page]:text(007)"),
    click(".o_room_book a:text(Emma)"),
    heading("Emma"),
    isAt("/books/a%2Fb%20%C3%A9", "Emma"),
    click(".o_room_toggle"),
    type("rating", "9"),
    click("button:contains(Add review)"),
    sees(".o_room_error:contains(highest value is 5)"),
    type("rating", "4"),
    type("text", "<b>Good</b>"),
    click("button:contains(Add review)"),
    sees(".o_room_review:contains(<b>Good</b>)"),
    click(".o_room_page a:text(Ann)"),
    heading("Ann"),
    walk(-2),
    sees(".o_room_tags a.active:text(007)"),
    walk(1),
    heading("Emma"),
    click(".o_room_form"),
    sees(".o_form_view [name=name] input:value(Emma)"),
    reload,
    click(".o_form_view .breadcrumb-item a"),
    heading("Emma"),
    click(".o_room_edit"),
    type("slug", "book-1"),
    click("button:contains(Save):enabled"),
    sees(".o_room_error:contains(Another book)"),
    walk(-1),
    click(".modal button:contains(Stay here)"),
    sees("body:not(:has(.modal)) [name=slug]:value(book-1)"),
    until("at the editor's entry", () => location.search.includes("edit")),
    isAt("/books/a%2Fb%20%C3%A9/edit", "Edit Book"),
    type("slug", "emma"),
    click("button:contains(Save):enabled"),
    heading("Emma"),
    isAt("/books/emma", "Emma"),
    reload,
    click(".o_room_nav a:contains(Reading List):contains(1)"),
    books(1)
  ]
});
tours.add("owlboard_reading_room_guard", {
  steps: () => [
    heading("Book 1"),
    isAt("/books/book-1", "Book 1"),
    click(".o_room_nav a:contains(Catalogue)"),
    books(6),
    walk(-1),
    heading("Book 1")
  ]
});
tours.add("owlboard_reading_room_stay", {
  steps: () => [
    click(".o_room_book a:text(Book 1)"),
    click(".o_room_edit"),
    type("year", "1e3"),
    click("button:contains(Save):enabled"),
    sees(".o_room_error:contains(Enter a whole number)"),
    walk(-1),
    sees(".modal"),
    walk(-1, ".modal"),
    until("at the catalogue's entry", () => !location.search.includes("route"), ".modal"),
    click(".modal button:contains(Stay here)"),
    sees("body:not(:has(.modal)) [name=year]:value(1e3)"),
    until("at the editor's entry", () => location.search.includes("edit")),
    walk(-1),
    click(".modal button:contains(Discard)"),
    heading("Book 1"),
    walk(1),
    type("year", "1,815"),
    click("button:contains(Save):enabled"),
    sees(".o_room_page article:contains(1815)")
  ]
});
const scroller = () => document.querySelector(innerWidth < 768 ? ".o_action" : ".o_content");
const scrollTo = (top) => ({ trigger: "body", run: () => scroller()?.scroll(0, top) });
const isScrolledTo = (top) => until("at ".concat(top, "px"), () => scroller()?.scrollTop === top);
const follow = (trigger) => ({
  trigger,
  run({ anchor }) {
    anchor.focus({ preventScroll: true });
    anchor.click();
  }
});
tours.add("owlboard_reading_room_scroll", {
  steps: () => [
    books(6),
    scrollTo(400),
    follow(".o_room_book a:text(Book 1)"),
    sees(".o_room_page h1:text(Book 1):focus"),
    isScrolledTo(0),
    scrollTo(200),
    follow(".o_room_form"),
    // The server first builds the bundle of the form's widgets.
    { ...click("body:has(.o_form_view) .o_back_button"), timeout: 6e4 },
    heading("Book 1"),
    isScrolledTo(200),
    walk(-3),
    books(6),
    isScrolledTo(400),
    follow(".o_room_pages a:text(2)"),
    books(2),
    isScrolledTo(0),
    sees(".o_owlboard_app:focus"),
    scrollTo(300),
    reload,
    books(2),
    isScrolledTo(300),
    walk(-1),
    books(6),
    isScrolledTo(400),
    walk(1),
    books(2),
    isScrolledTo(300)
  ]
});
const figure = (tile, text) => sees(".o_owlboard_embedded_board [aria-label='".concat(tile, "'] .o_owlboard_value:text(").concat(text, ")"));
const hasLazyCode = () => odoo.loader.modules.has("@web_owlboard/tiles/tile_frame");
tours.add("owlboard_reading_room_figures", {
  steps: () => [
    {
      trigger: ".o_room_book",
      run() {
        if (hasLazyCode()) {
          throw new Error("Importing the API has loaded the lazy bundle");
        }
      }
    },
    click(".o_room_nav a:text(Figures)"),
    sees(".o_room_year:contains(100.00):contains(more often than Reader)"),
    sees("[aria-label='Loans by status'] canvas"),
    figure("Loans", "4"),
    click(".o_room_nav a:text(Catalogue)"),
    click(".o_room_pages a:text(2)"),
    click(".o_room_book a:text(Dune)"),
    click(".o_room_figures"),
    heading("Dune"),
    sees(".o_room_year:contains(60.00)"),
    figure("Loans", "3"),
    click(".o_room_all"),
    heading("The whole library"),
    figure("Loans", "4"),
    walk(-1),
    heading("Dune"),
    click(".o_owlboard_embedded_board [aria-label='Loans'] .o_owlboard_value:text(3)"),
    sees(".o_list_view .o_data_row:count(3)")
  ]
});

// Generated from src/tours/walk/history_walk.ts by build.mjs. Do not edit.
import { delay } from "@web/core/utils/concurrency";
import { router } from "@web_owlboard/navigation";
import { HistoryModel } from "@web_owlboard/../tests/tours/walk/history_model";
import { all, textOf } from "@web_owlboard/../tests/tours/walk/walker";
const { navigation } = window;
const PATIENCE = 5e4;
const SHORTEST_STEP = 500;
const LINKS = ".o_room_nav a:first-child, .o_room_pages a:last-child, .o_room_book h2 a,\n    .o_room_edit, .o_room_form, .o_room_editor a";
function placeOf(href) {
  const { pathname, searchParams } = new URL(href);
  const [, id] = pathname.split("/library.book/");
  return id ? "form ".concat(id) : searchParams.get("route") ?? "/";
}
const isForm = (place) => place.startsWith("form");
function placeOnScreen() {
  const has = (selector) => all(selector).length;
  const editor = all(".o_room_edit")[0];
  const book = all(".o_room_editor a")[0];
  const catalogue = { 6: "/", 2: "/?page=2" }[has(".o_room_book")];
  if (editor) {
    return placeOf(editor.href).replace("/edit", "");
  }
  if (has(".o_form_view")) {
    return placeOf(location.href);
  }
  return book ? "".concat(placeOf(book.href), "/edit") : catalogue;
}
function scroller() {
  return all(innerWidth < 768 ? ".o_owlboard_app" : ".o_owlboard_app .o_content")[0];
}
export class HistoryWalk {
  model = new HistoryModel();
  walker;
  /** The entries from before the walk. */
  base = navigation.currentEntry.index;
  verdict = true;
  isDirty = false;
  constructor(walker) {
    this.walker = walker;
    router.beforeEach(() => this.verdict);
    const style = document.head.appendChild(document.createElement("style"));
    style.textContent = ".o_room_page article, .o_room_editor { min-height: 1500px }\n            .o_room_page { overflow-anchor: none }";
  }
  async step() {
    const { dice } = this.walker;
    const pace = delay(SHORTEST_STEP);
    if (isForm(this.model.shown.place)) {
      await this.leaveForm();
    } else {
      await this.useThePage();
      await (dice.oneIn(2) ? this.moveBehindSlowGuard() : this.moveFreely());
    }
    await this.expect(() => this.fault());
    await pace;
    await this.walker.pause();
    await this.expect(() => this.fault());
  }
  /** Until `fault` has nothing to tell. */
  async expect(fault) {
    const deadline = performance.now() + PATIENCE;
    for (let found = fault(); found; found = fault()) {
      if (performance.now() > deadline) {
        throw new Error("".concat(found, "\n").concat(this.walker.story));
      }
      await this.walker.pause();
    }
  }
  async useThePage() {
    const { dice, hands } = this.walker;
    const [field] = all(".o_room_editor [name=blurb]");
    if (field && !this.isDirty) {
      this.walker.note("Type");
      await hands.edit(dice.word(), field);
      field.blur();
      this.isDirty = true;
    }
    if (field || dice.oneIn(2)) {
      this.scroll();
    }
  }
  scroll() {
    const top = 100 + this.walker.dice.below(400);
    this.walker.note("Scroll to ".concat(top));
    this.model.shown.scroll = top;
    scroller()?.scroll(0, top);
  }
  /** Odoo's screens have no guard of ours, so they are left by one move at a time. */
  async leaveForm() {
    const { model, walker } = this;
    if (walker.dice.oneIn(3)) {
      walker.note("Click the breadcrumb");
      all(".o_back_button")[0]?.click();
      await this.expect(() => isForm(placeOnScreen() ?? "form") && "No page is shown.");
      model.click(placeOnScreen());
      model.arrive();
      this.scroll();
    } else {
      await this.go();
      model.arrive();
    }
  }
  async moveFreely() {
    const { model, walker } = this;
    await this.move();
    const mayHurry = () => !this.isDirty && this.hasTraversed && !isForm(model.destination);
    while (mayHurry() && walker.dice.oneIn(2)) {
      await this.expect(() => router.isNavigating && "The move does not end.");
      model.arrive();
      await this.go();
    }
    await this.answer();
  }
  async moveBehindSlowGuard() {
    const { dice } = this.walker;
    let decide = () => {
    };
    this.verdict = new Promise((resolve) => decide = resolve);
    this.walker.note("A guard is slow");
    for (let left = 1 + dice.below(3); left; left--) {
      await this.move();
    }
    await this.walker.pause();
    const agrees = !dice.oneIn(3);
    this.walker.note(agrees ? "It agrees" : "It refuses");
    decide(agrees);
    this.verdict = true;
    await (agrees ? this.answer() : this.model.cancel());
  }
  get hasTraversed() {
    return this.walker.steps.at(-1)?.startsWith("Go");
  }
  async move() {
    const { model, walker } = this;
    if (model.entries.length > 1 && walker.dice.oneIn(2)) {
      return this.go();
    }
    const link = walker.dice.pick(all(LINKS));
    const place = placeOf(link.href);
    walker.note("Click ".concat(place));
    model.click(place);
    link.click();
  }
  async go() {
    const { model, walker } = this;
    const steps = walker.dice.pick(
      [-1, -1, -2, 1, 1, 2].filter((it) => model.entries[model.at + it])
    );
    walker.note("Go ".concat(steps));
    model.go(steps);
    await new Promise((moved) => {
      addEventListener("popstate", () => setTimeout(moved), { once: true });
      history.go(steps);
    });
  }
  /** Answers the question about unsaved changes, if the last move has to raise it. */
  async answer() {
    const { model, walker } = this;
    const stays = () => model.destination === model.shown.place;
    if (!this.isDirty || stays()) {
      return model.arrive();
    }
    await this.expect(() => !all(".modal").length && "Nothing asks about the changes.");
    while (walker.dice.oneIn(2)) {
      await this.go();
      await walker.pause();
    }
    const discards = walker.dice.oneIn(3);
    const button = all(".modal-footer button")[discards ? 0 : 1];
    walker.note(textOf(button));
    button?.click();
    this.isDirty = stays() || !discards;
    return stays() || discards ? model.arrive() : model.cancel();
  }
  fault() {
    const { entries, at, shown } = this.model;
    const expected = JSON.stringify({
      entries: entries.map(({ place }) => place),
      at,
      screen: shown.place,
      scroll: shown.scroll,
      isBusy: false,
      takesClicks: true
    });
    const found = JSON.stringify({
      entries: navigation.entries().slice(this.base).map(({ url }) => placeOf(url)),
      at: navigation.currentEntry.index - this.base,
      screen: placeOnScreen(),
      scroll: Math.round(scroller()?.scrollTop ?? 0),
      isBusy: router.isNavigating || all(".modal").length > 0,
      // Odoo turns them off while it follows the address bar.
      takesClicks: document.body.style.pointerEvents !== "none"
    });
    return found !== expected && "Expected ".concat(expected, "\nFound ").concat(found);
  }
}

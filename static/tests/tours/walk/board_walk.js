// Generated from src/tours/walk/board_walk.ts by build.mjs. Do not edit.
import { cancel, EditorWalk } from "@web_owlboard/../tests/tours/walk/editor_walk";
import { difference, EDITOR, transcript } from "@web_owlboard/../tests/tours/walk/questions";
import { all, textOf } from "@web_owlboard/../tests/tours/walk/walker";
const ITEM = ".o_owlboard_edit_item";
const NAME = ".o_owlboard_board_name input";
const PERIOD = ".o_owlboard_board_period select";
const MOST_TILES = 3;
const keyOf = (item) => item.dataset.key ?? "";
const keys = () => all(ITEM).map(keyOf);
const placeOf = (item) => [..."xywh"].map((it) => item.getAttribute("gs-".concat(it))).join();
function outside() {
  const settings = all("".concat(NAME, ", ").concat(PERIOD)).map(({ value }) => value);
  return [...settings, ...all(ITEM).map((it) => "".concat(it.ariaLabel, " at ").concat(placeOf(it)))];
}
export class BoardWalk {
  walker;
  history = [{ outside: outside(), tiles: /* @__PURE__ */ new Map() }];
  index = 0;
  /** Typing goes on in the same step of the history. */
  isNaming = false;
  constructor(walker) {
    this.walker = walker;
  }
  get seen() {
    return this.history[this.index];
  }
  async run(length) {
    const { walker } = this;
    while (walker.steps.length < length || !keys().length) {
      await walker.dice.pick(this.moves)();
      await this.checkOutside();
    }
    await this.leave("save");
  }
  /** A move that is listed twice is twice as likely. */
  get moves() {
    const count = keys().length;
    const any = () => this.walker.dice.pick(keys());
    const add = () => this.edit();
    const edit = () => this.edit(any());
    const undo = () => this.travel("undo");
    const redo = () => this.travel("redo");
    return [
      ...count < MOST_TILES ? [add, add] : [],
      ...count ? [edit, edit, edit, () => this.remove(any())] : [],
      ...count && count < MOST_TILES ? [() => this.duplicate(any())] : [],
      ...this.index > 0 ? [undo, undo, () => this.leave()] : [],
      ...this.index < this.history.length - 1 ? [redo, redo, redo] : [],
      () => this.configure()
    ];
  }
  async checkOutside() {
    await this.walker.settle();
    await this.walker.expect(() => difference(this.seen.outside, outside()));
  }
  async record(changed = [], isNaming = false) {
    await this.walker.settle();
    const tiles = new Map([...this.seen.tiles, ...changed]);
    this.index += isNaming && this.isNaming ? 0 : 1;
    this.history = [...this.history.slice(0, this.index), { outside: outside(), tiles }];
    this.isNaming = isNaming;
  }
  async open(key) {
    const button = key ? '[data-key="'.concat(key, '"] .o_owlboard_edit_tile') : ".o_owlboard_add_tile";
    await this.walker.click(button);
    await this.walker.find(EDITOR);
    if (!key) {
      await this.walker.click(".o_owlboard_by_fields");
      await this.walker.find(".o_owlboard_kinds");
    }
    await this.walker.settle();
  }
  async openAndCheck(key) {
    this.walker.note("Open ".concat(all('[data-key="'.concat(key, '"]'))[0]?.ariaLabel));
    await this.open(key);
    await this.walker.expect(() => difference(this.seen.tiles.get(key) ?? [], transcript()));
  }
  async checkTiles(among) {
    for (const key of among) {
      await this.openAndCheck(key);
      await cancel(this.walker);
    }
  }
  async newKey(before) {
    await this.walker.expect(() => keys().length <= before.length && "No tile was added");
    return keys().find((key) => !before.includes(key)) ?? "";
  }
  async edit(key) {
    const before = keys();
    if (key) {
      await this.openAndCheck(key);
    } else {
      this.walker.note("Add a tile");
      await this.open();
    }
    const edited = async () => key ?? this.newKey(before);
    const shown = await new EditorWalk(this.walker).run(async () => this.open(await edited()));
    if (shown) {
      await this.record([[await edited(), shown]]);
    } else if (key) {
      await this.checkTiles([key]);
    }
  }
  async duplicate(key) {
    const before = keys();
    this.walker.note("Duplicate a tile");
    await this.walker.click('[data-key="'.concat(key, '"] .o_owlboard_duplicate_tile'));
    const copied = (this.seen.tiles.get(key) ?? []).map(
      (line) => line.startsWith("title = ") ? "".concat(line, " (copy)") : line
    );
    await this.record([[await this.newKey(before), copied]]);
  }
  async remove(key) {
    this.walker.note("Remove a tile");
    await this.walker.click('[data-key="'.concat(key, '"] .o_owlboard_remove_tile'));
    await this.walker.gone('[data-key="'.concat(key, '"]'));
    await this.record();
  }
  async configure() {
    const { dice, hands } = this.walker;
    const isNaming = dice.oneIn(2);
    const [control] = await this.walker.find(isNaming ? NAME : PERIOD);
    const periods = all("".concat(PERIOD, " option:not(:checked)"));
    const value = isNaming ? dice.word() : dice.pick(periods).value;
    this.walker.note("The board's ".concat(isNaming ? "name" : "period", " → ").concat(value));
    await (isNaming ? hands.edit(value, control) : hands.select(value, control));
    await this.record([], isNaming);
    await this.walker.expect(() => control.value !== value && "Lost input: ".concat(value));
  }
  async travel(way) {
    const before = this.seen.tiles;
    this.walker.note(way);
    await this.walker.click(".o_owlboard_".concat(way, ":enabled"));
    this.index += way === "undo" ? -1 : 1;
    this.isNaming = false;
    await this.checkOutside();
    await this.checkTiles(keys().filter((key) => before.get(key) !== this.seen.tiles.get(key)));
  }
  /** Leaves edit mode and comes back, to what the server has stored. */
  async leave(way = this.walker.dice.oneIn(3) ? "discard" : "save") {
    const { walker } = this;
    const byPlace = new Map(all(ITEM).map((it) => [placeOf(it), keyOf(it)]));
    walker.network.isHolding = way === "save";
    walker.note(way);
    await walker.click(".o_owlboard_".concat(way));
    await walker.pause();
    if (way === "save") {
      await walker.hands.press("Control+z");
      await walker.pause();
      await walker.expect(
        () => all(NAME).length > 0 && difference(this.seen.outside, outside())
      );
    }
    for (const button of all(".modal button").filter((it) => /Discard/.test(textOf(it)))) {
      await walker.hands.click(button);
    }
    await walker.settle();
    await walker.click(".o_owlboard_dashboard .o_owlboard_edit");
    await walker.find(NAME);
    const kept = way === "save" ? this.seen : this.history[0];
    [this.history, this.index, this.isNaming] = [[kept], 0, false];
    await this.checkOutside();
    if (way === "save") {
      const shownOf = (it) => kept.tiles.get(byPlace.get(placeOf(it)) ?? "");
      kept.tiles = new Map(all(ITEM).map((it) => [keyOf(it), shownOf(it) ?? []]));
    }
    await this.checkTiles(keys());
  }
}

// Generated from src/tours/walk/editor_walk.ts by build.mjs. Do not edit.
import { Expectations } from "@web_owlboard/../tests/tours/walk/expectations";
import { movesOf } from "@web_owlboard/../tests/tours/walk/moves";
import { chosenKind, difference, EDITOR, questions, shownTitle, transcript } from "@web_owlboard/../tests/tours/walk/questions";
import { all, textOf } from "@web_owlboard/../tests/tours/walk/walker";
const MOST_MOVES = 14;
const MOST_REFUSALS = 4;
const PREVIEW = ".o_owlboard_editor_preview";
export class EditorWalk {
  walker;
  expectations = new Expectations();
  opened = transcript();
  constructor(walker) {
    this.walker = walker;
  }
  /** Gives what the editor showed of the tile that it handed over, or null after a cancel. */
  async run(reopen) {
    const { dice } = this.walker;
    for (let left = 2 + dice.below(MOST_MOVES); left > 0; left--) {
      await (dice.oneIn(3) ? this.hurry() : this.move());
      await this.check();
    }
    for (let tries = dice.oneIn(5) ? 0 : MOST_REFUSALS; tries > 0; tries--) {
      const applied = await this.apply(reopen);
      if (applied) {
        return applied;
      }
      await this.answer(questions().filter((it) => it.topic !== "title" && isBlank(it)));
      await this.check();
    }
    await cancel(this.walker);
    return null;
  }
  /** Two moves, without waiting for the server's answers to the first. */
  async hurry() {
    const { dice, network } = this.walker;
    network.isHolding = true;
    const records = questions().filter(({ topic }) => topic === "model");
    const first = await (records.length && dice.oneIn(2) ? this.answer(records) : this.move());
    await this.walker.pause();
    if (first.mayGoOn) {
      await this.move(({ key, topic }) => key !== first.key || topic === "model");
    }
  }
  async move(accepts = () => true) {
    const { dice, hands } = this.walker;
    if (!dice.oneIn(4)) {
      const asked = questions().filter(accepts);
      const blank = asked.filter((it) => it.topic === "model" && isBlank(it));
      const filters = asked.filter(({ topic }) => topic === "filter");
      return this.answer(blank.length ? blank : [...asked, ...filters, ...filters]);
    }
    const kinds = all(".o_owlboard_kind").filter((it) => it.dataset.kind !== chosenKind());
    const button = dice.pick(kinds);
    this.walker.note("Kind: ".concat(button.dataset.kind));
    await hands.click(all("input", button)[0] ?? button);
    this.expectations.choseKind(button.dataset.kind ?? "");
    return { key: "", mayGoOn: true };
  }
  async answer(among) {
    const { walker } = this;
    const before = questions();
    const open = among.filter((it) => movesOf(walker, it).length);
    const question = walker.dice.pick(open.length ? open : before.slice(0, 1));
    walker.note("".concat(question.key, " (was ").concat(question.values.join(" | ") || "empty", ")"));
    const value = await walker.dice.pick(movesOf(walker, question))();
    walker.steps.push("".concat(walker.steps.pop(), " → ").concat(value ?? "a part added or removed"));
    this.expectations.answered(question, value, before);
    const reshapes = value === null || Boolean(question.option && question.topic === "target");
    return { key: question.key, mayGoOn: !reshapes };
  }
  async check() {
    const { walker, expectations } = this;
    await walker.settle();
    await walker.expect(() => all(EDITOR).length ? expectations.fault : "The editor is gone");
    if (walker.dice.oneIn(3)) {
      await walker.expect(previewFault);
      await walker.settle();
    }
    expectations.rest();
  }
  /** Gives nothing if the editor refuses, and says why. */
  async apply(reopen) {
    const { walker, expectations } = this;
    const isHurried = walker.dice.oneIn(3);
    if (isHurried || !difference(this.opened, transcript())) {
      await this.answer(questions().slice(0, 1));
      await this.check();
    }
    walker.network.isHolding = isHurried;
    if (isHurried) {
      await this.answer(questions().filter(({ topic }) => /model|period|limit/.test(topic)));
      await walker.pause();
    }
    const shown = transcript();
    walker.note("Apply");
    await walker.click(".o_owlboard_confirm_tile");
    await walker.settle();
    const isRefused = () => Boolean(textOf(all(".o_owlboard_editor_problem")[0]));
    await walker.expect(() => all(EDITOR).length > 0 && !isRefused() && "Apply does nothing");
    if (isRefused()) {
      await this.check();
      return void 0;
    }
    if (!isHurried) {
      return shown;
    }
    await reopen();
    await walker.expect(() => expectations.fault);
    const applied = transcript();
    await cancel(walker);
    return applied;
  }
}
function isBlank({ values, topic }) {
  return topic !== "filter" && values.at(-1) === "" && !/limit|period|date/.test(topic);
}
function previewFault() {
  const title = all("".concat(PREVIEW, " .o_owlboard_tile_title"))[0];
  const isBehind = title && textOf(title) !== shownTitle();
  return !!isBehind && "The preview is of “".concat(textOf(title), "”, not of “").concat(shownTitle(), "”");
}
export async function cancel(walker) {
  const byCross = walker.dice.oneIn(3);
  walker.note(byCross ? "Close the editor" : "Cancel");
  await walker.click(byCross ? "".concat(EDITOR, " .btn-close") : "".concat(EDITOR, " footer .btn-secondary"));
  await walker.pause();
  if (all(".modal").length > 1) {
    await walker.click(".modal-content:not(".concat(EDITOR, ") .btn-primary"));
  }
  await walker.gone(".modal");
}

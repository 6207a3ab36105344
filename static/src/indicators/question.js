// Generated from src/indicators/question.ts by build.mjs. Do not edit.
import { markRaw } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { _t } from "@web/core/l10n/translation";
import { failureMessage } from "@web_owlboard/core/failures";
import { INDICATORS } from "@web_owlboard/core/indicators";
import { ageOf, kindFor, titleOf, withFewSeries } from "@web_owlboard/indicators/suggestions";
const PAUSE_MS = 250;
export function valueText(effect, value) {
  const [, name = ""] = value;
  return effect === "except" ? _t("not %s", name) : name;
}
function answerFor(offer) {
  const query = { indicator: offer.key };
  return { query, offer, understood: [], ignored: [], problems: [], others: [] };
}
export function tileOf({ query, offer, kind, auto_interval, understood }) {
  if (!query || !offer) {
    return null;
  }
  const [first = "", second] = query.groupby ?? [];
  const isAged = second && ageOf(offer, first) && (kind ?? "table") === "table";
  const tile = {
    name: "",
    kind: kind ?? kindFor(offer, query),
    query: isAged ? { ...query, groupby: [second, first] } : withFewSeries(offer, query),
    options: { ...auto_interval && { auto_interval }, ...isAged && { pivot: true } }
  };
  const values = understood.flatMap(
    ({ effect, value: value2 }) => ["value", "except"].includes(effect) ? valueText(effect, value2) : []
  );
  const isMine = understood.some(({ effect }) => effect === "mine");
  const name = isMine ? _t("%s (mine)", titleOf(offer, tile)) : titleOf(offer, tile);
  const value = values.join(", ");
  return { ...tile, name: value ? _t("%(name)s: %(value)s", { name, value }) : name };
}
export class Question {
  text = "";
  answer = null;
  failure = "";
  orm;
  onAnswer;
  timer;
  pending = Promise.resolve();
  turn = 0;
  constructor(orm, onAnswer) {
    this.orm = markRaw(orm);
    this.onAnswer = onAnswer;
  }
  type(text) {
    this.text = text;
    this.drop();
    this.timer = browser.setTimeout(() => this.ask(), PAUSE_MS);
  }
  /** With a key, the same words are taken to be about that indicator. */
  ask(key) {
    this.drop();
    this.pending = this.fetch(key);
  }
  /** For a choice from the list, which leaves nothing to understand. */
  choose(offer) {
    this.drop();
    this.text = offer.name;
    this.take(answerFor(offer));
  }
  /** Once the answer is that of all that was typed. */
  async settled() {
    if (this.timer !== void 0) {
      this.ask();
    }
    const { pending } = this;
    await pending;
    return pending === this.pending && this.timer === void 0 ? this.answer : this.settled();
  }
  /** An answer that is still to come will be passed over. */
  drop() {
    browser.clearTimeout(this.timer);
    this.timer = void 0;
    this.turn++;
  }
  async fetch(key) {
    const { turn, text } = this;
    const args = key ? [text, key] : [text];
    try {
      const answer = text.trim() ? await this.orm.call(INDICATORS, "ask", args) : null;
      if (turn === this.turn) {
        this.take(answer);
      }
    } catch (error) {
      if (turn === this.turn) {
        this.take(null, failureMessage(error));
      }
    }
  }
  take(answer, failure = "") {
    Object.assign(this, { answer: answer && markRaw(answer), failure });
    this.onAnswer(answer);
  }
}

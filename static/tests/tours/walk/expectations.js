// Generated from src/tours/walk/expectations.ts by build.mjs. Do not edit.
import { chosenKind, questions } from "@web_owlboard/../tests/tours/walk/questions";
const OUTLAST_RECORDS = ["name", "period", "limit"];
export class Expectations {
  kind = chosenKind();
  expected = /* @__PURE__ */ new Map();
  /** Since the screen was last at rest: the queries that were edited, and given other records. */
  edited = /* @__PURE__ */ new Set();
  replaced = /* @__PURE__ */ new Set();
  constructor() {
    this.rest(true);
  }
  forget(test) {
    for (const [key, { question, isGiven }] of this.expected) {
      if (test(question, isGiven)) {
        this.expected.delete(key);
      }
    }
  }
  /** A query that is edited gives up the parts that its kind does not show. */
  forgetHidden(query) {
    const shown = questions().map(({ key }) => key);
    this.forget((it) => it.query === query && !shown.includes(it.key));
  }
  choseKind(kind) {
    this.kind = kind;
    const isDateFigure = ({ topic, controls }) => topic === "measure" && controls.some((it) => it.textContent?.includes("Earliest"));
    this.forget((it, isGiven) => !isGiven || it.query === "main" && isDateFigure(it));
    this.forget(({ topic, values }) => topic === "grouping" && (!values[0] || kind === "map"));
  }
  /** `value` is null if a part was added or removed. */
  answered(question, value, before) {
    const { key, topic, option, query } = question;
    const needsRecords = (it, of) => it.query === of ? !OUTLAST_RECORDS.includes(it.topic) : of === "main" && it.isBound;
    const isStale = [...this.replaced].some((of) => needsRecords(question, of));
    const siblings = before.filter((it) => it.query === query && it.topic === topic);
    const paths = siblings.map((it) => it.key === key ? value : it.values[0]);
    const isTwice = [paths, siblings.map(({ values }) => values[0])].some(
      (list) => new Set(list).size < list.length
    );
    const regroups = topic === "grouping" && (value === null || isTwice);
    this.expected.delete(key);
    if (query) {
      this.edited.add(query);
      this.forget((it) => it.query === query && !before.some(({ key: key2 }) => key2 === it.key));
    }
    if (topic === "model") {
      this.forget((it) => needsRecords(it, query));
      this.forget((it) => it.topic === "period" && this.replaced.has(it.query));
      this.replaced.add(query);
    } else if (topic === "date") {
      this.forget((it) => it.query === query && it.topic === "period" && !value);
      this.forget((it) => it.topic === "grouping" && it.values.length > 1);
      this.forget((it) => it.topic === "grouping" && it.part !== void 0);
    } else if (regroups) {
      this.forget((it) => it.topic === "grouping");
    } else if (option && (!query || topic === "name" && value === null)) {
      const isTyped = question.controls.length > 1 && Number(value) > 0;
      this.forget((it) => it.option === option && !isTyped);
    }
    if (value !== null && !regroups && (!isStale || topic === "model")) {
      this.expected.set(key, { question, part: value, isGiven: true });
    }
  }
  get fault() {
    const shown = questions();
    const lost = [...this.expected.values()].flatMap(({ question, part }) => {
      const { values } = shown.find(({ key }) => key === question.key) ?? {};
      const wanted = part ?? question.values.join(" | ");
      const isThere = part === void 0 ? values?.join(" | ") === wanted : values?.includes(part);
      return !values || isThere ? [] : "".concat(question.key, " is “").concat(values.join(" | "), "”, not “").concat(wanted, "”");
    });
    if (chosenKind() !== this.kind) {
      lost.push("The kind is “".concat(chosenKind(), "”, not “").concat(this.kind, "”"));
    }
    return lost.length > 0 && "Lost input: ".concat(lost.join("; "));
  }
  /** Takes the screen, now at rest and found right, as what has to stay. */
  rest(isGiven = false) {
    this.edited.forEach((query) => this.forgetHidden(query));
    this.edited.clear();
    this.replaced.clear();
    for (const question of questions()) {
      const known = this.expected.get(question.key);
      this.expected.set(question.key, { question, isGiven: isGiven || !!known?.isGiven });
    }
  }
}

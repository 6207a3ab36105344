// Generated from src/boards/edit/editor/row_questions.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { Component, useState, xml } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { deepEqual } from "@web/core/utils/objects";
import { useCatalog } from "@web_owlboard/boards/edit/editor/catalog";
import { Choice } from "@web_owlboard/boards/edit/editor/choice";
import { NumberInput } from "@web_owlboard/boards/edit/editor/number_input";
import { canKeep, canRun, editedQuery } from "@web_owlboard/boards/edit/editor/tile_edits";
const BY_THE_PAST = {
  lost: [
    ["value", "=", 0],
    ["previous", ">", 0]
  ],
  new: [
    ["value", ">", 0],
    ["previous", "=", 0]
  ],
  rising: [["change", ">", 0]],
  falling: [["change", "<", 0]]
};
const OWN = "own";
export class RowQuestions extends Component {
  static template = xml(_a || (_a = __template(['\n        <label t-if="this.canRun" class="o_owlboard_question o_owlboard_ask_running">\n            <span t-out="this.titles.running"/>\n            <Choice choices="this.runs" value="this.props.query.running ?? \'\'" update.bind="this.setRunning"/>\n        </label>\n        <div t-if="this.canKeep" class="o_owlboard_question o_owlboard_ask_keep" role="group" t-att-aria-label="this.titles.keep">\n            <span t-out="this.titles.keep"/>\n            <div class="o_owlboard_pair">\n                <Choice choices="this.rules" value="this.rule" label="this.titles.keep" update.bind="this.setRule"/>\n                <NumberInput t-if="this.hasBound" value="this.bound" isRatio="this.facts.isRatio" label="this.titles.bound" update.bind="this.setBound"/>\n            </div>\n        </div>'])));
  static components = { Choice, NumberInput };
  static props = { query: Object, source: Object, update: Function };
  titles = {
    running: "".concat(_t("Each point")),
    keep: "".concat(_t("Keep")),
    bound: "".concat(_t("Figure"))
  };
  runs = [
    ["", _t("By itself")],
    ["period", _t("Running total of the period")],
    ["all", _t("Balance, from the first record")]
  ];
  setup() {
    this.catalog = useCatalog();
    this.state = useState({ sign: "" });
  }
  get facts() {
    return this.catalog.factsOf(this.props.query);
  }
  edit(patch) {
    this.props.update((latest) => latest && editedQuery(latest, patch));
  }
  get canRun() {
    const { query, source } = this.props;
    const { addsUp, isBalance } = this.facts;
    return Boolean(source.running) && addsUp && !isBalance && canRun({ ...query, limit: void 0 });
  }
  setRunning(running) {
    this.edit(
      running ? { running, limit: void 0 } : { running: void 0 }
    );
  }
  get canKeep() {
    const { query, source } = this.props;
    return source.limit && (canKeep(query) || Boolean(query.having));
  }
  get rule() {
    const { having = [] } = this.props.query;
    const [[subject, sign = ""] = [], ...more] = having;
    if (!subject) {
      return this.state.sign;
    }
    const named = Object.keys(BY_THE_PAST).find((name) => deepEqual(BY_THE_PAST[name], having));
    return named ?? (subject === "value" && !more.length && /^[<>]$/.test(sign) ? sign : OWN);
  }
  get rules() {
    const { rule } = this;
    const ofThePast = [
      ["lost", _t("Those with none now, but some before")],
      ["new", _t("Those with some now, but none before")],
      ["rising", _t("Those that rose")],
      ["falling", _t("Those that fell")]
    ];
    return [
      ["", _t("All groups")],
      [">", _t("Those above…")],
      ["<", _t("Those below…")],
      ...this.facts.isDated || rule in BY_THE_PAST ? ofThePast : [],
      ...rule === OWN ? [[OWN, _t("As its file says")]] : []
    ];
  }
  get hasBound() {
    return [">", "<"].includes(this.rule);
  }
  get bound() {
    return this.hasBound ? this.props.query.having?.[0]?.[2] : void 0;
  }
  setRule(rule) {
    const { bound } = this;
    this.state.sign = [">", "<"].includes(rule) ? rule : "";
    this.edit({ having: BY_THE_PAST[rule] ?? this.testOf(this.state.sign, bound) });
  }
  setBound(bound) {
    this.state.sign = this.rule;
    this.edit({ having: this.testOf(this.rule, bound) });
  }
  testOf(sign, bound) {
    return sign && bound !== void 0 ? [["value", sign, bound]] : void 0;
  }
}

// Generated from src/boards/edit/editor/indicator_input.ts by build.mjs. Do not edit.
import { Component, onWillStart, onWillUpdateProps, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { domainText } from "@web_owlboard/core/domain_text";
import { useFocusFallback } from "@web_owlboard/core/focus_hook";
import { OWN_DATE } from "@web_owlboard/core/indicators";
import { periodFromText, periodToText } from "@web_owlboard/core/periods";
import { ageOf, isOverTime } from "@web_owlboard/indicators/suggestions";
import { BoundsInput } from "@web_owlboard/boards/edit/editor/bounds_input";
import { pathOf, useCatalog } from "@web_owlboard/boards/edit/editor/catalog";
import { Chips } from "@web_owlboard/boards/edit/editor/chips";
import { Choice } from "@web_owlboard/boards/edit/editor/choice";
import { NumberInput } from "@web_owlboard/boards/edit/editor/number_input";
import { AUTOMATIC, periodChoices, stepChoices } from "@web_owlboard/boards/edit/editor/period_choices";
import { FilterSelector } from "@web_owlboard/boards/edit/editor/selectors";
import { editedQuery } from "@web_owlboard/boards/edit/editor/tile_edits";
const AT_HAND = [
  "this_month",
  "this_quarter",
  "this_year",
  "last_month",
  "last_quarter",
  "last_year",
  "last_12_months"
];
export class IndicatorInput extends Component {
  static template = "web_owlboard.IndicatorInput";
  static components = { BoundsInput, Chips, Choice, FilterSelector, NumberInput };
  static props = {
    query: Object,
    update: Function,
    split: { type: Function, optional: true },
    autoInterval: { type: Boolean, optional: true },
    hasLimit: { type: Boolean, optional: true },
    onChange: { type: Function, optional: true }
  };
  setup() {
    useFocusFallback(".o_owlboard_ask_filter a");
    this.catalog = useCatalog();
    this.state = useState({ isNarrowing: false });
    const describe = ({ query }) => {
      const model = this.catalog.offer(query.indicator)?.model;
      return Promise.allSettled([model && this.catalog.describe(model)]);
    };
    onWillStart(() => describe(this.props));
    onWillUpdateProps(describe);
  }
  get offer() {
    return this.catalog.offer(this.props.query.indicator);
  }
  get indicators() {
    return this.catalog.offers.map(({ key, name }) => [key, name]);
  }
  edit(patch) {
    this.props.update((latest) => latest && editedQuery(latest, patch));
  }
  setIndicator(indicator) {
    const isAlike = this.catalog.offer(indicator)?.model === this.offer?.model;
    this.props.update((latest) => {
      const domain = latest?.domain === void 0 || isAlike ? latest?.domain : "[]";
      return editedQuery({ indicator }, { domain });
    });
  }
  /** With "date" for any step of it. */
  get splitBy() {
    return (this.props.query.groupby ?? []).map((spec) => this.splitName(spec));
  }
  splitName(spec) {
    return isOverTime(spec) || this.offer && ageOf(this.offer, spec) ? pathOf(spec) : spec;
  }
  get age() {
    return this.props.query.groupby?.flatMap((spec) => {
      const bands = this.offer && ageOf(this.offer, spec);
      return bands ? { name: pathOf(spec), bands } : [];
    })[0];
  }
  setAge(step) {
    const name = this.age?.name;
    this.props.split?.(
      (latest) => latest.map((spec) => pathOf(spec) === name ? "".concat(name, ":").concat(step) : spec)
    );
  }
  splitChoices(level) {
    const { has_date, dimensions = [] } = this.offer ?? {};
    const own = this.splitBy[level] ?? "";
    const choices = [
      ["", level ? _t("Nothing more") : _t("Nothing")],
      ...has_date ? [[OWN_DATE, _t("Time")]] : [],
      ...dimensions.map(({ name, label }) => [name, label])
    ];
    const known = choices.some(([name]) => name === own) ? choices : [...choices, [own, own]];
    return known.filter(([name]) => !level || name !== this.splitBy[0]);
  }
  setSplit(level, name) {
    const spec = name === OWN_DATE ? "".concat(OWN_DATE, ":month") : name;
    this.props.split?.(
      (latest) => {
        if (!level && latest[1] && this.splitName(latest[1]) === name) {
          return [...latest].reverse();
        }
        const kept = level ? latest.slice(0, 1) : latest.slice(1);
        const others = kept.filter((it) => this.splitName(it) !== name);
        return level ? [...others, spec].filter(Boolean) : spec ? [spec, ...others] : [];
      },
      name === OWN_DATE || void 0
    );
  }
  get steps() {
    return stepChoices(true, this.step);
  }
  get step() {
    const step = this.props.query.groupby?.find(isOverTime)?.split(":")[1];
    return step && this.props.autoInterval ? AUTOMATIC : step;
  }
  setStep(step) {
    const spec = "".concat(OWN_DATE, ":").concat(step === AUTOMATIC ? "month" : step);
    this.props.split?.(
      (latest) => latest.map((it) => isOverTime(it) ? spec : it),
      step === AUTOMATIC
    );
  }
  get period() {
    return periodToText(this.props.query.period ?? "");
  }
  get noPeriod() {
    const follows = this.offer?.follows_period || this.splitBy.includes(OWN_DATE);
    return ["", follows ? _t("The board's period") : _t("As of now")];
  }
  get periodsAtHand() {
    return [this.noPeriod, ...periodChoices(this.period, AT_HAND)];
  }
  get otherPeriods() {
    return [["", _t("Another period…")], ...periodChoices("")];
  }
  setPeriod(text) {
    this.edit({ period: periodFromText(text) });
  }
  get orders() {
    return [
      ["", _t("Highest first")],
      ["value asc", _t("Lowest first")]
    ];
  }
  /** Undefined where the rows are in the order of their dates or stages. */
  get order() {
    const { order = "", groupby = [] } = this.props.query;
    const isByValue = order ? order.startsWith("value") : !groupby.some(isOverTime) && !this.age;
    return isByValue && groupby.length === 1 ? order === "value asc" ? order : "" : void 0;
  }
  setOrder(order) {
    const isDated = this.splitBy.includes(OWN_DATE) || this.age;
    this.edit({ order: order || (isDated ? "value desc" : void 0) });
  }
  get domain() {
    return domainText(this.props.query.domain);
  }
  /** Odoo's editor of conditions knows fields, and no dimension that is not one. */
  get canEditDomain() {
    const { model, dimensions = [] } = this.offer ?? {};
    const fields = this.catalog.known(model || "")?.groupings.map(({ name }) => name);
    const isNamed = (name) => ["'", '"'].some((quote) => this.domain.includes(quote + name));
    return Boolean(fields) && !dimensions.some(({ name }) => isNamed(name) && !fields?.includes(name));
  }
}

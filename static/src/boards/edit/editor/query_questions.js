// Generated from src/boards/edit/editor/query_questions.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { Domain } from "@web/core/domain";
import { _t } from "@web/core/l10n/translation";
import { periodFromText, periodLabel, periodToText } from "@web_owlboard/core/periods";
import { pathOf, useCatalog } from "@web_owlboard/boards/edit/editor/catalog";
import { Choice } from "@web_owlboard/boards/edit/editor/choice";
import { FieldInput } from "@web_owlboard/boards/edit/editor/field_input";
import { MeasureInput } from "@web_owlboard/boards/edit/editor/measure_input";
import { NumberInput } from "@web_owlboard/boards/edit/editor/number_input";
import { FilterSelector } from "@web_owlboard/boards/edit/editor/selectors";
import { editedQuery, PORTABLE } from "@web_owlboard/boards/edit/editor/tile_edits";
const AUTOMATIC = "auto";
const PERIODS = [
  ...["today", "yesterday", "last_7_days", "last_30_days", "last_90_days", "last_365_days"],
  ...["last_12_weeks", "last_12_months", "last_4_quarters", "last_5_years"],
  ...["week", "month", "quarter", "year", "fiscal_year"].flatMap((unit) => [
    "this_".concat(unit),
    "".concat(unit, "_to_date"),
    "last_".concat(unit)
  ]),
  ...["tomorrow", "next_7_days", "next_30_days", "next_week", "next_month", "next_quarter"]
];
export class QueryQuestions extends Component {
  static template = "web_owlboard.QueryQuestions";
  static components = { Choice, FieldInput, FilterSelector, MeasureInput, NumberInput };
  static props = {
    query: Object,
    description: Object,
    source: Object,
    update: Function,
    autoInterval: { type: Boolean, optional: true }
  };
  setup() {
    this.catalog = useCatalog();
  }
  edit(patch) {
    this.editWith(() => patch);
  }
  /** These questions stay on screen until those of other records have loaded. */
  editWith(patchOf, autoInterval) {
    const { model } = this.props.query;
    this.props.update((latest) => {
      const patch = latest ? patchOf(latest) : {};
      const applies = latest?.model === model || Object.keys(patch).every((it) => PORTABLE.includes(it));
      return latest && applies ? editedQuery(latest, patch) : latest;
    }, autoInterval);
  }
  /** Those that are set, and an empty one while there is room. */
  get groupings() {
    const { query, source, autoInterval } = this.props;
    return [...query.groupby ?? [], ""].slice(0, source.groupings.max).map((spec) => {
      const path = pathOf(spec);
      const isOwnDate = path === query.date_field;
      const step = isOwnDate && autoInterval ? AUTOMATIC : spec.split(":")[1] ?? "month";
      return { path, step, steps: this.isDate(path) ? this.steps(isOwnDate) : null };
    });
  }
  isDate(path) {
    const field = this.catalog.grouping(this.props.query.model, path);
    return Boolean(field?.type.startsWith("date"));
  }
  steps(isOwnDate) {
    const steps = [
      ["day", _t("Day")],
      ["week", _t("Week")],
      ["month", _t("Month")],
      ["quarter", _t("Quarter")],
      ["year", _t("Year")]
    ];
    return isOwnDate ? [[AUTOMATIC, _t("To suit the period")], ...steps] : steps;
  }
  canGroup(field, _path, model) {
    return Boolean(this.catalog.grouping(model, field.name));
  }
  setGrouping(index, path, step = AUTOMATIC) {
    const spec = this.isDate(path) ? "".concat(path, ":").concat(step === AUTOMATIC ? "month" : step) : path;
    const autoInterval = path === this.props.query.date_field ? step === AUTOMATIC : void 0;
    this.editWith(({ groupby = [] }) => {
      const specs = [...groupby.slice(0, index), spec, ...groupby.slice(index + 1)];
      return { groupby: [...new Set(specs.filter(Boolean))] };
    }, autoInterval);
  }
  /** Text is never evaluated here, which is what keeps relative dates relative. */
  get domain() {
    const domain = this.props.query.domain ?? "[]";
    return typeof domain === "string" ? domain || "[]" : new Domain(domain).toString();
  }
  get dates() {
    const { dates } = this.props.description;
    return [
      ["", _t("None: all records, as of now")],
      ...dates.map(({ name, label }) => [name, label])
    ];
  }
  get period() {
    return periodToText(this.props.query.period ?? "");
  }
  get periods() {
    const periods = [.../* @__PURE__ */ new Set([...PERIODS, this.period])].flatMap(
      (text) => periodFromText(text) ?? []
    );
    return [
      ["", _t("The board's period")],
      ...periods.map((period) => [
        periodToText(period),
        periodLabel(period)
      ])
    ];
  }
  setPeriod(text) {
    this.edit({ period: periodFromText(text) });
  }
}

// Generated from src/board/edit/editor/query_input.ts by build.mjs. Do not edit.
import { Component, onWillStart, onWillUpdateProps } from "@odoo/owl";
import { Domain } from "@web/core/domain";
import { _t } from "@web/core/l10n/translation";
import { KeepLast } from "@web/core/utils/concurrency";
import { failureMessage } from "@web_owlboard/core/failures";
import { periodFromText, periodLabel, periodToText } from "@web_owlboard/core/periods";
import { useFocusFallback } from "@web_owlboard/core/focus_hook";
import { pathOf, useCatalog } from "@web_owlboard/board/edit/editor/catalog";
import { Choice } from "@web_owlboard/board/edit/editor/choice";
import { FieldInput } from "@web_owlboard/board/edit/editor/field_input";
import { MeasureInput } from "@web_owlboard/board/edit/editor/measure_input";
import { NumberInput } from "@web_owlboard/board/edit/editor/number_input";
import { FilterSelector, ModelPicker } from "@web_owlboard/board/edit/editor/selectors";
import { editedQuery, freshQuery } from "@web_owlboard/board/edit/editor/tile_edits";
const AUTOMATIC = "auto";
const ONE_FIGURE = { measure: "number", groupings: { min: 0, max: 0 }, limit: false };
const POPULAR_MODELS = [
  "sale.order",
  "crm.lead",
  "account.invoice.report",
  "project.task",
  "purchase.order",
  "res.partner"
];
const PERIODS = [
  ...["today", "yesterday", "last_7_days", "last_30_days", "last_90_days", "last_365_days"],
  ...["week", "month", "quarter", "year", "fiscal_year"].flatMap((unit) => [
    "this_".concat(unit),
    "".concat(unit, "_to_date"),
    "last_".concat(unit)
  ])
];
export class QueryInput extends Component {
  static template = "web_owlboard.QueryInput";
  static components = {
    Choice,
    FieldInput,
    FilterSelector,
    MeasureInput,
    ModelPicker,
    NumberInput
  };
  static props = {
    query: [Object, { value: null }],
    source: { type: Object, optional: true },
    update: Function,
    onModel: { type: Function, optional: true },
    autoInterval: { type: Boolean, optional: true },
    usedModels: { type: Array, optional: true }
  };
  static defaultProps = { source: ONE_FIGURE };
  /** Why the query's model cannot be described: its app is gone, or it may not be read. */
  failure = null;
  keepLast = new KeepLast();
  setup() {
    useFocusFallback(".o_owlboard_question[role=group] :is(input, select, [tabindex])");
    this.catalog = useCatalog();
    onWillStart(() => this.load(this.props));
    onWillUpdateProps((props) => this.load(props));
  }
  async load({ query }) {
    this.failure = null;
    try {
      if (query) {
        const { model, groupby = [] } = query;
        await this.catalog.describe(model);
        await Promise.all(groupby.map((spec) => this.catalog.describePath(model, spec)));
      }
    } catch (error) {
      this.failure = failureMessage(error);
    }
  }
  get description() {
    return this.catalog.known(this.props.query?.model);
  }
  get models() {
    return [...this.catalog.models.keys()];
  }
  get suggestedModels() {
    const models = /* @__PURE__ */ new Set([...this.props.usedModels ?? [], ...POPULAR_MODELS]);
    return [...models].filter((model) => this.catalog.models.has(model)).slice(0, 8);
  }
  async selectModel(model) {
    const description = await this.keepLast.add(
      this.catalog.describe(model)
    );
    if (model === this.props.query?.model) {
      this.render();
    } else if (this.props.onModel) {
      this.props.onModel(description);
    } else {
      this.props.update(freshQuery(description));
    }
  }
  edit(patch, autoInterval) {
    if (this.props.query) {
      this.props.update(editedQuery(this.props.query, patch), autoInterval);
    }
  }
  /** Those that are set, and an empty one while there is room. */
  get groupings() {
    const { query, source, autoInterval } = this.props;
    return [...query?.groupby ?? [], ""].slice(0, source.groupings.max).map((spec) => {
      const path = pathOf(spec);
      const isOwnDate = path === query?.date_field;
      const step = isOwnDate && autoInterval ? AUTOMATIC : spec.split(":")[1] ?? "month";
      return { path, step, steps: this.isDate(path) ? this.steps(isOwnDate) : null };
    });
  }
  isDate(path) {
    const field = this.catalog.grouping(this.props.query?.model ?? "", path);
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
    const { groupby = [], date_field } = this.props.query ?? {};
    const spec = this.isDate(path) ? "".concat(path, ":").concat(step === AUTOMATIC ? "month" : step) : path;
    const specs = [...groupby.slice(0, index), spec, ...groupby.slice(index + 1)];
    const autoInterval = path === date_field ? step === AUTOMATIC : void 0;
    const kept = [...new Set(specs.filter(Boolean))];
    this.edit({ groupby: kept, ...!kept.length && { limit: void 0 } }, autoInterval);
  }
  /** Text is never evaluated here, which is what keeps relative dates relative. */
  get domain() {
    const domain = this.props.query?.domain ?? "[]";
    return typeof domain === "string" ? domain || "[]" : new Domain(domain).toString();
  }
  get dates() {
    const dates = this.description?.dates ?? [];
    return [
      ["", _t("None: all records, as of now")],
      ...dates.map(({ name, label }) => [name, label])
    ];
  }
  get period() {
    return periodToText(this.props.query?.period ?? "");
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

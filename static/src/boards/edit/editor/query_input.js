// Generated from src/boards/edit/editor/query_input.ts by build.mjs. Do not edit.
import { Component, onWillStart, onWillUpdateProps } from "@odoo/owl";
import { failureMessage } from "@web_owlboard/core/failures";
import { useFocusFallback } from "@web_owlboard/core/focus_hook";
import { useCatalog } from "@web_owlboard/boards/edit/editor/catalog";
import { IndicatorInput } from "@web_owlboard/boards/edit/editor/indicator_input";
import { QueryQuestions } from "@web_owlboard/boards/edit/editor/query_questions";
import { ModelPicker } from "@web_owlboard/boards/edit/editor/selectors";
import { isUndescribed, undescribed } from "@web_owlboard/boards/edit/editor/undescribed";
const ONE_FIGURE = { measure: "number", groupings: { min: 0, max: 0 }, limit: false };
const POPULAR_MODELS = [
  "sale.order",
  "crm.lead",
  "account.invoice.report",
  "project.task",
  "purchase.order",
  "res.partner"
];
export class QueryInput extends Component {
  static template = "web_owlboard.QueryInput";
  static components = { IndicatorInput, ModelPicker, QueryQuestions };
  static props = {
    query: [Object, { value: null }],
    source: { type: Object, optional: true },
    update: Function,
    autoInterval: { type: Boolean, optional: true },
    hasPeriod: { type: Boolean, optional: true },
    canSwitch: { type: Boolean, optional: true },
    usedModels: { type: Array, optional: true }
  };
  static defaultProps = { source: ONE_FIGURE, hasPeriod: true };
  /** Why a model cannot be described: its app is gone, or it may not be read. */
  failures = /* @__PURE__ */ new Map();
  setup() {
    useFocusFallback(".o_owlboard_question[role=group] :is(input, select, [tabindex])");
    this.catalog = useCatalog();
    onWillStart(() => this.load(this.props));
    onWillUpdateProps((props) => this.load(props));
  }
  async load({ query, update }) {
    if (!query?.model) {
      return;
    }
    const { model, groupby = [] } = query;
    try {
      await this.catalog.describe(model);
      this.failures.delete(model);
    } catch (error) {
      this.failures.set(model, failureMessage(error));
      return;
    }
    if (isUndescribed(query)) {
      update((latest) => latest);
    }
    await Promise.all(groupby.map((spec) => this.catalog.describePath(model, spec)));
  }
  get failure() {
    return this.failures.get(this.props.query?.model ?? "") ?? null;
  }
  get description() {
    const { query } = this.props;
    return isUndescribed(query) ? void 0 : this.catalog.known(query?.model);
  }
  get modelLabel() {
    const model = this.props.query?.model ?? "";
    return this.description?.label ?? this.catalog.models.get(model) ?? model;
  }
  get suggestedModels() {
    const models = /* @__PURE__ */ new Set([...this.props.usedModels ?? [], ...POPULAR_MODELS]);
    return [...models].filter((model) => this.catalog.models.has(model)).slice(0, 8);
  }
  useIndicator() {
    const { offers } = this.catalog;
    const offer = offers.find(({ model }) => model === this.props.query?.model) ?? offers[0];
    this.props.update(() => ({ indicator: offer?.key }));
  }
  useRecords() {
    const model = this.catalog.offer(this.props.query?.indicator)?.model || "res.partner";
    this.props.update(() => undescribed({ model, label: model }, null));
  }
  select(choice) {
    const { model, domain } = choice;
    this.props.update((query) => {
      if (query?.model !== model) {
        return undescribed(choice, query);
      }
      return domain ? { ...query, domain } : query;
    });
    this.render();
  }
}

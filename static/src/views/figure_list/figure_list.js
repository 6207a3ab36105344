// Generated from src/views/figure_list/figure_list.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { Component, useEffect, xml } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { ListController } from "@web/views/list/list_controller";
import { ListRenderer } from "@web/views/list/list_renderer";
import { useDrillDown } from "@web_owlboard/core/drill_down_hook";
import { formatValue, measureTitle } from "@web_owlboard/core/format";
import { countOfRecords } from "@web_owlboard/core/record_names";
import { useResults } from "@web_owlboard/core/results_hook";
import { controllerName } from "@web_owlboard/loader/view_types";
function queryOf(model, domain, measured = {}) {
  const { measure, also, rate, date_field } = measured;
  return { model, domain, measure, also, rate, date_field };
}
function formulaQuery({ text, parts }) {
  const queries = Object.entries(parts).map(
    ([name, part]) => [name, queryOf(part.model, part.domain, part.measured)]
  );
  return { formula: text, queries: Object.fromEntries(queries) };
}
const figureIn = (result) => result && !("error" in result) ? result : void 0;
class TotalsRenderer extends ListRenderer {
  static props = [...ListRenderer.props, "totals"];
  computeAggregates() {
    const { list, totals } = this.props;
    return list.selection.length ? super.computeAggregates() : totals;
  }
}
class FigureRenderer extends Component {
  static template = "web_owlboard.FigureList";
  static components = { TotalsRenderer };
  static props = ["*"];
  loads = 0;
  setup() {
    this.listed = JSON.parse(this.props.list.context.owlboard_figure ?? "{}");
    this.results = useResults();
    this.drillDown = useDrillDown();
    useEffect(
      () => this.load(),
      () => [this.props.list]
    );
  }
  load() {
    const { list } = this.props;
    const { measured, formula } = this.listed;
    const main = queryOf(list.resModel, list.domain, measured);
    const queries = { main, ...formula && { formula: formulaQuery(formula) } };
    void this.results.load(list, queries, this.loads++);
  }
  get figure() {
    return figureIn(this.results.state.answer?.results.main);
  }
  get problem() {
    const { answer, failure } = this.results.state;
    const result = answer?.results.main;
    const warnings = this.figure?.warnings.map(({ message }) => message).join(" ");
    return result && "error" in result ? result.error.message : failure ?? warnings ?? "";
  }
  get measures() {
    const { figure } = this;
    const { measure, also = [] } = this.listed.measured ?? {};
    return (figure ? [figure, ...figure.also ?? []] : []).flatMap((unit, at) => {
      const spec = at ? also[at - 1] : measure;
      const value = formatValue(unit.value, unit);
      return spec?.includes(":") ? { spec, help: measureTitle(spec, unit), value } : [];
    });
  }
  get totals() {
    const columns = this.measures.map((it) => [it.spec.split(":")[0], it]);
    return Object.fromEntries(columns.reverse());
  }
  get summary() {
    const { figure } = this;
    const values = this.measures.map(
      ({ help: name, value }) => _t("%(name)s: %(value)s", { name, value })
    );
    return figure ? [...values, countOfRecords(figure.count, figure.records)] : [];
  }
  get formula() {
    const { formula } = this.listed;
    const result = figureIn(this.results.state.answer?.results.formula);
    if (!formula || !result) {
      return null;
    }
    const unit = { ...result, measure: { ...result.measure, unit: formula.unit } };
    return {
      text: "".concat(formula.text, " = ").concat(formatValue(result.value, unit)),
      parts: Object.entries(result.parts ?? {}).map(([name, part]) => ({
        name,
        text: _t("%(name)s: %(value)s", { name, value: formatValue(part.value, part) }),
        isShown: name === formula.shown
      }))
    };
  }
  showPart(shown) {
    const { formula, listView, notes } = this.listed;
    const part = formula?.parts[shown];
    if (formula && part && shown !== formula.shown) {
      const records = { ...part, name: formula.title, formula: { ...formula, shown } };
      void this.drillDown({ ...records, listView, notes }, { replace: true });
    }
  }
}
class FigureList extends Component {
  static template = xml(_a || (_a = __template(['<ListController t-props="this.controllerProps"/>'])));
  static components = { ListController };
  static props = ["*"];
  get controllerProps() {
    return { ...this.props, Renderer: FigureRenderer };
  }
}
registry.category("lazy_components").add(controllerName("figure_list"), FigureList);

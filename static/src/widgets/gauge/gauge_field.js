// Generated from src/widgets/gauge/gauge_field.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { arc, attainment } from "@web_owlboard/core/attainment";
import { formatValue } from "@web_owlboard/core/format";
import { NUMBERS, TARGET, widgetComponents } from "@web_owlboard/widgets/declarations";
import { fieldProblem, optionProblem, WidgetProblem } from "@web_owlboard/widgets/options";
export class GaugeField extends Component {
  static template = "web_owlboard.GaugeField";
  static components = { WidgetProblem };
  static props = ["record", "name", "options", "*"];
  arc = arc;
  get problem() {
    const { record, name, options } = this.props;
    const { target } = options;
    const misplaced = fieldProblem(record, name, NUMBERS);
    if (misplaced) {
      return misplaced;
    }
    if (typeof target === "number" && target <= 0) {
      return _t("The option “target” must be above 0, which %s is not.", target);
    }
    if (typeof target === "string" && !NUMBERS.includes(record.fields[target]?.type ?? "")) {
      return _t(
        "The option “target” takes a number or a numeric field that you may read, which “%s” is not.",
        target
      );
    }
    return optionProblem(
      options,
      [{ ...TARGET, type: typeof target === "number" ? "number" : "field" }],
      ["target"]
    );
  }
  format(value) {
    const { record, name } = this.props;
    const { type, currency_field = "currency_id" } = record.fields[name] ?? { type: "float" };
    const currency = type === "monetary" && record.data[currency_field];
    return formatValue(value, {
      measure: { type, digits: null },
      currency_id: currency && currency.id
    });
  }
  get reading() {
    const { record, name, options } = this.props;
    const value = Number(record.data[name]);
    const target = Number(
      typeof options.target === "string" ? record.data[options.target] : options.target
    );
    const reached = target > 0 ? attainment(value, target) : null;
    const text = reached ? _t("%(value)s of %(target)s", {
      value: this.format(value),
      target: this.format(target)
    }) : this.format(value);
    return {
      reached,
      text,
      note: reached ? "".concat(reached.text, " · ").concat(reached.verdict) : _t("No target")
    };
  }
}
widgetComponents.add("GaugeField", GaugeField);

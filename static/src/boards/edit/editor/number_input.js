// Generated from src/boards/edit/editor/number_input.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { Component, xml } from "@odoo/owl";
import { useIdleValue } from "@web_owlboard/boards/edit/editor/idle_value_hook";
export class NumberInput extends Component {
  static template = xml(_a || (_a = __template(['\n        <span class="d-flex align-items-baseline gap-1"><input type="number" class="o_input" t-ref="input" t-att-step="this.props.isCount ? 1 : \'any\'" t-att-min="this.props.isCount ? 1 : false"\n               t-att-aria-label="this.props.label" t-att-placeholder="this.props.placeholder" t-on-input="this.onInput"/>\n            <t t-if="this.props.isRatio">%</t></span>'])));
  static props = {
    value: { type: Number, optional: true },
    update: Function,
    label: { type: String, optional: true },
    placeholder: { type: String, optional: true },
    isCount: { type: Boolean, optional: true },
    isRatio: { type: Boolean, optional: true }
  };
  setup() {
    useIdleValue(() => String(this.scaled(this.props.value, 100) ?? ""));
  }
  onInput(event) {
    const { valueAsNumber } = event.target;
    this.props.update(
      Number.isFinite(valueAsNumber) ? this.scaled(valueAsNumber, 0.01) : void 0
    );
  }
  scaled(value, factor) {
    return this.props.isRatio && value ? Number((value * factor).toPrecision(12)) : value;
  }
}

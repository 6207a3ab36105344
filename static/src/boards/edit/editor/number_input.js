// Generated from src/boards/edit/editor/number_input.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { Component, xml } from "@odoo/owl";
import { useIdleValue } from "@web_owlboard/boards/edit/editor/idle_value_hook";
export class NumberInput extends Component {
  static template = xml(_a || (_a = __template(['\n        <input type="number" class="o_input" t-ref="input" t-att-step="this.props.isCount ? 1 : \'any\'" t-att-min="this.props.isCount ? 1 : false"\n               t-att-aria-label="this.props.label" t-att-placeholder="this.props.placeholder" t-on-input="this.onInput"/>'])));
  static props = {
    value: { type: Number, optional: true },
    update: Function,
    label: { type: String, optional: true },
    placeholder: { type: String, optional: true },
    isCount: { type: Boolean, optional: true }
  };
  setup() {
    useIdleValue(() => String(this.props.value ?? ""));
  }
  onInput(event) {
    const { valueAsNumber } = event.target;
    this.props.update(Number.isFinite(valueAsNumber) ? valueAsNumber : void 0);
  }
}

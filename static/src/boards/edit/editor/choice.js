// Generated from src/boards/edit/editor/choice.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { Component, xml } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
export class Choice extends Component {
  static template = xml(_a || (_a = __template(['\n        <select class="o_input" t-att-aria-label="this.props.label" t-on-change="(event) => this.props.update(event.target.value)">\n            <option t-foreach="this.choices" t-as="choice" t-key="choice[0]" t-att-value="choice[0]"\n                    t-att-selected="choice[0] === this.props.value" t-out="choice[1]"/>\n        </select>'])));
  static props = {
    choices: Array,
    value: String,
    update: Function,
    label: { type: String, optional: true }
  };
  get choices() {
    const { choices, value } = this.props;
    return choices.some(([offered]) => offered === value) ? choices : [[value, unavailable(value)], ...choices];
  }
}
export function unavailable(name) {
  return _t("%s (no longer available)", name);
}

// Generated from src/boards/edit/editor/chips.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { Component, xml } from "@odoo/owl";
import { uniqueId } from "@web/core/utils/functions";
export class Chips extends Component {
  static template = xml(_a || (_a = __template(['\n        <div class="d-flex flex-wrap gap-1" role="radiogroup" t-att-aria-label="this.props.label">\n            <label t-foreach="this.props.choices" t-as="choice" t-key="choice[0]" class="o_owlboard_chip" t-att-data-value="choice[0]">\n                <input type="radio" class="visually-hidden" t-att-name="this.group" t-att-checked="choice[0] === this.props.value" t-on-change="() => this.props.update(choice[0])"/>\n                <t t-out="choice[1]"/>\n            </label>\n        </div>'])));
  static props = { choices: Array, value: String, label: String, update: Function };
  group = uniqueId("o_owlboard_chips_");
}

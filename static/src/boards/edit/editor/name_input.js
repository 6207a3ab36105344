// Generated from src/boards/edit/editor/name_input.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { Component, xml } from "@odoo/owl";
import { useIdleValue } from "@web_owlboard/boards/edit/editor/idle_value_hook";
export class NameInput extends Component {
  static template = xml(_a || (_a = __template(['\n        <input type="text" class="o_input font-monospace" t-ref="input" t-on-change="(event) => this.props.update(event.target)"/>'])));
  static props = { value: String, update: Function };
  setup() {
    useIdleValue(() => this.props.value);
  }
}

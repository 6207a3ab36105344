// Generated from src/boards/edit/editor/bounds_input.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { Component, useState, xml } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { bandsText } from "@web_owlboard/core/bands";
import { NumberInput } from "@web_owlboard/boards/edit/editor/number_input";
const MOST = 12;
export class BoundsInput extends Component {
  static template = xml(_a || (_a = __template(['\n        <div class="o_owlboard_question o_owlboard_ask_bounds" role="group" t-att-aria-label="this.title">\n            <span t-out="this.title"/>\n            <div class="o_owlboard_bounds">\n                <NumberInput t-foreach="this.boxes" t-as="bound" t-key="bound_index" value="bound" isCount="this.props.bands.kind === \'age\'"\n                             label="this.title" placeholder="\'+\'" update="(value) => this.set(bound_index, value)"/>\n            </div>\n        </div>'])));
  static components = { NumberInput };
  static props = { bands: Object, update: Function };
  setup() {
    this.typed = useState([...this.props.bands.bounds]);
  }
  get title() {
    return String(this.props.bands.kind === "age" ? _t("Cut at days") : _t("Cut at"));
  }
  get boxes() {
    const hasRoom = this.typed.length < MOST && this.typed.at(-1) !== void 0;
    return hasRoom ? [...this.typed, void 0] : this.typed;
  }
  set(index, value) {
    this.typed[index] = value;
    const { kind } = this.props.bands;
    const bounds = this.typed.flatMap((bound) => bound ?? []);
    if (bounds.length) {
      this.props.update(bandsText({ kind, bounds }));
    }
  }
}

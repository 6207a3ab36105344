// Generated from src/loader/pin_systray.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { Component, useEffect, useState, xml } from "@odoo/owl";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
import { lazyComponent } from "@web_owlboard/loader/lazy_component";
export const PIN_BAR = "web_owlboard.PinBar";
export class PinSystray extends Component {
  static template = xml(_a || (_a = __template(['\n        <t t-if="this.pins.tileIds.length and this.state.bar" t-component="this.state.bar"/>'])));
  static props = {};
  setup() {
    this.pins = useState(useService("owlboard_pins"));
    this.state = useState({ bar: null });
    useEffect(
      (hasPins) => {
        if (hasPins) {
          void lazyComponent(PIN_BAR).then((bar) => this.state.bar = bar);
        }
      },
      () => [this.pins.tileIds.length > 0]
    );
  }
}
registry.category("systray").add("web_owlboard.pins", { Component: PinSystray }, { sequence: 40 });

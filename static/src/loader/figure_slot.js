// Generated from src/loader/figure_slot.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { Component, onError, useState, xml } from "@odoo/owl";
import { Layout } from "@web/search/layout";
import { lazyComponent } from "@web_owlboard/loader/lazy_component";
export const FIGURE_STRIP = "web_owlboard.FigureStrip";
class FigureSlot extends Component {
  static template = xml(_a || (_a = __template(['\n        <t t-if="this.state.strip" t-component="this.state.strip"/>\n        <div t-elif="this.state.strip === null" class="flex-shrink-0 border-bottom bg-view" style="height: 53px"/>'])));
  static props = {};
  setup() {
    this.state = useState({ strip: null });
    const giveUp = (error) => {
      this.state.strip = false;
      console.warn(error);
    };
    onError(giveUp);
    lazyComponent(FIGURE_STRIP).then((strip) => this.state.strip = strip, giveUp);
  }
}
Object.assign(Layout.prototype, { OwlboardFigures: FigureSlot });

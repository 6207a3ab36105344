// Generated from src/loader/view_types.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { Component, onWillStart, xml } from "@odoo/owl";
import { registry } from "@web/core/registry";
import { listView } from "@web/views/list/list_view";
import { lazyComponent } from "@web_owlboard/loader/lazy_component";
export const controllerName = (type) => "web_owlboard.view.".concat(type);
function lazyController(type) {
  return class LazyController extends Component {
    static template = xml(_a || (_a = __template(['<t t-component="this.controller" t-props="this.props"/>'])));
    static props = ["*"];
    setup() {
      onWillStart(async () => {
        this.controller = await lazyComponent(controllerName(type));
      });
    }
  };
}
for (const [type, searchMenuTypes] of [
  ["dashboard", ["filter", "favorite"]],
  ["m2m_group", ["filter", "favorite"]]
]) {
  registry.category("views").add(type, { type, Controller: lazyController(type), searchMenuTypes });
}
registry.category("views").add("owlboard_figure_list", {
  ...listView,
  Controller: lazyController("figure_list")
});

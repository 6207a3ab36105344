// Generated from src/loader/view_types.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { Component, onWillStart, xml } from "@odoo/owl";
import { KeyNotFoundError, registry } from "@web/core/registry";
import { patch } from "@web/core/utils/patch";
import { listView } from "@web/views/list/list_view";
import { View } from "@web/views/view";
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
const TYPES = ["dashboard", "m2m_group"];
const views = registry.category("views");
for (const type of TYPES) {
  const searchMenuTypes = ["filter", "favorite"];
  views.add(type, { type, Controller: lazyController(type), searchMenuTypes });
}
patch(View.prototype, {
  async loadView(props) {
    try {
      await super.loadView(props);
    } catch (error) {
      const missing = error instanceof KeyNotFoundError && error.message.split('"');
      if (!missing || missing[3] !== "views" || !TYPES.includes(props.type)) {
        throw error;
      }
      const name = missing[1];
      views.add(name, views.get(props.type, void 0), { force: true });
      await super.loadView(props).finally(() => views.remove(name));
    }
  }
});
views.add("owlboard_figure_list", {
  ...listView,
  Controller: lazyController("figure_list")
});

// Generated from src/loader/view_menu.ts by build.mjs. Do not edit.
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var _a;
import { Component, xml } from "@odoo/owl";
import { loadBundle } from "@web/core/assets";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
export const viewCommands = registry.category("owlboard_view_commands");
class OwlboardViewMenu extends Component {
  static template = xml(_a || (_a = __template(['\n        <DropdownItem t-foreach="this.items" t-as="item" t-key="item.name"\n                      class="\'o_owlboard_\' + item.name" onSelected="() => this.run(item.name)">\n            <i class="fa fa-fw me-1" t-att-class="item.icon" aria-hidden="true"/>\n            <t t-out="item.label"/>\n        </DropdownItem>'])));
  static components = { DropdownItem };
  static props = {};
  get items() {
    return [
      { name: "add_tile", icon: "fa-plus-square-o", label: _t("Add to Owlboard") },
      { name: "make_board", icon: "fa-magic", label: _t("Make a dashboard for this") }
    ];
  }
  async run(name) {
    if (!viewCommands.contains(name)) {
      await loadBundle("web_owlboard.assets_lazy");
    }
    await viewCommands.get(name, void 0)(this.env);
  }
}
const VIEWS = ["list", "kanban", "graph", "pivot"];
function isDisplayed(env) {
  const { config, inDialog, searchModel } = env;
  return VIEWS.includes(config.viewType ?? "") && !inDialog && Boolean(searchModel?.resModel);
}
registry.category("cogMenu").add("owlboard", {
  Component: OwlboardViewMenu,
  groupNumber: 20,
  isDisplayed
});

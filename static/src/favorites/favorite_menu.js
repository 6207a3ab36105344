// Generated from src/favorites/favorite_menu.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { loadBundle } from "@web/core/assets";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { useDropdownState } from "@web/core/dropdown/dropdown_hooks";
import { registry } from "@web/core/registry";
const LIST = "web_owlboard.FavoriteList";
const components = registry.category("lazy_components");
export async function loadList() {
  if (!components.contains(LIST)) {
    await loadBundle("web_owlboard.assets_favorites");
  }
  return components.get(LIST, void 0);
}
export class FavoriteMenu extends Component {
  static template = "web_owlboard.FavoriteMenu";
  static components = { Dropdown };
  static props = {};
  loadList = loadList;
  setup() {
    this.menu = useDropdownState();
  }
  get list() {
    return components.get(LIST, void 0);
  }
}
registry.category("systray").add(
  "web_owlboard.favorites",
  { Component: FavoriteMenu },
  { sequence: 30 }
);

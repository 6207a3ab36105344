// Generated from src/favorites/favorite_menu.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { useDropdownState } from "@web/core/dropdown/dropdown_hooks";
import { registry } from "@web/core/registry";
import { FavoriteList } from "@web_owlboard/favorites/favorite_list";
export class FavoriteMenu extends Component {
  static template = "web_owlboard.FavoriteMenu";
  static components = { Dropdown, FavoriteList };
  static props = {};
  setup() {
    this.menu = useDropdownState();
  }
}
registry.category("systray").add(
  "web_owlboard.favorites",
  { Component: FavoriteMenu },
  { sequence: 30 }
);

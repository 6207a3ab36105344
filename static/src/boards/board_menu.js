// Generated from src/boards/board_menu.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { boardActions } from "@web_owlboard/boards/actions";
export class BoardMenu extends Component {
  static template = "web_owlboard.BoardMenu";
  static components = { Dropdown, DropdownItem };
  static props = { model: Object, open: Function };
  get context() {
    return { ...this.props, services: this.env.services };
  }
  get items() {
    const entries = boardActions.getEntries();
    return entries.filter(([, action]) => action.isAvailable(this.context));
  }
}

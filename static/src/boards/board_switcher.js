// Generated from src/boards/board_switcher.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { _t } from "@web/core/l10n/translation";
export class BoardSwitcher extends Component {
  static template = "web_owlboard.BoardSwitcher";
  static components = { Dropdown, DropdownItem };
  static props = {
    boards: Array,
    currentId: { type: Number, optional: true },
    onSelect: Function,
    onCreate: Function
  };
  get currentName() {
    return this.props.boards.find(({ id }) => id === this.props.currentId)?.name ?? _t("Boards");
  }
  get sections() {
    const { boards } = this.props;
    return [
      { title: _t("Shared"), boards: boards.filter(({ shared }) => shared) },
      { title: _t("Private"), boards: boards.filter(({ shared }) => !shared) }
    ].filter((section) => section.boards.length);
  }
}

// Generated from src/boards/board_switcher.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { _t } from "@web/core/l10n/translation";
import { matching, SearchList } from "@web_owlboard/core/search_list/search_list";
export class BoardSwitcher extends Component {
  static template = "web_owlboard.BoardSwitcher";
  static components = { Dropdown, DropdownItem, SearchList };
  static props = {
    boards: Array,
    sections: { type: Array, optional: true },
    currentId: { type: Number, optional: true },
    onSelect: Function,
    onCreate: Function
  };
  get currentName() {
    return this.props.boards.find(({ id }) => id === this.props.currentId)?.name ?? _t("Boards");
  }
  /** A board is also found by its heading. */
  search(text) {
    const { boards, sections = [] } = this.props;
    const headings = [["private", _t("Private")], ...sections, ["", _t("Shared")]];
    const options = headings.flatMap(([key, section = ""]) => {
      const own = boards.filter((board) => (board.shared ? board.section ?? "" : "private") === key).map(({ id, name }) => ({ id, label: name, section }));
      return own.some(({ section: section2 }) => matching([{ label: section2 }], text).length) ? [.../* @__PURE__ */ new Set([...matching(own, text), ...own])] : matching(own, text);
    });
    return Promise.resolve({ options });
  }
}

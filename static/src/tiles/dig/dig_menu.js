// Generated from src/tiles/dig/dig_menu.ts by build.mjs. Do not edit.
import { Component, onMounted, useState } from "@odoo/owl";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { useDropdownState } from "@web/core/dropdown/dropdown_hooks";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { useChildRef } from "@web/core/utils/hooks";
import { failureMessage } from "@web_owlboard/core/failures";
import { matching, SearchList } from "@web_owlboard/core/search_list/search_list";
const SHORT_LIST = 4;
export class DigMenu extends Component {
  static template = "web_owlboard.DigMenu";
  static components = { Dropdown, DropdownItem, SearchList };
  static props = { offer: Object };
  shortList = SHORT_LIST;
  setup() {
    this.menu = useDropdownState();
    this.menuRef = useChildRef();
    this.state = useState({ splits: null, failure: "", isSearching: false });
    onMounted(() => this.menu.open());
    this.props.offer.splits.then(
      (splits) => this.state.splits = splits,
      (error) => this.state.failure = failureMessage(error)
    );
  }
  get likeliest() {
    const all = this.state.splits ?? [];
    const likely = all.filter((split) => split.likely);
    return all.length <= SHORT_LIST + 1 ? all : likely.slice(0, SHORT_LIST);
  }
  focusFirst() {
    const { el } = this.menuRef;
    el?.querySelector(".dropdown-item")?.focus({ preventScroll: true });
  }
  search(text) {
    return Promise.resolve({ options: matching(this.state.splits ?? [], text) });
  }
}

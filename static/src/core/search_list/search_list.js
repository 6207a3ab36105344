// Generated from src/core/search_list/search_list.ts by build.mjs. Do not edit.
import { Component, onMounted, useRef, useState } from "@odoo/owl";
import { hasTouch } from "@web/core/browser/feature_detection";
import { useDropdownCloser } from "@web/core/dropdown/dropdown_hooks";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { _t } from "@web/core/l10n/translation";
import { normalize } from "@web/core/l10n/utils";
import { useDebounced } from "@web/core/utils/timing";
import { failureMessage } from "@web_owlboard/core/failures";
export function matching(options, text) {
  return options.filter(({ label }) => normalize(label).includes(normalize(text)));
}
export class SearchList extends Component {
  static template = "web_owlboard.SearchList";
  static components = { DropdownItem };
  static props = {
    search: Function,
    onSelect: Function,
    isChecked: { type: Function, optional: true },
    isCurrent: { type: Function, optional: true }
  };
  turn = 0;
  setup() {
    this.menu = useDropdownCloser();
    this.state = useState({ options: null, hasMore: false, failure: "" });
    this.searchSoon = useDebounced((text) => this.search(text), 200);
    const input = useRef("input");
    onMounted(() => {
      void this.search("");
      const popover = input.el?.closest("[role=menu]");
      popover?.setAttribute("role", "dialog");
      popover?.setAttribute("aria-label", _t("Search"));
      if (!hasTouch()) {
        queueMicrotask(() => input.el?.focus({ preventScroll: true }));
      }
    });
  }
  async search(text) {
    const turn = ++this.turn;
    const found = await this.props.search(text.trim()).catch((error) => ({ options: [], failure: failureMessage(error) }));
    if (turn === this.turn) {
      Object.assign(this.state, { hasMore: false, failure: "" }, found);
    }
  }
  /** Enter takes the first match. */
  async onKeydown(event) {
    const text = event.target.value;
    if (event.key === "Enter" && text.trim()) {
      event.stopPropagation();
      await this.search(text);
      const [first] = this.state.options ?? [];
      if (first) {
        this.props.onSelect(first);
      }
      if (first && !this.props.isChecked) {
        this.menu.close();
      }
    }
  }
  attributes(option) {
    const { isChecked, isCurrent } = this.props;
    const checked = (isChecked ?? isCurrent)?.(option);
    const role = isChecked ? "menuitemcheckbox" : "menuitemradio";
    return checked === void 0 ? {} : { role, "aria-checked": "".concat(checked) };
  }
}

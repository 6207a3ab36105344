// Generated from src/boards/filters/filter_chip.ts by build.mjs. Do not edit.
import { Component, onMounted, useRef } from "@odoo/owl";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { useDropdownState } from "@web/core/dropdown/dropdown_hooks";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { _t } from "@web/core/l10n/translation";
import { useService } from "@web/core/utils/hooks";
import { matching, SearchList } from "@web_owlboard/core/search_list/search_list";
const RECORDS = 12;
export class FilterChip extends Component {
  static template = "web_owlboard.FilterChip";
  static components = { Dropdown, DropdownItem, SearchList };
  static props = {
    filter: Object,
    isKept: Boolean,
    startsOpen: Boolean,
    onToggle: Function,
    onRemove: Function,
    onKeep: { type: Function, optional: true }
  };
  setup() {
    this.orm = useService("orm");
    this.menu = useDropdownState();
    const root = useRef("root");
    onMounted(() => {
      if (this.props.startsOpen) {
        root.el?.querySelector("button")?.focus();
        this.menu.open();
      }
    });
  }
  get removeLabel() {
    return _t("Remove the filter on %s", this.props.filter.label);
  }
  async search(text) {
    const { relation, selection, values, labels, choices = [] } = this.props.filter;
    if (!relation) {
      const options = selection.map(([value, label]) => ({ value, label }));
      return { options: matching(options, text) };
    }
    const found = await this.orm.call(relation, "name_search", [], {
      name: text,
      domain: [["id", "not in", values.filter(Boolean)], ...choices],
      limit: RECORDS + 1
    });
    const chosen = values.map((value, index) => ({ value, label: labels[index] ?? "" }));
    const others = found.slice(0, RECORDS).map(([value, label]) => ({ value, label }));
    return { options: [...matching(chosen, text), ...others], hasMore: found.length > RECORDS };
  }
  isChecked({ value }) {
    return this.props.filter.values.includes(value);
  }
}

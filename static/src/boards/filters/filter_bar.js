// Generated from src/boards/filters/filter_bar.ts by build.mjs. Do not edit.
import { Component, useState } from "@odoo/owl";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { useService } from "@web/core/utils/hooks";
import { useFocusFallback } from "@web_owlboard/core/focus_hook";
import { keyOf } from "@web_owlboard/boards/filters/choices";
import { FilterChip } from "@web_owlboard/boards/filters/filter_chip";
import { subjectsOf } from "@web_owlboard/boards/filters/resolve";
import { matching, SearchList } from "@web_owlboard/core/search_list/search_list";
export class FilterBar extends Component {
  static template = "web_owlboard.FilterBar";
  static components = { Dropdown, FilterChip, SearchList };
  static props = { model: Object, board: Object, onChange: Function };
  keyOf = keyOf;
  offers;
  setup() {
    useFocusFallback(".o_owlboard_add_filter");
    this.orm = useService("orm");
    this.state = useState({ justAdded: null });
  }
  get hasValues() {
    return this.props.model.filters.some(({ values }) => values.length);
  }
  async searchFields(text) {
    const { model, board } = this.props;
    const offers = this.offers ??= await this.orm.call("owlboard.board", "offered_filters", [
      ...subjectsOf(board)
    ]);
    const shown = model.filters.map(keyOf);
    return { options: matching(offers, text).filter((offer) => !shown.includes(keyOf(offer))) };
  }
  add({ model, field }) {
    this.state.justAdded = keyOf({ model, field });
    return this.props.onChange([...this.props.model.choices, { model, field, values: [] }]);
  }
  toggle(filter, value) {
    const toggled = ({ values }) => values.includes(value) ? values.filter((item) => item !== value) : [...values, value];
    return this.props.onChange(
      this.props.model.choices.map(
        (choice) => keyOf(choice) === keyOf(filter) ? { ...choice, values: toggled(choice) } : choice
      )
    );
  }
  remove(filter) {
    const { choices } = this.props.model;
    return this.props.onChange(choices.filter((choice) => keyOf(choice) !== keyOf(filter)));
  }
  async keep(filter) {
    const { model } = this.props;
    await model.keep(filter, !model.isKept(filter));
    await this.props.onChange(model.choices);
  }
}

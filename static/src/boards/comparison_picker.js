// Generated from src/boards/comparison_picker.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { comparisonLabel, comparisonName, COMPARISONS } from "@web_owlboard/core/comparisons";
export class ComparisonPicker extends Component {
  static template = "web_owlboard.ComparisonPicker";
  static components = { Dropdown, DropdownItem };
  static props = { compare: { type: String, optional: true }, onSelect: Function };
  static defaultProps = { compare: "previous_period" };
  choices = COMPARISONS;
  label = comparisonLabel;
  name = comparisonName;
}

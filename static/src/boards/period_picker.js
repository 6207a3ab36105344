// Generated from src/boards/period_picker.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { useService } from "@web/core/utils/hooks";
import { ALL_TIME, periodLabel } from "@web_owlboard/core/periods";
import { RangeDialog } from "@web_owlboard/boards/range_dialog";
const SECTIONS = [
  ["today", "yesterday"],
  ["last_7_days", "last_30_days", "last_90_days", "last_365_days", "last_12_months"],
  ["this_week", "this_month", "this_quarter", "this_year"],
  ["month_to_date", "year_to_date", "last_month", "last_quarter", "last_year", ALL_TIME]
];
export class PeriodPicker extends Component {
  static template = "web_owlboard.PeriodPicker";
  static components = { Dropdown, DropdownItem };
  static props = { period: [String, Object], onSelect: Function };
  sections = SECTIONS;
  label = periodLabel;
  setup() {
    this.dialog = useService("dialog");
  }
  get range() {
    return typeof this.props.period === "string" ? void 0 : this.props.period;
  }
  pickRange() {
    this.dialog.add(RangeDialog, {
      range: this.range,
      onApply: this.props.onSelect
    });
  }
}

// Generated from src/boards/period_picker.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { useService } from "@web/core/utils/hooks";
import { isOffered } from "@web_owlboard/core/calendar";
import { ALL_TIME, shortPeriodLabel } from "@web_owlboard/core/periods";
import { viewerDay } from "@web_owlboard/live/viewer_day";
import { stepped } from "@web_owlboard/boards/period_steps";
import { RangeDialog } from "@web_owlboard/boards/range_dialog";
const COLUMNS = [
  [
    ["today", "yesterday", "tomorrow"],
    ["this_week", "this_month", "this_quarter", "this_year"],
    ["month_to_date", "year_to_date"],
    ["last_month", "last_quarter", "last_year"]
  ],
  [
    ["last_7_days", "last_30_days", "last_90_days", "last_365_days", "last_12_months"],
    ["next_7_days", "next_30_days", "next_month", "next_quarter"],
    ["this_fiscal_quarter", "this_fiscal_year", "fiscal_year_to_date", "last_fiscal_year"],
    [ALL_TIME]
  ]
];
export class PeriodPicker extends Component {
  static template = "web_owlboard.PeriodPicker";
  static components = { Dropdown, DropdownItem };
  static props = {
    period: [String, Object],
    onSelect: Function,
    onStep: { type: Function, optional: true },
    hotkeys: { type: Boolean, optional: true }
  };
  static defaultProps = { hotkeys: true };
  label = shortPeriodLabel;
  setup() {
    this.dialog = useService("dialog");
  }
  get columns() {
    return COLUMNS.map((column) => column.filter((section) => section.every(isOffered)));
  }
  get hasSteps() {
    return Boolean(this.props.onStep) && this.props.period !== ALL_TIME;
  }
  canStep(direction) {
    return Boolean(stepped(this.props.period, direction, viewerDay()));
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

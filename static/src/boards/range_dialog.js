// Generated from src/boards/range_dialog.ts by build.mjs. Do not edit.
import { Component, useState } from "@odoo/owl";
import { DateTimeInput } from "@web/core/datetime/datetime_input";
import { Dialog } from "@web/core/dialog/dialog";
import { deserializeDate, serializeDate, today } from "@web/core/l10n/dates";
export class RangeDialog extends Component {
  static template = "web_owlboard.RangeDialog";
  static components = { DateTimeInput, Dialog };
  static props = { range: { type: Object, optional: true }, onApply: Function, close: Function };
  setup() {
    const thisMonth = {
      from: serializeDate(today().startOf("month")),
      to: serializeDate(today())
    };
    this.range = useState({ ...this.props.range ?? thisMonth });
  }
  day(end) {
    return this.range[end] ? deserializeDate(this.range[end]) : false;
  }
  setDay(end, day) {
    this.range[end] = day ? serializeDate(day) : "";
  }
  get isBackwards() {
    return Boolean(this.range.to) && this.range.from > this.range.to;
  }
  apply() {
    this.props.onApply({ ...this.range });
    this.props.close();
  }
}

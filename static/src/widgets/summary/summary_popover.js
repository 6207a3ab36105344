// Generated from src/widgets/summary/summary_popover.ts by build.mjs. Do not edit.
import { Component, useState } from "@odoo/owl";
import { formatCurrency } from "@web/core/currency";
import {
  deserializeDate,
  deserializeDateTime,
  toLocaleDateString,
  toLocaleDateTimeString
} from "@web/core/l10n/dates";
import { _t } from "@web/core/l10n/translation";
import { formatFloat } from "@web/core/utils/numbers";
import { formatValue } from "@web_owlboard/core/format";
export const linesText = (count) => count === 1 ? _t("1 line") : _t("%s lines", count);
export class SummaryPopover extends Component {
  static template = "web_owlboard.SummaryPopover";
  static props = { fetched: Object, close: Function };
  linesText = linesText;
  setup() {
    this.fetched = useState(this.props.fetched);
  }
  quantityText({ value, unit }) {
    return "".concat(formatFloat(value, { digits: [16, 4], trailingZeros: false }), " ").concat(unit).trim();
  }
  amountText({ value, currency_id }) {
    return currency_id ? formatCurrency(value, currency_id) : formatFloat(value);
  }
  moreText({ count, lines }) {
    return lines.length && count > lines.length ? _t("and %s more", count - lines.length) : "";
  }
  /** Those that are set. */
  fieldsOf({ fields }) {
    return fields.filter(({ type, value }) => type === "boolean" || value !== false && value !== "").map((field) => [field.label, fieldText(field)]);
  }
}
function fieldText({ label, type, value, currency_id }) {
  switch (type) {
    case "boolean":
      return value ? _t("Yes") : _t("No");
    case "date":
      return toLocaleDateString(deserializeDate(String(value)));
    case "datetime":
      return toLocaleDateTimeString(deserializeDateTime(String(value)));
    default: {
      const unit = { measure: { type, label, digits: null }, currency_id };
      return typeof value === "number" ? formatValue(value, unit) : String(value);
    }
  }
}

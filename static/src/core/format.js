// Generated from src/core/format.ts by build.mjs. Do not edit.
import { formatCurrency } from "@web/core/currency";
import {
  deserializeDate,
  deserializeDateTime,
  formatDate,
  formatDateTime
} from "@web/core/l10n/dates";
import { localization } from "@web/core/l10n/localization";
import { formatFloat, humanNumber } from "@web/core/utils/numbers";
import { formatPercentage } from "@web/views/fields/formatters";
const NO_VALUE = "—";
const LONG = 1e7;
export function isRatio(unit) {
  return unit.isRatio ?? unit.measure.unit === "ratio";
}
export function formatValue(value, unit) {
  const { measure, currency_id } = unit;
  if (value === null) {
    return NO_VALUE;
  }
  if (typeof value === "string") {
    return measure.type === "date" ? formatDate(deserializeDate(value)) : formatDateTime(deserializeDateTime(value));
  }
  if (isRatio(unit)) {
    return formatRatio(value, 1);
  }
  if (currency_id) {
    return formatCurrency(value, currency_id);
  }
  const whole = measure.type === "integer" && Number.isInteger(value);
  return formatFloat(value, { digits: [16, whole ? 0 : measure.digits ?? 2] });
}
export function formatShort(value, unit) {
  const thousands = Math.max(0, Math.floor(Math.log10(Math.abs(value) || 1) / 3));
  const scaled = Number((value / 1e3 ** thousands).toFixed(2));
  const decimals = String(scaled).split(".")[1]?.length ?? 0;
  const options = { humanReadable: true, digits: [16, decimals] };
  return unit.currency_id ? formatCurrency(value, unit.currency_id, options) : humanNumber(value, { decimals, minDigits: 1 });
}
export function formatToFit(value, unit) {
  const isLong = typeof value === "number" && Math.abs(value) >= LONG && !isRatio(unit);
  return isLong ? formatShort(value, unit) : formatValue(value, unit);
}
export function formatRatio(ratio, decimals = 0) {
  const { thousandsSep } = localization;
  const options = { digits: [16, decimals], thousandsSep, noSymbol: false };
  return formatPercentage(ratio, options);
}

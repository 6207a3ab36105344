// Generated from src/core/format.ts by build.mjs. Do not edit.
import { formatCurrency } from "@web/core/currency";
import {
  deserializeDate,
  deserializeDateTime,
  formatDate,
  formatDateTime
} from "@web/core/l10n/dates";
import { localization } from "@web/core/l10n/localization";
import { _t } from "@web/core/l10n/translation";
import { formatFloat, humanNumber } from "@web/core/utils/numbers";
import { formatFloatTime, formatPercentage } from "@web/views/fields/formatters";
const NO_VALUE = "—";
const LONG = 1e7;
export function isRatio(unit) {
  return unit.isRatio ?? unit.measure.unit === "ratio";
}
export function percentScale(unit) {
  return isRatio(unit) ? 100 : Number(unit.measure.unit === "percent");
}
export function timeUnitName(unit) {
  const names = {
    hours: _t("hours"),
    minutes: _t("minutes"),
    days: _t("days")
  };
  return names[unit || ""] ?? "";
}
function formatTime(value, { measure: { unit } }) {
  if (unit === "days") {
    const days = formatFloat(value, { digits: [16, 1], trailingZeros: false });
    return Math.abs(Number(value.toFixed(1))) === 1 ? _t("%s day", days) : _t("%s days", days);
  }
  const time = formatFloatTime(value, { noLeadingZeroHour: true });
  return unit === "minutes" ? _t("%s min", time) : time;
}
export function formatValue(value, unit) {
  const { measure, currency_id } = unit;
  if (value === null) {
    return NO_VALUE;
  }
  if (typeof value === "string") {
    return measure.type === "date" ? formatDate(deserializeDate(value)) : formatDateTime(deserializeDateTime(value));
  }
  if (percentScale(unit)) {
    return formatRatio(value * percentScale(unit) / 100, 1);
  }
  if (measure.unit && measure.unit !== "ratio") {
    return formatTime(value, unit);
  }
  if (currency_id) {
    return formatCurrency(value, currency_id);
  }
  const whole = measure.type === "integer" && Number.isInteger(value);
  return formatFloat(value, { digits: [16, whole ? 0 : measure.digits ?? 2] });
}
export function formatShort(value, unit) {
  if (percentScale(unit) || unit.measure.unit && Math.abs(value) < LONG) {
    return formatValue(value, unit);
  }
  const thousands = Math.max(0, Math.floor(Math.log10(Math.abs(value) || 1) / 3));
  const scaled = Number((value / 1e3 ** thousands).toFixed(2));
  const decimals = String(scaled).split(".")[1]?.length ?? 0;
  const options = { humanReadable: true, digits: [16, decimals] };
  return unit.currency_id ? formatCurrency(value, unit.currency_id, options) : humanNumber(value, { decimals, minDigits: 1 });
}
export function formatToFit(value, unit, beside = []) {
  const isLong = [value, ...beside].some((it) => typeof it === "number" && Math.abs(it) >= LONG);
  return isLong && typeof value === "number" ? formatShort(value, unit) : formatValue(value, unit);
}
export function measureTitle(spec, { measure: { label } }) {
  const titles = {
    avg: _t("%s (average)", label),
    min: _t("%s (lowest)", label),
    max: _t("%s (highest)", label),
    count_distinct: _t("%s (distinct values)", label),
    stddev: _t("%s (standard deviation)", label),
    stddev_pop: _t("%s (standard deviation)", label),
    variance: _t("%s (variance)", label),
    var_pop: _t("%s (variance)", label)
  };
  return titles[spec?.split(":")[1] ?? ""] ?? label;
}
export function formatRatio(ratio, decimals = 0) {
  const { thousandsSep } = localization;
  const options = { digits: [16, decimals], thousandsSep, noSymbol: false };
  return formatPercentage(ratio, options);
}
export function formatShare(ratio, decimals = 0) {
  const least = 0.01 / 10 ** decimals;
  return ratio > 0 && ratio < least ? "< ".concat(formatRatio(least, decimals)) : formatRatio(ratio, decimals);
}

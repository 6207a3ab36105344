// Generated from src/tiles/explore/cells.ts by build.mjs. Do not edit.
import { getCurrency } from "@web/core/currency";
import { formatValue, isRatio, timeUnitName } from "@web_owlboard/core/format";
import { isTimeline, withDays } from "@web_owlboard/core/series";
export const textCell = (text) => ({ value: text, text });
export function digitsOf({ measure, currency_id }) {
  if (currency_id) {
    return getCurrency(currency_id)?.digits?.[1] ?? 2;
  }
  return measure.type === "integer" ? 0 : measure.digits ?? 2;
}
export const numberFormat = (digits) => "#,##0".concat(digits ? "." : "").concat("0".repeat(digits));
export function column(label, unit) {
  const name = unit.measure.unit;
  if (isRatio(unit) || name === "percent") {
    return { label, format: isRatio(unit) ? "0.0%" : '0.0"%"' };
  }
  const symbol = timeUnitName(name) || unit.currency_id && getCurrency(unit.currency_id)?.symbol;
  const format = numberFormat(digitsOf(unit));
  return { label: symbol ? "".concat(label, " (").concat(symbol, ")") : label, title: label, format };
}
const DATE_FORMATS = {
  hour: "d mmm yyyy hh:mm",
  day: "d mmm yyyy",
  week: "d mmm yyyy",
  month: "mmm yyyy",
  quarter: "mmm yyyy",
  year: "yyyy"
};
export function labelCells(row, { levels }) {
  return row.labels.map((label, index) => {
    const [key, level] = [row.keys[index], levels[index]];
    const format = DATE_FORMATS[level?.granularity ?? ""];
    if (!isTimeline(level) || typeof key !== "string") {
      return textCell(label);
    }
    if (!format) {
      return textCell(withDays(label, row));
    }
    const mark = row.days ? '"'.concat(withDays("", row), '"') : "";
    return { ...textCell(withDays(label, row)), date: { date: key, format: format + mark } };
  });
}
export function cell(value, unit) {
  const text = formatValue(value ?? null, unit);
  const isDay = unit.measure.type === "date" && typeof value === "string";
  return {
    value: value ?? null,
    text,
    ...isDay && { date: { date: value, format: "d mmm yyyy" } }
  };
}

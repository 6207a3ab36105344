// Generated from src/boards/from_view/relative_dates.ts by build.mjs. Do not edit.
import { Domain } from "@web/core/domain";
import { getSelectedOptions } from "@web/search/utils/dates";
export function tickedSpans(today, filter, optionIds) {
  const choices = getSelectedOptions(today, filter, optionIds);
  if (choices.withDomain) {
    return [];
  }
  const parts = [
    ...(choices.quarter ?? []).map(({ setParam }) => [
      "quarter",
      setParam.quarter * 3 - 2
    ]),
    ...(choices.month ?? []).map(({ setParam }) => ["month", setParam.month])
  ];
  if (!parts.length) {
    parts.push(["year", 1]);
  }
  return (choices.year ?? []).flatMap(
    ({ setParam: { year } }) => parts.map(([unit, month]) => {
      const start = today.startOf("year").set({ year, month });
      const offset = Math.round(start.diff(today.startOf(unit), unit).as(unit));
      return { unit, start, offset };
    })
  );
}
export function namedPeriod(spans) {
  const [span] = spans;
  const prefix = spans.length === 1 && span && { 0: "this", "-1": "last" }[span.offset];
  return prefix ? "".concat(prefix, "_").concat(span.unit) : void 0;
}
export function relativeDomain(today, filter, spans) {
  const signed = (count) => count < 0 ? String(count) : "+".concat(count);
  const ranges = spans.map(({ unit, start, offset }) => {
    const first = unit === "month" ? "today =1d ".concat(signed(offset), "m") : "today =1d =".concat(start.month, "m ").concat(signed(start.year - today.year), "y");
    const months = { month: 1, quarter: 3, year: 12 }[unit];
    return new Domain([
      [filter.fieldName, ">=", first],
      [filter.fieldName, "<", "".concat(first, " +").concat(months, "m")]
    ]);
  });
  return Domain.and([Domain.or(ranges), filter.domain ?? "[]"]);
}
const SINCE_DAYS_AGO = /^\[\("(\w+)","(>=?)","(today)?-([1-9]\d{0,3})d(\+1d)?"\)\]$/;
export function lastDays(domain, fields) {
  const text = domain.replace(/\s/g, "").replace(/'/g, '"');
  const [, field = "", operator, today, days, oneLess] = SINCE_DAYS_AGO.exec(text) ?? [];
  const type = fields[field]?.type;
  const hasFirstDay = type === "date" ? operator === ">=" : Boolean(today);
  const count = Number(days) + Number(hasFirstDay) - Number(Boolean(oneLess));
  return type?.startsWith("date") && count > 1 ? { date_field: field, period: "last_".concat(count, "_days") } : void 0;
}

// Generated from src/pins/pin_reading.ts by build.mjs. Do not edit.
import { formatShort, formatValue } from "@web_owlboard/core/format";
import { ALL_TIME, periodLabel } from "@web_owlboard/core/periods";
import { VERDICT_ICONS } from "@web_owlboard/tiles/figures";
import { plainQueries, tileQuery } from "@web_owlboard/tiles/reading";
const LONG = 1e4;
export function pinQuery(pin) {
  return tileQuery(pin, { period: pin.period }, "total");
}
export function readingOf(pin, result, failure) {
  if (!result || "error" in result) {
    const note2 = result?.error.message ?? failure;
    const mark = note2 === null ? "…" : "—";
    return { pin, short: mark, exact: mark, note: note2 ?? "" };
  }
  const { value, domain, warnings } = result;
  const { model = "", period, date_field } = plainQueries(result.asked?.query)[0] ?? {};
  const exact = formatValue(value, result);
  const isLong = typeof value === "number" && Math.abs(value) >= LONG;
  const verdict = result.tile?.verdict;
  const light = verdict && { ...verdict, icon: VERDICT_ICONS[verdict.tone] };
  const notes = [
    light?.label,
    date_field && periodLabel(period ?? ALL_TIME),
    ...warnings.map(({ message }) => message)
  ];
  const note = notes.filter(Boolean).join(" · ");
  return {
    pin,
    short: isLong ? formatShort(value, result) : exact,
    exact,
    note,
    light,
    records: { model, domain }
  };
}

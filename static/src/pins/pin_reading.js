// Generated from src/pins/pin_reading.ts by build.mjs. Do not edit.
import { formatShort, formatValue } from "@web_owlboard/core/format";
import { ALL_TIME, periodLabel } from "@web_owlboard/core/periods";
import { verdictOf } from "@web_owlboard/tiles/light/verdict";
import { inScope, totalOf } from "@web_owlboard/tiles/queries";
const LONG = 1e4;
export function pinQuery(pin) {
  return totalOf(inScope(pin.query, { period: pin.period }));
}
export function readingOf(pin, result, failure) {
  if (!result || "error" in result) {
    const note2 = result?.error.message ?? failure;
    const mark = note2 === null ? "…" : "—";
    return { pin, short: mark, exact: mark, note: note2 ?? "" };
  }
  const { value, domain, warnings } = result;
  const { period, date_field } = pinQuery(pin);
  const exact = formatValue(value, result);
  const isLong = typeof value === "number" && Math.abs(value) >= LONG;
  const light = pin.kind === "light" ? verdictOf(value, pin.options) : void 0;
  const notes = [
    light?.label,
    date_field && periodLabel(period ?? ALL_TIME),
    ...warnings.map(({ message }) => message)
  ];
  const note = notes.filter(Boolean).join(" · ");
  return { pin, short: isLong ? formatShort(value, result) : exact, exact, note, light, domain };
}

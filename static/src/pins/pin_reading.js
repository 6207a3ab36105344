// Generated from src/pins/pin_reading.ts by build.mjs. Do not edit.
import { recordsOf } from "@web_owlboard/core/drill_down_hook";
import { formatShort, formatValue } from "@web_owlboard/core/format";
import { filterNotes, periodNote, scopeNotes } from "@web_owlboard/tiles/explore/scope_notes";
import { VERDICT_ICONS } from "@web_owlboard/tiles/figures";
import { tileQuery } from "@web_owlboard/tiles/reading";
const LONG = 1e4;
export function scopeOf({ period, filters = [] }) {
  return { period, filters };
}
export function pinQuery(pin) {
  return tileQuery(pin, scopeOf(pin), "total");
}
export function readingOf(pin, result, failure) {
  if (!result || "error" in result) {
    const note2 = result?.error.message ?? failure;
    const mark = note2 === null ? "…" : "—";
    return { pin, short: mark, exact: mark, note: note2 ?? "" };
  }
  const { value, asked, warnings } = result;
  const exact = formatValue(value, result);
  const isLong = typeof value === "number" && Math.abs(value) >= LONG;
  const verdict = result.tile?.verdict;
  const light = verdict && { ...verdict, icon: VERDICT_ICONS[verdict.tone] };
  const notes = [
    light?.label,
    ...scopeNotes(result, pin.filters),
    ...warnings.map(({ message }) => message)
  ];
  const note = notes.filter(Boolean).join(" · ");
  return {
    pin,
    short: isLong ? formatShort(value, result) : exact,
    exact,
    note,
    light,
    records: asked && {
      ...recordsOf(pin.name, asked.query, result),
      notes: [periodNote(result), ...filterNotes(result, pin.filters)]
    },
    isFiltered: Boolean(asked?.filters?.flat().length)
  };
}

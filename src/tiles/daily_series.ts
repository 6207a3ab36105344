import type { Value } from "@web_owlboard/core/types";

const DAY_MS = 86_400_000;
const DAYS_SHOWN = 90;

/** A value for each of the last days, null where no snapshot was taken, and then the present one. */
export function dailySeries(history: [string, number][], now: Value): (number | null)[] {
    const byDay = new Map(history.map(([day, value]) => [Date.parse(day) / DAY_MS, value]));
    const last = Math.max(...byDay.keys());
    const length = history.length && Math.min(last - Math.min(...byDay.keys()) + 1, DAYS_SHOWN);
    const past = Array.from({ length }, (_, at) => byDay.get(last - length + 1 + at) ?? null);
    return [...past, typeof now === "number" ? now : null];
}

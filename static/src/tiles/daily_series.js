// Generated from src/tiles/daily_series.ts by build.mjs. Do not edit.
const DAY_MS = 864e5;
const DAYS_SHOWN = 90;
export function dailySeries(history, now) {
  const byDay = new Map(history.map(([day, value]) => [Date.parse(day) / DAY_MS, value]));
  const last = Math.max(...byDay.keys());
  const length = history.length && Math.min(last - Math.min(...byDay.keys()) + 1, DAYS_SHOWN);
  const past = Array.from({ length }, (_, at) => byDay.get(last - length + 1 + at) ?? null);
  return [...past, typeof now === "number" ? now : null];
}

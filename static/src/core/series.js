// Generated from src/core/series.ts by build.mjs. Do not edit.
import { deserializeDate } from "@web/core/l10n/dates";
import { _t } from "@web/core/l10n/translation";
import { UNITS } from "@web_owlboard/core/calendar";
import { rangeLabel } from "@web_owlboard/core/periods";
const STEPS = ["hour", ...UNITS];
export function isTimeline(level) {
  return STEPS.includes(level?.granularity ?? "");
}
export function elapsedRows({ rows, levels, today, asked }) {
  const level = levels.findIndex(isTimeline);
  if (!today || level < 0) {
    return rows;
  }
  const day = ({ keys }) => String(keys[level] || "").slice(0, 10);
  const runs = asked && "running" in asked.query && asked.query.running;
  const counts = /* @__PURE__ */ new Map();
  rows.forEach((row) => counts.set(day(row), (counts.get(day(row)) ?? 0) + row.count));
  let [end, before] = [today, 0];
  for (const [start, count] of [...counts].sort(([a], [b]) => a.localeCompare(b))) {
    end = count > (runs && start ? before : 0) && start > end ? start : end;
    before = start ? count : 0;
  }
  return rows.filter((row) => day(row) <= end);
}
export function tickLabel({ keys, labels }, levels, index) {
  const [key, step] = [keys[index], levels[index]?.granularity];
  if (typeof key !== "string" || step !== "day" && step !== "month") {
    return labels[index] ?? "";
  }
  const detail = step === "day" ? { day: "numeric" } : { year: "numeric" };
  return deserializeDate(key).toLocaleString({ month: "short", ...detail });
}
export function rowLabel(row) {
  return withDays(row.labels.join(" / "), row);
}
export function withDays(label, { days, so_far }) {
  if (so_far) {
    return _t("%s (so far)", label);
  }
  return days ? _t("%(label)s (only %(days)s)", { label, days: rangeLabel(days) }) : label;
}

// Generated from src/core/series.ts by build.mjs. Do not edit.
import { deserializeDate } from "@web/core/l10n/dates";
import { _t } from "@web/core/l10n/translation";
import { UNITS } from "@web_owlboard/core/calendar";
import { rangeLabel } from "@web_owlboard/core/periods";
const STEPS = ["hour", ...UNITS];
export function isTimeline(level) {
  return STEPS.includes(level?.granularity ?? "");
}
export function elapsedRows({ rows, levels, today }) {
  const level = levels.findIndex(isTimeline);
  if (!today || level < 0) {
    return rows;
  }
  const day = ({ keys }) => String(keys[level] || "").slice(0, 10);
  const end = rows.reduce((last, row) => row.count && day(row) > last ? day(row) : last, today);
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

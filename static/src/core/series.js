// Generated from src/core/series.ts by build.mjs. Do not edit.
const STEPS = ["hour", "day", "week", "month", "quarter", "year"];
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
export function rowLabel(row) {
  return row.labels.join(" / ");
}

// Generated from src/tiles/chart/chart_data.ts by build.mjs. Do not edit.
import { elapsedRows, isTimeline, tickLabel } from "@web_owlboard/core/series";
import { asNumber } from "@web_owlboard/tiles/figures";
export function toPoint({ labels, value, count, domain }) {
  return { label: labels.join(" / "), value: asNumber(value), count, domain };
}
export function toChartData(figure, { stopAtToday = false } = {}) {
  const { rows, levels, measure } = figure;
  const axis = isTimeline(levels[1]) && !isTimeline(levels[0]) ? 1 : 0;
  const rowsByKey = (level) => new Map(rows.map((row) => [row.keys[level], row]));
  const categories = rowsByKey(axis);
  const cell = (category, series) => JSON.stringify([category, series]);
  const points = new Map(
    (stopAtToday ? elapsedRows(figure) : rows).map((row) => [
      cell(row.keys[axis], row.keys[1 - axis]),
      toPoint(row)
    ])
  );
  return {
    categories: [...categories.values()].map((row) => tickLabel(row, levels, axis)),
    series: [...rowsByKey(1 - axis)].map(([key, { labels }]) => ({
      label: labels[1 - axis] ?? measure.label,
      points: [...categories.keys()].map(
        (category) => points.get(cell(category, key)) ?? null
      )
    }))
  };
}

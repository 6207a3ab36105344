// Generated from src/tiles/chart/chart_data.ts by build.mjs. Do not edit.
import { elapsedRows, isTimeline } from "@web_owlboard/core/series";
import { asNumber } from "@web_owlboard/tiles/queries";
export function toPoint({ labels, value, count, domain }) {
  return { label: labels.join(" / "), value: asNumber(value), count, domain };
}
export function toChartData(figure, { stopAtToday = false } = {}) {
  const { rows, levels, measure } = figure;
  const axis = isTimeline(levels[1]) && !isTimeline(levels[0]) ? 1 : 0;
  const labelsOf = (level) => new Map(rows.map((row) => [row.keys[level], row.labels[level] ?? measure.label]));
  const categories = labelsOf(axis);
  const cell = (category, series) => JSON.stringify([category, series]);
  const points = new Map(
    (stopAtToday ? elapsedRows(figure) : rows).map((row) => [
      cell(row.keys[axis], row.keys[1 - axis]),
      toPoint(row)
    ])
  );
  return {
    categories: [...categories.values()],
    series: [...labelsOf(1 - axis)].map(([key, label]) => ({
      label,
      points: [...categories.keys()].map(
        (category) => points.get(cell(category, key)) ?? null
      )
    }))
  };
}

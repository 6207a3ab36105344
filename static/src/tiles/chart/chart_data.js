// Generated from src/tiles/chart/chart_data.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { elapsedRows, isTimeline, rowLabel, tickLabel } from "@web_owlboard/core/series";
import { asNumber } from "@web_owlboard/tiles/figures";
import { OTHERS, toneColor, toPaints, valueColor } from "@web_owlboard/tiles/chart/colors";
export function toPoint(row) {
  const { value, count, domain, days } = row;
  const isIncomplete = days && { isIncomplete: true };
  return { label: rowLabel(row), value: asNumber(value), count, domain, ...isIncomplete };
}
export function othersPoints({ others, others_count: count, others_domain }) {
  const rest = { label: _t("Others"), value: asNumber(others), domain: others_domain ?? [] };
  return count ? [{ ...rest, count }] : [];
}
export function toChartData(figure, { stopAtToday = false, pointOf = toPoint } = {}) {
  const { rows, levels, measure } = figure;
  const axis = isTimeline(levels[1]) && !isTimeline(levels[0]) ? 1 : 0;
  const keyOf = (row, level) => level && row.others ? null : row.keys[level];
  const rowsByKey = (level) => new Map(rows.map((row) => [keyOf(row, level), row]));
  const [categories, series] = [rowsByKey(axis), [...rowsByKey(1 - axis)]];
  const cell = (category, key) => JSON.stringify([category, key]);
  const drawn = new Set(stopAtToday ? elapsedRows(figure) : rows);
  const points = new Map(
    rows.map((row, at) => {
      const color = levels.length === 1 && toneColor(levels[0], row.keys[0]);
      const point = drawn.has(row) && pointOf(row, at);
      const key = cell(keyOf(row, axis), keyOf(row, 1 - axis));
      return [key, point ? { ...point, ...color && { color } } : null];
    })
  );
  const paints = toPaints(
    series.map(([key]) => key === null ? OTHERS : valueColor(levels[1 - axis], key))
  );
  return {
    categories: [...categories.values()].map((row) => tickLabel(row, levels, axis)),
    series: series.map(([key, { labels }], index) => ({
      label: labels[1 - axis] ?? measure.label,
      paint: paints[index],
      points: [...categories.keys()].map(
        (category) => points.get(cell(category, key)) ?? null
      )
    }))
  };
}

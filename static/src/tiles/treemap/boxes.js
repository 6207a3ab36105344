// Generated from src/tiles/treemap/boxes.ts by build.mjs. Do not edit.
import { othersPoints, toPoint } from "@web_owlboard/tiles/chart/chart_data";
import { OTHERS, valueColor } from "@web_owlboard/tiles/chart/colors";
const bySize = (a, b) => Number(b.value) - Number(a.value);
const isPositive = ({ value }) => (value ?? 0) > 0;
export function toBoxes(main, groups) {
  const boxOf = (row) => ({
    ...toPoint(row),
    name: row.labels.at(-1) ?? "",
    color: valueColor(main.levels[0], row.keys[0]),
    inner: []
  });
  const rows = main.rows.filter(({ count }) => count);
  const others = othersPoints(main).map((it) => ({
    ...it,
    name: it.label,
    color: OTHERS,
    inner: []
  }));
  const outer = groups ? groups.rows.flatMap((group) => {
    const own = rows.filter(({ keys }) => keys[0] === group.keys[0]);
    const inner = own.map(boxOf).filter(isPositive).sort(bySize);
    return inner.length ? { ...boxOf(group), from: groups, inner } : [];
  }) : rows.map(boxOf).filter(isPositive);
  return {
    boxes: [...outer, ...others.filter(isPositive)].sort(bySize),
    negatives: [...rows.map(toPoint), ...others].filter(({ value }) => (value ?? 0) < 0)
  };
}
export function inDrawingOrder(boxes) {
  return [...boxes, ...boxes.flatMap(({ inner }) => inner)];
}

// Generated from src/tiles/chart/axis_config.ts by build.mjs. Do not edit.
import { hexToRGBA } from "@web/core/colors/colors";
import { formatShort } from "@web_owlboard/core/format";
import { distinctLabels, toFit } from "@web_owlboard/tiles/chart/axis_labels";
import { canvasFill, cssFill } from "@web_owlboard/tiles/chart/textures";
const MARKERS = ["circle", "rect", "triangle", "rectRot"];
const CHARACTER_WIDTH = 6.5;
const NAME_ROOM = 17;
const AXIS_ROOM = 32;
const MOST_NAMES = 400;
const MOST_DATED_BARS = 14;
export function leastRoom({ categories }, { timeline, horizontal }) {
  const length = timeline ? 0 : Math.min(categories.length, MOST_NAMES) * NAME_ROOM + AXIS_ROOM;
  return horizontal ? { height: length } : { width: length + AXIS_ROOM };
}
export function axisLegend(series, shape) {
  return series.map(({ label, paint }, index) => ({
    label,
    color: shape === "bar" ? cssFill(paint) : paint.color,
    marker: MARKERS[shape === "bar" ? 0 : index % MARKERS.length]
  }));
}
export function axisConfig({ categories, series }, unit, style, theme) {
  const { shape, stacked, horizontal, timeline } = style;
  const hasFewBars = shape === "bar" && categories.length <= MOST_DATED_BARS;
  const skips = timeline ? !hasFewBars : categories.length > MOST_NAMES;
  const shortened = {};
  const categoryAxis = {
    stacked,
    offset: shape === "bar" || categories.length === 1,
    grid: { display: false },
    border: { color: theme.grid },
    ticks: {
      color: theme.text,
      font: theme.font,
      autoSkip: skips,
      autoSkipPadding: horizontal ? 0 : 16,
      maxRotation: timeline && skips ? 0 : 90,
      callback(index) {
        const room = this.chart.width / (horizontal ? 3 : categories.length);
        const length = Math.max(12, Math.floor(room / CHARACTER_WIDTH));
        if (timeline && hasFewBars && !horizontal) {
          return toFit(categories[Number(index)] ?? "", room / CHARACTER_WIDTH);
        }
        shortened[length] ??= skips ? categories : distinctLabels(categories, length);
        return shortened[length][Number(index)];
      }
    }
  };
  const valueAxis = {
    stacked,
    beginAtZero: true,
    grid: { color: theme.grid, drawTicks: false },
    border: { display: false },
    ticks: {
      color: theme.text,
      font: theme.font,
      padding: 8,
      maxTicksLimit: 6,
      maxRotation: 0,
      ...unit.measure.type === "integer" && { precision: 0 },
      callback: (value) => formatShort(Number(value), unit)
    }
  };
  const [x, y] = horizontal ? [valueAxis, categoryAxis] : [categoryAxis, valueAxis];
  return {
    type: shape === "bar" ? "bar" : "line",
    data: {
      labels: categories,
      datasets: series.map((item, index) => dataset(item, index, style, theme))
    },
    options: {
      indexAxis: horizontal ? "y" : "x",
      // A dot or a short bar is too small to aim at, so the nearest one counts.
      interaction: series.length > 1 ? { mode: "nearest", intersect: shape === "bar", axis: "xy" } : { mode: "nearest", intersect: false, axis: horizontal ? "y" : "x" },
      scales: { x, y }
    }
  };
}
function dataset({ label, points, paint }, index, { shape, stacked, timeline }, theme) {
  const { color } = paint;
  const common = { label, data: points.map((point) => point?.value ?? null) };
  if (shape === "bar") {
    return {
      ...common,
      backgroundColor: points.map(
        (point) => canvasFill(
          point?.color ? { color: point.color, texture: 0 } : paint,
          point?.isIncomplete
        )
      ),
      borderColor: theme.surface,
      borderWidth: stacked ? 0.5 : 0,
      borderRadius: 3,
      maxBarThickness: 56
    };
  }
  const isOpen = (at) => points[at]?.isIncomplete;
  const floor = stacked && index ? "-1" : "origin";
  return {
    ...common,
    borderColor: color,
    borderWidth: 2,
    backgroundColor: hexToRGBA(color, 0.18),
    fill: shape === "area" && floor,
    cubicInterpolationMode: "monotone",
    spanGaps: timeline,
    clip: false,
    pointStyle: MARKERS[index % MARKERS.length],
    pointBackgroundColor: points.map((_point, at) => isOpen(at) ? theme.surface : color),
    segment: {
      borderDash: ({ p0DataIndex: from, p1DataIndex: to }) => isOpen(from) || isOpen(to) ? [3, 4] : void 0,
      backgroundColor: ({ p0DataIndex: from, p1DataIndex: to }) => isOpen(from) || isOpen(to) ? hexToRGBA(color, 0.05) : void 0
    },
    pointRadius: points.map((point) => point?.count && points.length <= 100 ? 3 : 0),
    pointHoverRadius: 5
  };
}

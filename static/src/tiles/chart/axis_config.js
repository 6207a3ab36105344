// Generated from src/tiles/chart/axis_config.ts by build.mjs. Do not edit.
import { hexToRGBA } from "@web/core/colors/colors";
import { formatShort } from "@web_owlboard/core/format";
import { seriesColor, shorten } from "@web_owlboard/tiles/chart/chart_theme";
const MARKERS = ["circle", "rect", "triangle", "rectRot"];
const CHARACTER_WIDTH = 6.5;
export function axisLegend(series, shape) {
  return series.map(({ label }, index) => ({
    label,
    color: seriesColor(index, series.length),
    marker: MARKERS[shape === "bar" ? 0 : index % MARKERS.length]
  }));
}
export function axisConfig({ categories, series }, unit, style, theme) {
  const { shape, stacked, horizontal, timeline } = style;
  const categoryAxis = {
    stacked,
    offset: shape === "bar" || categories.length === 1,
    grid: { display: false },
    border: { color: theme.grid },
    ticks: {
      color: theme.text,
      autoSkip: timeline || horizontal || categories.length > 12,
      autoSkipPadding: horizontal ? 0 : 16,
      maxRotation: timeline ? 0 : 45,
      callback(index) {
        const room = this.chart.width / (horizontal ? 3 : categories.length);
        const length = timeline ? 24 : Math.max(10, Math.floor(room / CHARACTER_WIDTH));
        return shorten(categories[Number(index)] ?? "", length);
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
      datasets: series.map(
        (item, index) => dataset(item, index, series.length, style, theme)
      )
    },
    options: {
      indexAxis: horizontal ? "y" : "x",
      // A dot or a short bar is too small to aim at, so the nearest one counts.
      interaction: series.length > 1 ? { mode: "nearest", intersect: shape === "bar", axis: "xy" } : { mode: "nearest", intersect: false, axis: horizontal ? "y" : "x" },
      scales: { x, y }
    }
  };
}
function dataset({ label, points }, index, count, { shape, stacked, timeline }, theme) {
  const color = seriesColor(index, count);
  const common = { label, data: points.map((point) => point?.value ?? null) };
  if (shape === "bar") {
    return {
      ...common,
      backgroundColor: color,
      borderColor: theme.surface,
      borderWidth: stacked ? 0.5 : 0,
      borderRadius: 3,
      maxBarThickness: 56
    };
  }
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
    pointBackgroundColor: color,
    pointRadius: points.map((point) => point?.count && points.length <= 100 ? 3 : 0),
    pointHoverRadius: 5
  };
}

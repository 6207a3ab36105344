// Generated from src/tiles/chart/axis_config.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { formatShort } from "@web_owlboard/core/format";
import { distinctLabels, toFit } from "@web_owlboard/tiles/chart/axis_labels";
import { bars, line, markerOf, shapeOf } from "@web_owlboard/tiles/chart/axis_marks";
import { cssFill } from "@web_owlboard/tiles/chart/textures";
const CHARACTER_WIDTH = 6.5;
const NAME_ROOM = 17;
const AXIS_ROOM = 32;
const MOST_NAMES = 400;
const MOST_DATED_BARS = 14;
export function leastRoom({ categories }, { timeline, horizontal }) {
  const length = timeline ? 0 : Math.min(categories.length, MOST_NAMES) * NAME_ROOM + AXIS_ROOM;
  return horizontal ? { height: length } : { width: length + AXIS_ROOM };
}
export function axisLegend(series, style) {
  const second = style.horizontal ? _t("top axis") : _t("right axis");
  return series.filter(({ isEarlier }) => !isEarlier).map((item) => {
    const { label, paint, further } = item;
    const isBar = shapeOf(item, style) === "bar";
    const where = further?.axis === 1 ? second : _t("own scale");
    return {
      label: further?.axis ? "".concat(label, " (").concat(where, ")") : label,
      color: isBar ? cssFill(paint) : paint.color,
      marker: item.isTarget ? "line" : isBar ? "circle" : markerOf(item, series),
      isLine: !isBar && !item.isTarget && series.some((it) => shapeOf(it, style) === "bar")
    };
  });
}
export function axisConfig({ categories, series }, unit, style, theme) {
  const { shape, stacked, horizontal, timeline } = style;
  const hasBars = series.some((item) => shapeOf(item, style) === "bar");
  const hasFewBars = hasBars && categories.length <= MOST_DATED_BARS;
  const skips = timeline ? !hasFewBars : categories.length > MOST_NAMES;
  const shortened = {};
  const categoryAxis = {
    stacked,
    offset: hasBars || categories.length === 1,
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
  const valueAxis = (unit2) => ({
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
      ...unit2.measure.type === "integer" && { precision: 0 },
      callback: (value) => formatShort(Number(value), unit2)
    }
  });
  const [along, across] = horizontal ? ["y", "x"] : ["x", "y"];
  const scales = {
    [along]: categoryAxis,
    [across]: valueAxis(series.find((it) => it.further?.axis === 0)?.further?.unit ?? unit)
  };
  const axisOf = ({ further }) => "".concat(across).concat(further?.axis || "");
  for (const item of series) {
    scales[axisOf(item)] ??= {
      ...valueAxis(item.further?.unit ?? unit),
      display: item.further?.axis === 1,
      position: horizontal ? "top" : "right",
      grid: { display: false }
    };
  }
  const isSplit = series.filter((item) => !item.isEarlier && !item.further).length > 1;
  const datasets = series.map((item, at) => ({
    ...shapeOf(item, style) === "bar" ? bars(item, style, theme) : line(item, series, style, theme),
    label: item.label,
    data: item.points.map((point) => point?.value ?? null),
    ["".concat(across, "AxisID")]: axisOf(item),
    ...stacked && {
      stack: item.further && (item.further.axis || shapeOf(item, style) !== "bar") ? "further".concat(at) : item.isEarlier ? "earlier" : "own"
    }
  }));
  return {
    type: hasBars ? "bar" : "line",
    data: { labels: categories, datasets },
    options: {
      indexAxis: horizontal ? "y" : "x",
      // A dot or a short bar is too small to aim at, so the nearest one counts.
      interaction: series.length > 1 ? { mode: "nearest", intersect: isSplit && shape === "bar", axis: "xy" } : { mode: "nearest", intersect: false, axis: horizontal ? "y" : "x" },
      scales
    }
  };
}

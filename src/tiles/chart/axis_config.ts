import { _t } from "@web/core/l10n/translation";
import { formatShort } from "@web_owlboard/core/format";
import type { Unit } from "@web_owlboard/core/types";
import type { ChartConfiguration, ChartDataset, Scale } from "chart.js";
import { distinctLabels, toFit } from "./axis_labels";
import { bars, line, markerOf, shapeOf } from "./axis_marks";
import type { AxisStyle } from "./axis_marks";
import type { ChartData, Series } from "./chart_data";
import type { ChartTheme } from "./chart_theme";
import { cssFill } from "./textures";

const CHARACTER_WIDTH = 6.5;
/** In pixels: what one name takes along an axis, and what the other axis takes. */
const NAME_ROOM = 17;
const AXIS_ROOM = 32;
/** More names than these are too many to read, and to draw on one canvas. */
const MOST_NAMES = 400;
/** Up to a quarter's weeks, each bar is dated. Beyond, the dates between the named ones are plain. */
const MOST_DATED_BARS = 14;

export function leastRoom({ categories }: ChartData, { timeline, horizontal }: AxisStyle) {
    const length = timeline ? 0 : Math.min(categories.length, MOST_NAMES) * NAME_ROOM + AXIS_ROOM;
    return horizontal ? { height: length } : { width: length + AXIS_ROOM };
}

/** In HTML rather than on the canvas, where a long legend is cut off and cannot be read aloud. */
export function axisLegend(series: Series[], style: AxisStyle) {
    const second = style.horizontal ? _t("top axis") : _t("right axis");
    return series
        .filter(({ isEarlier }) => !isEarlier)
        .map((item) => {
            const { label, paint, further } = item;
            const isBar = shapeOf(item, style) === "bar";
            const where = further?.axis === 1 ? second : _t("own scale");
            return {
                label: further?.axis ? `${label} (${where})` : label,
                color: isBar ? cssFill(paint) : paint.color,
                marker: item.isTarget ? "line" : isBar ? "circle" : markerOf(item, series),
                isLine:
                    !isBar && !item.isTarget && series.some((it) => shapeOf(it, style) === "bar"),
            };
        });
}

export function axisConfig(
    { categories, series }: ChartData,
    unit: Unit,
    style: AxisStyle,
    theme: ChartTheme,
): ChartConfiguration {
    const { shape, stacked, horizontal, timeline } = style;
    const hasBars = series.some((item) => shapeOf(item, style) === "bar");
    const hasFewBars = hasBars && categories.length <= MOST_DATED_BARS;
    const skips = timeline ? !hasFewBars : categories.length > MOST_NAMES;
    const shortened: Record<number, string[]> = {};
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
            callback(this: Scale, index: number | string) {
                const room = this.chart.width / (horizontal ? 3 : categories.length);
                const length = Math.max(12, Math.floor(room / CHARACTER_WIDTH));
                if (timeline && hasFewBars && !horizontal) {
                    return toFit(categories[Number(index)] ?? "", room / CHARACTER_WIDTH);
                }
                shortened[length] ??= skips ? categories : distinctLabels(categories, length);
                return shortened[length][Number(index)];
            },
        },
    };
    const valueAxis = (unit: Unit) => ({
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
            ...(unit.measure.type === "integer" && { precision: 0 }),
            callback: (value: number | string) => formatShort(Number(value), unit),
        },
    });
    const [along, across] = horizontal ? ["y", "x"] : ["x", "y"];
    const scales: Record<string, object> = {
        [along]: categoryAxis,
        [across]: valueAxis(series.find((it) => it.further?.axis === 0)?.further?.unit ?? unit),
    };
    const axisOf = ({ further }: Series) => `${across}${further?.axis || ""}`;
    for (const item of series) {
        scales[axisOf(item)] ??= {
            ...valueAxis(item.further?.unit ?? unit),
            display: item.further?.axis === 1,
            position: horizontal ? "top" : "right",
            grid: { display: false },
        };
    }
    const isSplit = series.filter((item) => !item.isEarlier && !item.further).length > 1;
    const datasets = series.map((item, at) => ({
        ...(shapeOf(item, style) === "bar"
            ? bars(item, style, theme)
            : line(item, series, style, theme)),
        label: item.label,
        data: item.points.map((point) => point?.value ?? null),
        [`${across}AxisID`]: axisOf(item),
        ...(stacked && {
            stack:
                item.further && (item.further.axis || shapeOf(item, style) !== "bar")
                    ? `further${at}`
                    : item.isEarlier
                      ? "earlier"
                      : "own",
        }),
    }));
    return {
        type: hasBars ? "bar" : "line",
        data: { labels: categories, datasets: datasets as ChartDataset[] },
        options: {
            indexAxis: horizontal ? "y" : "x",
            // A dot or a short bar is too small to aim at, so the nearest one counts.
            interaction:
                series.length > 1
                    ? { mode: "nearest", intersect: isSplit && shape === "bar", axis: "xy" }
                    : { mode: "nearest", intersect: false, axis: horizontal ? "y" : "x" },
            scales,
        },
    };
}

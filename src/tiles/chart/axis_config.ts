import { hexToRGBA } from "@web/core/colors/colors";
import { formatShort } from "@web_owlboard/core/format";
import type { Unit } from "@web_owlboard/core/types";
import type { ChartConfiguration, ChartDataset, PointStyle, Scale } from "chart.js";
import type { ChartData, Series } from "./chart_data";
import { seriesColor, shorten } from "./chart_theme";
import type { ChartTheme } from "./chart_theme";

export interface AxisStyle {
    shape: "bar" | "line" | "area";
    stacked: boolean;
    horizontal: boolean;
    /** Dates can be skipped along an axis and still be understood; names cannot. */
    timeline: boolean;
}

// Lines differ in more than colour.
const MARKERS = ["circle", "rect", "triangle", "rectRot"] satisfies PointStyle[];
const CHARACTER_WIDTH = 6.5;

/** In HTML rather than on the canvas, where a long legend is cut off and cannot be read aloud. */
export function axisLegend(series: Series[], shape: AxisStyle["shape"]) {
    return series.map(({ label }, index) => ({
        label,
        color: seriesColor(index, series.length),
        marker: MARKERS[shape === "bar" ? 0 : index % MARKERS.length],
    }));
}

export function axisConfig(
    { categories, series }: ChartData,
    unit: Unit,
    style: AxisStyle,
    theme: ChartTheme,
): ChartConfiguration {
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
            callback(this: Scale, index: number | string) {
                const room = this.chart.width / (horizontal ? 3 : categories.length);
                const length = timeline ? 24 : Math.max(10, Math.floor(room / CHARACTER_WIDTH));
                return shorten(categories[Number(index)] ?? "", length);
            },
        },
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
            ...(unit.measure.type === "integer" && { precision: 0 }),
            callback: (value: number | string) => formatShort(Number(value), unit),
        },
    };
    const [x, y] = horizontal ? [valueAxis, categoryAxis] : [categoryAxis, valueAxis];
    return {
        type: shape === "bar" ? "bar" : "line",
        data: {
            labels: categories,
            datasets: series.map((item, index) =>
                dataset(item, index, series.length, style, theme),
            ),
        },
        options: {
            indexAxis: horizontal ? "y" : "x",
            // A dot or a short bar is too small to aim at, so the nearest one counts.
            interaction:
                series.length > 1
                    ? { mode: "nearest", intersect: shape === "bar", axis: "xy" }
                    : { mode: "nearest", intersect: false, axis: horizontal ? "y" : "x" },
            scales: { x, y },
        },
    };
}

function dataset(
    { label, points }: Series,
    index: number,
    count: number,
    { shape, stacked, timeline }: AxisStyle,
    theme: ChartTheme,
): ChartDataset {
    const color = seriesColor(index, count);
    const common = { label, data: points.map((point) => point?.value ?? null) };
    if (shape === "bar") {
        return {
            ...common,
            backgroundColor: color,
            borderColor: theme.surface,
            borderWidth: stacked ? 0.5 : 0,
            borderRadius: 3,
            maxBarThickness: 56,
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
        pointRadius: points.map((point) => (point?.count && points.length <= 100 ? 3 : 0)),
        pointHoverRadius: 5,
    };
}

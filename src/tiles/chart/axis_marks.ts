/** How one series is drawn. */
import { hexToRGBA } from "@web/core/colors/colors";
import type { PointStyle, ScriptableLineSegmentContext } from "chart.js";
import type { Series } from "./chart_data";
import type { ChartTheme } from "./chart_theme";
import { canvasFill } from "./textures";

export interface AxisStyle {
    shape: "bar" | "line" | "area";
    stacked: boolean;
    horizontal: boolean;
    /** Dates can be skipped along an axis and still be understood; names cannot. */
    timeline: boolean;
}

const MOST_MARKS = 16;
// Lines differ in more than colour.
const MARKERS = ["circle", "rect", "triangle", "rectRot"] satisfies PointStyle[];

/** A line over bars that lie on their side could not be followed. */
export function shapeOf(
    { further, isTarget }: Series,
    { shape, horizontal }: AxisStyle,
): AxisStyle["shape"] {
    if (!further || (horizontal && !isTarget)) {
        return shape;
    }
    return further.shape ?? (shape === "area" ? "line" : shape);
}

/** The earlier period's series are not counted, so that each matches its own of this period. */
export function markerOf(item: Series, all: Series[]) {
    const peers = all.filter(({ isEarlier }) => isEarlier === item.isEarlier);
    return MARKERS[peers.indexOf(item) % MARKERS.length];
}

export function bars(
    { points, paint, isEarlier }: Series,
    { stacked }: AxisStyle,
    theme: ChartTheme,
) {
    const common = { type: "bar", order: 2, borderRadius: 3, maxBarThickness: 56 };
    if (isEarlier) {
        // Hollow, so that more than its colour tells it from this period.
        const backgroundColor = hexToRGBA(paint.color, 0.15);
        return { ...common, backgroundColor, borderColor: paint.color, borderWidth: 1 };
    }
    return {
        ...common,
        backgroundColor: points.map((point) =>
            canvasFill(
                point?.color ? { color: point.color, texture: 0 } : paint,
                point?.isIncomplete,
            ),
        ),
        borderColor: theme.surface,
        borderWidth: stacked ? 0.5 : 0,
    };
}

export function line(item: Series, all: Series[], style: AxisStyle, theme: ChartTheme) {
    const { points, paint, isEarlier, further } = item;
    const { color } = paint;
    const isOpen = (at: number) => points[at]?.isIncomplete;
    const touchesOpen = ({ p0DataIndex, p1DataIndex }: ScriptableLineSegmentContext) =>
        isOpen(p0DataIndex) || isOpen(p1DataIndex);
    const isFirst = item === all.find((it) => !it.isEarlier);
    // Between names there is nothing for a line to pass through.
    const isJoined = style.timeline || !further || style.shape !== "bar";
    const common = {
        type: "line",
        borderColor: color,
        cubicInterpolationMode: "monotone",
        spanGaps: style.timeline,
        clip: false,
        pointStyle: markerOf(item, all),
        pointHoverRadius: 5,
    };
    if (item.isTarget) {
        // Over bars, each target is a mark across its bar.
        const isMarks = style.shape === "bar" && points.length <= MOST_MARKS;
        const marks = {
            pointStyle: "line",
            pointRadius: 12,
            pointHoverRadius: 12,
            pointBorderWidth: 3,
            pointRotation: style.horizontal ? 90 : 0,
        };
        const isAlone = points.filter(Boolean).length === 1;
        return {
            ...common,
            spanGaps: false,
            borderWidth: 2,
            showLine: !isMarks,
            ...(isMarks || isAlone ? marks : { pointRadius: 0 }),
        };
    }
    if (isEarlier) {
        const pointRadius = points.filter(Boolean).length === 1 ? 3 : 0;
        return { ...common, order: 1, borderWidth: 1.5, borderDash: [7, 4], pointRadius };
    }
    return {
        ...common,
        showLine: isJoined,
        borderWidth: 2,
        backgroundColor: hexToRGBA(color, 0.18),
        fill: shapeOf(item, style) === "area" && (style.stacked && !isFirst ? "-1" : "origin"),
        pointBackgroundColor: points.map((_point, at) => (isOpen(at) ? theme.surface : color)),
        segment: {
            borderDash: (at: ScriptableLineSegmentContext) =>
                touchesOpen(at) ? [3, 4] : undefined,
            backgroundColor: (at: ScriptableLineSegmentContext) =>
                touchesOpen(at) ? hexToRGBA(color, 0.05) : undefined,
        },
        pointRadius: points.map((point) =>
            point?.count && points.length <= 100 ? (isJoined ? 3 : 5) : 0,
        ),
    };
}

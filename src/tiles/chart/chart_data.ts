import { elapsedRows, isTimeline, tickLabel } from "@web_owlboard/core/series";
import type { Domain, Figure, Row } from "@web_owlboard/core/types";
import { asNumber } from "../figures";

/** A bar, a dot or a slice. */
export interface Point {
    label: string;
    value: number | null;
    count: number;
    domain: Domain;
}

export interface Series {
    label: string;
    /** One for each category; null where there is nothing to draw. */
    points: (Point | null)[];
}

export interface ChartData {
    categories: string[];
    series: Series[];
}

export function toPoint({ labels, value, count, domain }: Omit<Row, "keys">): Point {
    return { label: labels.join(" / "), value: asNumber(value), count, domain };
}

/** The first grouping runs along the axis and the second makes the series, unless it is time. */
export function toChartData(figure: Figure, { stopAtToday = false } = {}): ChartData {
    const { rows, levels, measure } = figure;
    const axis = isTimeline(levels[1]) && !isTimeline(levels[0]) ? 1 : 0;
    // By key, since two records may well have the same name.
    const rowsByKey = (level: number) => new Map(rows.map((row) => [row.keys[level], row]));
    const categories = rowsByKey(axis);
    const cell = (category: unknown, series: unknown) => JSON.stringify([category, series]);
    const points = new Map(
        (stopAtToday ? elapsedRows(figure) : rows).map((row) => [
            cell(row.keys[axis], row.keys[1 - axis]),
            toPoint(row),
        ]),
    );
    return {
        categories: [...categories.values()].map((row) => tickLabel(row, levels, axis)),
        series: [...rowsByKey(1 - axis)].map(([key, { labels }]) => ({
            label: labels[1 - axis] ?? measure.label,
            points: [...categories.keys()].map(
                (category) => points.get(cell(category, key)) ?? null,
            ),
        })),
    };
}

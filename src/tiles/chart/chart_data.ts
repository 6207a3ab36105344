import { _t } from "@web/core/l10n/translation";
import { elapsedRows, isTimeline, rowLabel, tickLabel } from "@web_owlboard/core/series";
import type { Domain, Figure, Row, Unit } from "@web_owlboard/core/types";
import { asNumber } from "../figures";
import { OTHERS, toneColor, toPaints, valueColor } from "./colors";
import type { Paint } from "./colors";

/** A bar, a dot or a slice. */
export interface Point {
    label: string;
    value: number | null;
    count: number;
    domain: Domain;
    /** It is of less than the whole day, week or month that it stands for. */
    isIncomplete?: boolean;
    /** Of a state that Odoo colours, where the series' own colour means nothing. */
    color?: string;
    /** Of a further figure: its unit, and the figure itself if it has records of its own. */
    unit?: Unit;
    from?: Figure;
    /** What its tooltip adds. */
    note?: string;
}

export interface Series {
    label: string;
    paint: Paint;
    /** One for each category; null where there is nothing to draw. */
    points: (Point | null)[];
    isEarlier?: boolean;
    isTarget?: boolean;
    /** Of a further figure. Each unit has its axis, counted from 0. */
    further?: { shape?: "bar" | "line"; unit: Unit; axis: number };
}

export interface ChartData {
    categories: string[];
    series: Series[];
}

export function toPoint(row: Row): Point {
    const { value, count, domain, days } = row;
    const isIncomplete = days && { isIncomplete: true };
    return { label: rowLabel(row), value: asNumber(value), count, domain, ...isIncomplete };
}

/** One point for all that the limit cuts, if it cuts anything. */
export function othersPoints({ others, others_count: count, others_domain }: Figure): Point[] {
    const rest = { label: _t("Others"), value: asNumber(others), domain: others_domain ?? [] };
    return count ? [{ ...rest, count }] : [];
}

/** The first grouping runs along the axis and the second makes the series, unless it is time. */
export function toChartData(
    figure: Figure,
    { stopAtToday = false, pointOf = toPoint as (row: Row, at: number) => Point | null } = {},
): ChartData {
    const { rows, levels, measure } = figure;
    const axis = isTimeline(levels[1]) && !isTimeline(levels[0]) ? 1 : 0;
    // By key, since two records may well have the same name.
    const keyOf = (row: Row, level: number) => (level && row.others ? null : row.keys[level]);
    const rowsByKey = (level: number) => new Map(rows.map((row) => [keyOf(row, level), row]));
    const [categories, series] = [rowsByKey(axis), [...rowsByKey(1 - axis)]];
    const cell = (category: unknown, key: unknown) => JSON.stringify([category, key]);
    const drawn = new Set(stopAtToday ? elapsedRows(figure) : rows);
    const points = new Map(
        rows.map((row, at) => {
            const color = levels.length === 1 && toneColor(levels[0], row.keys[0]);
            const point = drawn.has(row) && pointOf(row, at);
            const key = cell(keyOf(row, axis), keyOf(row, 1 - axis));
            return [key, point ? { ...point, ...(color && { color }) } : null];
        }),
    );
    const paints = toPaints(
        series.map(([key]) => (key === null ? OTHERS : valueColor(levels[1 - axis], key))),
    );
    return {
        categories: [...categories.values()].map((row) => tickLabel(row, levels, axis)),
        series: series.map(([key, { labels }], index) => ({
            label: labels[1 - axis] ?? measure.label,
            paint: paints[index] as Paint,
            points: [...categories.keys()].map(
                (category) => points.get(cell(category, key)) ?? null,
            ),
        })),
    };
}

import { getCurrency } from "@web/core/currency";
import { _t } from "@web/core/l10n/translation";
import { formatValue, isRatio, measureTitle, timeUnitName } from "@web_owlboard/core/format";
import { daysOf, periodLabel } from "@web_owlboard/core/periods";
import { elapsedRows, isTimeline, withDays } from "@web_owlboard/core/series";
import type { Figure, Row, Unit, Value } from "@web_owlboard/core/types";
import { plainQueries } from "../reading";
import type { Named, Tile } from "../registry";
import type { Cell, Column, DataTable } from "../table_types";
import { periodNote } from "./scope_notes";

export const textCell = (text: string): Cell => ({ value: text, text });

export function digitsOf({ measure, currency_id }: Unit): number {
    if (currency_id) {
        return getCurrency(currency_id)?.digits?.[1] ?? 2;
    }
    return measure.type === "integer" ? 0 : (measure.digits ?? 2);
}

export const numberFormat = (digits: number) => `#,##0${digits ? "." : ""}${"0".repeat(digits)}`;

function column(label: string, unit: Unit): Column {
    const name = unit.measure.unit;
    if (isRatio(unit) || name === "percent") {
        return { label, format: isRatio(unit) ? "0.0%" : '0.0"%"' };
    }
    const symbol =
        timeUnitName(name) || (unit.currency_id && getCurrency(unit.currency_id)?.symbol);
    const format = numberFormat(digitsOf(unit));
    return { label: symbol ? `${label} (${symbol})` : label, title: label, format };
}

const DATE_FORMATS: Record<string, string> = {
    hour: "d mmm yyyy hh:mm",
    day: "d mmm yyyy",
    week: "d mmm yyyy",
    month: "mmm yyyy",
    quarter: "mmm yyyy",
    year: "yyyy",
};

function labelCells(row: Row, { levels }: Figure): Cell[] {
    return row.labels.map((label, index) => {
        const [key, level] = [row.keys[index], levels[index]];
        const format = DATE_FORMATS[level?.granularity ?? ""];
        if (!isTimeline(level) || typeof key !== "string") {
            return textCell(label);
        }
        if (!format) {
            return textCell(withDays(label, row)); // a spreadsheet has no format for fiscal years
        }
        // In a spreadsheet's format, text between quotes is written as it is.
        const mark = row.days ? `"${withDays("", row)}"` : "";
        return { ...textCell(withDays(label, row)), date: { date: key, format: format + mark } };
    });
}

function cell(value: Value | undefined, unit: Unit): Cell {
    const text = formatValue(value ?? null, unit);
    const isDay = unit.measure.type === "date" && typeof value === "string";
    return {
        value: value ?? null,
        text,
        ...(isDay && { date: { date: value, format: "d mmm yyyy" } }),
    };
}

/** A row for each group, and a column for each measure. */
function groupedTable({ query }: Tile, main: Figure): DataTable {
    const own = { ...main, values: main.rows.map(({ value }) => value) };
    const measures = [own, ...(main.also ?? [])];
    const asked = plainQueries(main.asked?.query)[0] ?? query;
    const specs = [asked?.measure, ...(asked?.also ?? [])];
    const summary = (label: string, key: "others" | "value") => [
        ...main.levels.map((_level, index) => textCell(index ? "" : label)),
        ...measures.map((measure) => cell(measure[key], measure)),
    ];
    const elapsed = new Set(elapsedRows(main));
    const rows = main.rows
        .map((row, index) => [
            ...labelCells(row, main),
            ...measures.map((measure) => cell(measure.values[index], measure)),
        ])
        .filter((_cells, index) => elapsed.has(main.rows[index] as Row));
    return {
        columns: [
            ...main.levels.map(({ label }) => ({ label })),
            ...measures.map((unit, index) => column(measureTitle(specs[index], unit), unit)),
        ],
        rows: main.others_count ? [...rows, summary(_t("Others"), "others")] : rows,
        total: summary(_t("Total"), "value"),
    };
}

/** A row for the period and one for the period before, with the target or a formula's parts. */
function totalsTable({ name, options }: Tile, { main, target }: Named<Figure>): DataTable {
    const settings = options as { target?: unknown };
    const series: [string, Figure][] = [[name, main]];
    for (const [key, part] of Object.entries(main.parts ?? {})) {
        series.push([part.indicator?.name ?? key, part]);
    }
    if (target?.value) {
        series.push([_t("Target"), target]);
    } else if (typeof settings.target === "number") {
        series.push([_t("Target"), { ...main, value: settings.target, previous: null }]);
    }
    const row = (days: string, key: "value" | "previous") => [
        textCell(days),
        ...series.map(([, figure]) => cell(figure[key], figure)),
    ];
    return {
        columns: [
            { label: _t("Period") },
            ...series.map(([label, figure]) => column(label, figure)),
        ],
        rows: [
            row(main.period ? daysOf(main) : periodNote(main), "value"),
            ...(main.previous_period ? [row(periodLabel(main.previous_period), "previous")] : []),
        ],
    };
}

export function figuresTable(tile: Tile, figures: Named<Figure>): DataTable {
    return figures.main.levels.length
        ? groupedTable(tile, figures.main)
        : totalsTable(tile, figures);
}

import { getCurrency } from "@web/core/currency";
import { formatValue, isRatio, timeUnitName } from "@web_owlboard/core/format";
import { isTimeline, withDays } from "@web_owlboard/core/series";
import type { Figure, Row, Unit, Value } from "@web_owlboard/core/types";
import type { Cell, Column } from "../table_types";

export const textCell = (text: string): Cell => ({ value: text, text });

export function digitsOf({ measure, currency_id }: Unit): number {
    if (currency_id) {
        return getCurrency(currency_id)?.digits?.[1] ?? 2;
    }
    return measure.type === "integer" ? 0 : (measure.digits ?? 2);
}

export const numberFormat = (digits: number) => `#,##0${digits ? "." : ""}${"0".repeat(digits)}`;

export function column(label: string, unit: Unit): Column {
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

export function labelCells(row: Row, { levels }: Pick<Figure, "levels">): Cell[] {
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

export function cell(value: Value | undefined, unit: Unit): Cell {
    const text = formatValue(value ?? null, unit);
    const isDay = unit.measure.type === "date" && typeof value === "string";
    return {
        value: value ?? null,
        text,
        ...(isDay && { date: { date: value, format: "d mmm yyyy" } }),
    };
}

import { getCurrency } from "@web/core/currency";
import { _t } from "@web/core/l10n/translation";
import { formatValue, isRatio } from "@web_owlboard/core/format";
import { periodLabel } from "@web_owlboard/core/periods";
import type { Figure, Unit, Value } from "@web_owlboard/core/types";
import { plainQueries } from "../reading";
import type { Named, Tile } from "../registry";
import type { Cell, Column, DataTable } from "../table_types";

export const textCell = (text: string): Cell => ({ value: text, text });

export function digitsOf({ measure, currency_id }: Unit): number {
    if (currency_id) {
        return getCurrency(currency_id)?.digits?.[1] ?? 2;
    }
    return measure.type === "integer" ? 0 : (measure.digits ?? 2);
}

export const numberFormat = (digits: number) => `#,##0${digits ? "." : ""}${"0".repeat(digits)}`;

function column(label: string, unit: Unit): Column {
    const symbol = unit.currency_id && getCurrency(unit.currency_id)?.symbol;
    const format = numberFormat(digitsOf(unit));
    return { label: symbol ? `${label} (${symbol})` : label, title: label, format };
}

function cell(value: Value | undefined, unit: Unit): Cell {
    return { value: value ?? null, text: formatValue(value ?? null, unit) };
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
    const rows = main.rows.map(({ labels }, index) => [
        ...labels.map(textCell),
        ...measures.map((measure) => cell(measure.values[index], measure)),
    ]);
    return {
        columns: [
            ...main.levels.map(({ label }) => ({ label })),
            ...measures.map((unit, index) => column(measureTitle(specs[index], unit), unit)),
        ],
        rows: main.others_count ? [...rows, summary(_t("Others"), "others")] : rows,
        total: summary(_t("Total"), "value"),
    };
}

function measureTitle(spec: string | undefined, { measure: { label } }: Unit): string {
    const titles: Record<string, string> = {
        avg: _t("%s (average)", label),
        min: _t("%s (lowest)", label),
        max: _t("%s (highest)", label),
        count_distinct: _t("%s (distinct values)", label),
    };
    return titles[spec?.split(":")[1] ?? ""] ?? label;
}

/** A row for the period and one for the period before, with the target or a formula's parts. */
function totalsTable({ name, options }: Tile, { main, target }: Named<Figure>): DataTable {
    const settings = options as { target?: unknown };
    const series: [string, Figure][] = [[name, main], ...Object.entries(main.parts ?? {})];
    if (target) {
        series.push([_t("Target"), target]);
    } else if (typeof settings.target === "number") {
        series.push([_t("Target"), { ...main, value: settings.target, previous: null }]);
    }
    const row = (period: Figure["period"], key: "value" | "previous") => [
        textCell(period ? periodLabel(period) : _t("All time")),
        ...series.map(([, figure]) => cell(figure[key], figure)),
    ];
    return {
        columns: [
            { label: _t("Period") },
            ...series.map(([label, figure]) =>
                isRatio(figure) ? { label, format: "0.0%" } : column(label, figure),
            ),
        ],
        rows: [
            row(main.period, "value"),
            ...(main.previous_period ? [row(main.previous_period, "previous")] : []),
        ],
    };
}

export function figuresTable(tile: Tile, figures: Named<Figure>): DataTable {
    return figures.main.levels.length
        ? groupedTable(tile, figures.main)
        : totalsTable(tile, figures);
}

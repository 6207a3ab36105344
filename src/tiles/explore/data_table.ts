import { _t } from "@web/core/l10n/translation";
import { daysOf, periodLabel } from "@web_owlboard/core/periods";
import type { Figure } from "@web_owlboard/core/types";
import { measuresOf } from "../figures";
import type { Named, Tile } from "../registry";
import type { DataTable } from "../table_types";
import { cell, column, textCell } from "./cells";
import { groupedTable } from "./grouped_table";
import { periodNote } from "./scope_notes";

/** A row for the period and one for the period before, with the target or a formula's parts. */
function totalsTable({ name, options }: Tile, { main, target }: Named<Figure>): DataTable {
    const settings = options as { target?: unknown };
    const series: [string, Figure][] = [[name, main]];
    for (const [key, part] of Object.entries(main.parts ?? {})) {
        series.push([part.indicator?.name ?? key, part]);
    }
    for (const { title, unit, total } of measuresOf(main, null).slice(1)) {
        series.push([title, { ...main, ...unit, value: total, previous: null }]);
    }
    if (target?.value) {
        series.push([_t("Target"), target]);
    } else if (typeof main.target === "number") {
        series.push([_t("Target"), { ...main, value: main.target, previous: null }]);
        series.push([
            _t("Due by today"),
            { ...main, value: main.expected ?? null, previous: null },
        ]);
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

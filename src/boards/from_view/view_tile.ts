import { _t } from "@web/core/l10n/translation";
import type { ModelDescription, Query } from "@web_owlboard/core/types";
import { isAdditive } from "@web_owlboard/tiles/figures";
import type { Tile } from "@web_owlboard/tiles/registry";

/** What a view would save in a favourite. */
export interface ViewSettings {
    groupBys: string[];
    context: {
        graph_measure?: string;
        graph_mode?: string;
        graph_groupbys?: string[];
        graph_stacked?: boolean;
        graph_cumulated?: boolean;
        pivot_measures?: string[];
        pivot_row_groupby?: string[];
        pivot_column_groupby?: string[];
    };
}

export interface Suggestion {
    tile: Omit<Tile, "name">;
    /** Groupings and measures of the view that the tile cannot have. */
    leftOut: string[];
}

/** The tile nearest to what a list, kanban, graph or pivot view shows. */
export function suggestTile(
    viewType: string,
    { groupBys, context }: ViewSettings,
    base: Query,
    offer: ModelDescription,
): Suggestion {
    const rows = context.pivot_row_groupby ?? [];
    const columns = context.pivot_column_groupby ?? [];
    const asked: Record<string, [groupings?: string[], measures?: (string | undefined)[]]> = {
        graph: [context.graph_groupbys, [context.graph_measure]],
        pivot: [[...rows.slice(0, 1), ...columns, ...rows.slice(1)], context.pivot_measures],
    };
    const [askedGroupings = groupBys, askedMeasures = []] = asked[viewType] ?? [];
    const leftOut: string[] = [];
    const isPie = viewType === "graph" && context.graph_mode === "pie";
    // Rows within rows are no grid: most of its cells would be empty.
    const hasOneSide = viewType === "pivot" && !(rows.length && columns.length);
    const groupby = keep(
        askedGroupings,
        isPie || hasOneSide ? 1 : 2,
        (spec) => toGrouping(spec, offer),
        leftOut,
    );
    const [measure = "__count", ...measures] = keep(
        askedMeasures.map(String),
        viewType === "pivot" && groupby.length === 1 ? Infinity : 1,
        (name) => toMeasure(name, offer),
        leftOut,
    );
    const query = { ...base, measure, ...(groupby.length && { groupby }) };
    if (!groupby.length) {
        return { tile: { kind: "kpi", query, options: {} }, leftOut };
    }
    if (viewType === "pivot") {
        const look = groupby.length === 2 ? { kind: "heatmap" } : { kind: "table" };
        const options = look.kind === "table" ? { measures } : {};
        return { tile: { ...look, query, options }, leftOut };
    }
    const mode = (viewType === "graph" && context.graph_mode) || "bar";
    const isStacked = groupby.length === 2 && context.graph_stacked !== false;
    const stackedKinds: Record<string, string> = { bar: "stacked_bar", line: "area" };
    const kind = (isStacked && stackedKinds[mode]) || mode;
    const canRun = isAdditive(query) && groupby.filter((spec) => spec.includes(":")).length === 1;
    const isCumulative = viewType === "graph" && mode === "line" && context.graph_cumulated;
    if (isCumulative && !canRun) {
        leftOut.push(_t("Cumulative"));
    }
    const order = groupby[0] === "stage_id" && { order: "stage_id" };
    const shape = isCumulative && canRun ? { running: "period" as const } : order;
    return { tile: { kind, query: { ...query, ...shape }, options: {} }, leftOut };
}

function keep(
    asked: string[],
    most: number,
    convert: (name: string) => string | undefined,
    leftOut: string[],
): string[] {
    const kept: string[] = [];
    for (const name of asked) {
        const spec = convert(name);
        if (spec && kept.length < most) {
            kept.push(spec);
        } else {
            leftOut.push(name.split(":")[0] ?? name);
        }
    }
    return [...new Set(kept)];
}

function toGrouping(spec: string, offer: ModelDescription): string | undefined {
    const [name, interval = "month"] = spec.split(":");
    const field = offer.groupings.find((item) => item.name === name);
    return field && (field.type.startsWith("date") ? `${name}:${interval}` : name);
}

function toMeasure(name: string, offer: ModelDescription): string | undefined {
    const field = offer.measures.find((item) => item.name === name);
    return name.startsWith("__count") ? "__count" : field && `${name}:${field.default}`;
}

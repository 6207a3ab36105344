import { ALL_TIME } from "@web_owlboard/core/periods";
import type { SavedScope, Scope, ScopeFilter } from "./registry";

/** What a board's own filters have besides, so that a mail can link back to them. */
type Chosen = ScopeFilter & { model?: string; field?: string; values?: unknown[]; tileId?: number };

export function savedScope({ period = ALL_TIME, compare, filters = [] }: Scope): SavedScope {
    const all: Chosen[] = filters;
    return {
        period: all.flatMap((filter) => filter.period ?? []).at(-1) ?? period,
        ...(compare && { compare }),
        filters: all
            .filter((filter) => !filter.period)
            .map(({ label, text, domains, groups, model, field, values, tileId }) => ({
                label: String(label),
                text,
                domains,
                ...(groups && { groups }),
                ...(model && { choice: [model, field, values, ...(tileId ? [tileId] : [])] }),
                ...(tileId && { tile_id: tileId }),
            })),
    };
}

/** Whether a figure by itself is the same in both, whatever it is compared with. */
export function isSameScope(one: SavedScope, other: SavedScope): boolean {
    const essence = ({ period, filters }: SavedScope) =>
        JSON.stringify([
            typeof period === "string" ? period : [period.from, period.to],
            filters.map(({ label, text }) => [label, text]),
        ]);
    return essence(one) === essence(other);
}

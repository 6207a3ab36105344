/**
 * A choice of records goes into the tile at once, and is completed when the server has described
 * them. So the last choice wins whichever answer comes last, and it moves with its query.
 */
import type { Query } from "@web_owlboard/core/types";
import type { Catalog, RecordChoice } from "./catalog";
import { freshQuery } from "./tile_edits";

type Undescribed = Query & { model: string; isUndescribed: true };

export function undescribed({ model, domain }: RecordChoice, former: Query | null): Undescribed {
    // The former date stands in, because a period needs one.
    const { date_field, period, limit } = former ?? {};
    return { model, ...(domain && { domain }), date_field, period, limit, isUndescribed: true };
}

export function isUndescribed(value: unknown): value is Undescribed {
    return value instanceof Object && "isUndescribed" in value;
}

/** Those of a tile's own query, and of the queries in its options. */
export function undescribedModels(value: unknown): string[] {
    if (isUndescribed(value)) {
        return [value.model];
    }
    return value instanceof Object ? Object.values(value).flatMap(undescribedModels) : [];
}

/** Completes the queries in an option, or in all the options, whose records are now known. */
export function described<T>(value: T, catalog: Catalog): T {
    if (isUndescribed(value)) {
        const description = catalog.known(value.model);
        return description ? (freshQuery(description, value) as T) : value;
    }
    if (!undescribedModels(value).length) {
        return value;
    }
    if (Array.isArray(value)) {
        return value.map((item: unknown) => described(item, catalog)) as T;
    }
    const entries = Object.entries(value as object);
    return Object.fromEntries(entries.map(([key, it]) => [key, described(it, catalog)])) as T;
}

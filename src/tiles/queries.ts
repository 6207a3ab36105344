import { _t } from "@web/core/l10n/translation";
import { omit } from "@web/core/utils/objects";
import { ALL_TIME, intervalFor } from "@web_owlboard/core/periods";
import type { Query, Value } from "@web_owlboard/core/types";
import { filtered } from "./explore/scope_filters";
import { TileError } from "./registry";
import type { Scope, Tile } from "./registry";

/** The one place where a scope reaches a query. */
export function inScope(query: Query, scope: Scope): Query {
    const picked = scope.filters?.findLast(({ period }) => period)?.period;
    return filtered(inPeriod(query, picked ?? scope.period), scope.filters);
}

function inPeriod(query: Query, period: Scope["period"]): Query {
    if (query.period || !query.date_field) {
        return query;
    }
    if (!period || period === ALL_TIME) {
        return omit(query, "compare") as Query;
    }
    return { ...query, period };
}

export function ownQuery(tile: Tile): Query {
    if (!tile.query) {
        throw new TileError(_t("This tile has no query yet."));
    }
    return tile.query;
}

/** The figure alone, without rows or comparison. */
export function totalOf(query: Query): Query {
    return omit(query, "groupby", "limit", "order", "compare") as Query;
}

export function groupedQuery(tile: Tile<{ auto_interval?: boolean }>, scope: Scope): Query {
    const query = omit(inScope(ownQuery(tile), scope), "compare") as Query;
    if (!query.groupby?.length) {
        throw new TileError(_t("This tile needs a field to group by."));
    }
    if (!tile.options.auto_interval) {
        return query;
    }
    const isDate = (spec: string) => spec.split(":")[0] === query.date_field;
    return {
        ...query,
        groupby: query.groupby.map((spec) => (isDate(spec) ? overTime(query) : spec)),
    };
}

export function overTime(query: Query): string {
    return `${query.date_field}:${intervalFor(query.period)}`;
}

/** Whether the figures of groups add up to the figure of the whole. */
export function isAdditive(query: Query | null): boolean {
    return /(^__count|:sum)$/.test(query?.measure ?? "__count");
}

export function asNumber(value: Value | undefined): number | null {
    if (typeof value === "string") {
        throw new TileError(_t("This kind of tile shows numbers, not dates."));
    }
    return value ?? null;
}

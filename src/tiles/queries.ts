/**
 * Kept as released, for other addons' kinds that build their queries in the browser. Such a kind
 * cannot be pinned or mailed. Ours use `readOnServer`, and ESLint keeps them from this file.
 */
import { _t } from "@web/core/l10n/translation";
import { omit } from "@web/core/utils/objects";
import { joinDomains } from "@web_owlboard/core/domain_text";
import { ALL_TIME, intervalFor } from "@web_owlboard/core/periods";
import type { Query } from "@web_owlboard/core/types";
import { TileError } from "./registry";
import type { Scope, Tile } from "./registry";

export { asNumber, isAdditive } from "./figures";

export function inScope(query: Query, scope: Scope): Query {
    const picked = scope.filters?.findLast(({ period }) => period)?.period;
    return filtered(inPeriod(query, picked ?? scope.period), scope.filters);
}

function filtered(query: Query, filters: Scope["filters"] = []): Query {
    const added = filters.map(({ domains }) => domains[query.model ?? ""]).filter(Boolean);
    const within = filters.flatMap(({ groups }) => groups?.[query.model ?? ""] ?? []);
    return {
        ...query,
        ...(added.length && { domain: joinDomains(...added, query.domain) }),
        ...(within.length && { within: [...(query.within ?? []), ...within] }),
    };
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

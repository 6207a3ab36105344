import { _t } from "@web/core/l10n/translation";
import { formatList } from "@web/core/l10n/utils";
import { domainText, joinDomains } from "@web_owlboard/core/domain_text";
import type { AnyQuery, DateRange, Domain, Query } from "@web_owlboard/core/types";

export interface ScopeFilter {
    /** The field, such as "Salesperson". */
    label: string;
    /** Its chosen values. */
    text: string;
    /** For each model that it reaches. */
    domains: Record<string, Domain>;
    /** Instead of domains: days that take the place of the board's period. */
    period?: DateRange;
}

declare module "../registry" {
    interface Scope {
        filters?: ScopeFilter[];
    }
}

export function filtered(query: Query, filters: ScopeFilter[] = []): Query {
    const added = filters.map(({ domains }) => domains[query.model]).filter(Boolean);
    return added.length ? { ...query, domain: joinDomains(...added, query.domain) } : query;
}

export function plainQueries(queries: Record<string, AnyQuery>): Query[] {
    return Object.values(queries).flatMap((query) =>
        "formula" in query ? Object.values(query.queries) : query,
    );
}

/** Read from the query as it is sent, so that it holds for any kind of tile. */
export function hasReached({ domains, period }: ScopeFilter, query: Query): boolean {
    if (period) {
        return query.period === period;
    }
    const domain = domains[query.model];
    return Boolean(domain && domainText(query.domain).includes(domainText(domain)));
}

/** What a tile says of the filters that miss all or some of its figures. */
export function missedFilters(queries: Query[], filters: ScopeFilter[] = []): string {
    const missed = filters.filter((filter) => !queries.every((query) => hasReached(filter, query)));
    const partly = missed.filter((filter) => queries.some((query) => hasReached(filter, query)));
    const wholly = missed.filter((filter) => !partly.includes(filter));
    const names = (list: ScopeFilter[]) => formatList([...new Set(list.map(({ label }) => label))]);
    return [
        wholly.length && _t("Not filtered by %s.", names(wholly)),
        partly.length && _t("Only partly filtered by %s.", names(partly)),
    ]
        .filter(Boolean)
        .join(" ");
}

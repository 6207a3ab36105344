/** The browser's end of `models/tiles/reading.py`, which works out what each tile asks. */
import { domainText } from "@web_owlboard/core/domain_text";
import type {
    AnyQuery,
    Asked,
    Figure,
    Query,
    TileFacts,
    TileQuery,
} from "@web_owlboard/core/types";
import { kindNamed } from "./registry";
import type { Named, Scope, ScopeFilter, Tile, TileKind } from "./registry";

export function tileQuery({ kind, query, options }: Tile, scope: Scope, figure: string): TileQuery {
    const { period, compare, record } = scope;
    const filters = scope.filters?.map((it) => ({
        domains: it.domains,
        groups: it.groups,
        period: it.period,
    }));
    return {
        tile: { kind, query, options },
        scope: { period, compare, filters: filters?.length ? filters : undefined, record },
        figure,
    };
}

/** The `queries` of a kind that the server has as `kind`: "main", and these further figures. */
export function readOnServer(kind: string, ...more: string[]): TileKind["queries"] {
    return (tile, scope) =>
        Object.fromEntries(
            ["main", ...more].map((name) => [name, tileQuery({ ...tile, kind }, scope, name)]),
        );
}

/** A kind that builds its queries in the browser knows of no record, and is held to it here. */
export function queriesOf(tile: Tile, scope: Scope): Record<string, AnyQuery> {
    const { record } = scope;
    return Object.fromEntries(
        Object.entries(kindNamed(tile.kind).queries(tile, scope)).map(([name, query]) => [
            name,
            record && !("tile" in query) ? { ...query, record } : query,
        ]),
    );
}

/** A kind that only borrows another's figures in the browser has none of its abilities. */
export function can(ability: TileFacts["abilities"][number], tile: Tile, main?: Figure): boolean {
    return main?.tile?.kind === tile.kind && main.tile.abilities.includes(ability);
}

export function plainQueries(query?: AnyQuery): Query[] {
    if (!query || "tile" in query) {
        return [];
    }
    const own = "formula" in query ? Object.values(query.queries) : [query];
    const further = query.also?.flatMap((it) => (typeof it === "string" ? [] : plainQueries(it)));
    return [...own, ...(further ?? [])];
}

/** What each figure is of. The server says so, unless the kind built the query in the browser. */
export function askedBy(tile: Tile, scope: Scope, figures: Named<Figure>): Record<string, Asked> {
    const entries = (Object.entries(figures) as [string, Figure][]).flatMap(([name, figure]) => {
        const asked = figure.asked ?? askedInBrowser(tile, scope, name, figure);
        return asked ? [[name, asked] as const] : [];
    });
    return Object.fromEntries(entries);
}

function askedInBrowser(tile: Tile, scope: Scope, name: string, figure: Figure): Asked | null {
    const kind = kindNamed(tile.kind);
    const filters = scope.filters ?? [];
    const periods = filters.filter(({ period }) => period);
    const query = kind.queries(tile, { ...scope, filters: periods })[name];
    if (!query || "tile" in query) {
        return null;
    }
    return {
        query,
        filters: plainQueries(kind.queries(tile, scope)[name]).map((sent) =>
            filters.flatMap((filter, at) => (hasReached(filter, sent) ? at : [])),
        ),
        title: name === "main" ? "" : figure.measure.label,
    };
}

function hasReached({ domains, groups, period }: ScopeFilter, sent: Query): boolean {
    if (period) {
        return sent.period === period;
    }
    const group = groups?.[sent.model ?? ""];
    if (group) {
        return Boolean(sent.within?.includes(group));
    }
    const domain = domains[sent.model ?? ""];
    return Boolean(domain && domainText(sent.domain).includes(domainText(domain)));
}

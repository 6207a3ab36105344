import type { ComponentConstructor } from "@odoo/owl";
import { loadBundle } from "@web/core/assets";
import { router } from "@web/core/browser/router";
import { registry } from "@web/core/registry";
import { buildPath, bySpecificity, joinLocation, matchPath } from "./paths";
import { parsePattern, splitLocation } from "./paths";
import type { ParamsInput, QueryInput, Segment } from "./paths";
import type { Route, RouteDefinition } from "./types";

interface Entry {
    pattern: Segment[];
    /** The route's layouts, outermost first, and the route. */
    chain: RouteDefinition[];
}

/** By the path of the app's action. */
export const routeTables: Map<string, Entry[]> = new Map();

function flatten(routes: RouteDefinition[], layouts: RouteDefinition[]): Entry[] {
    return routes.flatMap((route) => {
        const chain = [...layouts, route];
        const pattern = parsePattern(chain.map(({ path }) => path).join("/"));
        return route.children ? flatten(route.children, chain) : { pattern, chain };
    });
}

const nameOf = ({ chain }: Entry) => chain.at(-1)?.name;

export function addRouteTable(app: string, routes: RouteDefinition[]): void {
    const table = flatten(routes, []).sort((a, b) => bySpecificity(a.pattern, b.pattern));
    const names = [...new Map(routeTables).set(app, table).values()].flat().map(nameOf);
    const twice = names.find((name, index) => name && names.indexOf(name) < index);
    if (twice) {
        throw new Error(`Two routes are named "${twice}".`);
    }
    routeTables.set(app, table);
}

function entryOf(app: string, path: string): Entry | undefined {
    return routeTables.get(app)?.find(({ pattern }) => matchPath(pattern, path));
}

/** Empty for a page that is not found. */
export function chainOf({ app = "", path }: Route): RouteDefinition[] {
    return entryOf(app, path)?.chain ?? [];
}

/**
 * The page travels as one value of Odoo's router. Odoo would read path segments as further
 * actions, and turn a query value such as `007` into 7.
 */
export function urlValue({ path, query }: Pick<Route, "path" | "query">): string | undefined {
    const location = joinLocation(path, query);
    return location === "/" ? undefined : location;
}

export function appRoute(app: string, location: unknown): Route {
    const { path, query } = splitLocation(String(location ?? ""));
    const entry = entryOf(app, path);
    const route = urlValue({ path, query });
    return {
        href: router.stateToUrl({ action: app, ...(route && { route }) }),
        app,
        path,
        query,
        name: entry && nameOf(entry),
        params: (entry && matchPath(entry.pattern, path)) ?? {},
        meta: Object.assign({}, ...(entry?.chain ?? []).map(({ meta }) => meta)),
    };
}

export function namedRoute(name: string, params?: ParamsInput, query?: QueryInput): Route {
    for (const [app, table] of routeTables) {
        const entry = table.find((candidate) => nameOf(candidate) === name);
        if (entry) {
            return appRoute(app, joinLocation(buildPath(entry.pattern, params), query));
        }
    }
    throw new Error(`No route is named "${name}".`);
}

/** The page's layouts and the page, with the lazy ones fetched. */
export async function componentsOf(route: Route): Promise<ComponentConstructor[]> {
    const loading = chainOf(route).map(async (it) => (it.component ??= await it.load?.()));
    return (await Promise.all(loading)).flatMap((component) => component ?? []);
}

/** A route's `load`, for a page that a bundle adds to the registry `lazy_components`. */
export function lazyPage(bundle: string, name: string): () => Promise<ComponentConstructor> {
    const components = registry.category("lazy_components");
    return async () => {
        if (!components.contains(name)) {
            await loadBundle(bundle);
        }
        // Given a default, the registry would not name what is missing.
        return (components.get as (key: string) => ComponentConstructor).call(components, name);
    };
}

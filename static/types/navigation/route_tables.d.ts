// Generated from src/navigation/route_tables.ts by build.mjs. Do not edit.
import type { ComponentConstructor } from "@odoo/owl";
import type { ParamsInput, QueryInput, Segment } from "./paths";
import type { Route, RouteDefinition } from "./types";
interface Entry {
    pattern: Segment[];
    /** The route's layouts, outermost first, and the route. */
    chain: RouteDefinition[];
}
/** By the path of the app's action. */
export declare const routeTables: Map<string, Entry[]>;
export declare function addRouteTable(app: string, routes: RouteDefinition[]): void;
/** Empty for a page that is not found. */
export declare function chainOf({ app, path }: Route): RouteDefinition[];
/**
 * The page travels as one value of Odoo's router. Odoo would read path segments as further
 * actions, and turn a query value such as `007` into 7.
 */
export declare function urlValue({ path, query }: Pick<Route, "path" | "query">): string | undefined;
export declare function appRoute(app: string, location: unknown): Route;
export declare function namedRoute(name: string, params?: ParamsInput, query?: QueryInput): Route;
/** The page's layouts and the page, with the lazy ones fetched. */
export declare function componentsOf(route: Route): Promise<ComponentConstructor[]>;
/** A route's `load`, for a page that a bundle adds to the registry `lazy_components`. */
export declare function lazyPage(bundle: string, name: string): () => Promise<ComponentConstructor>;
export {};

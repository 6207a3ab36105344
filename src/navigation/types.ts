import type { Component, ComponentConstructor } from "@odoo/owl";
import type { Params, ParamsInput, Query, QueryInput } from "./paths";

export type Env = Component["env"];

/** Where the web client is, or is going. */
export interface Route {
    href: string;
    /** In an app, the page's path; elsewhere, that of the last action, such as `/odoo/contacts/5`. */
    path: string;
    app?: string;
    /** Missing on a page that is not found. */
    name?: string;
    params: Params;
    query: Query;
    /** That of the route, over that of its layouts. */
    meta: Record<string, unknown>;
}

/** One of Odoo's actions in full, as `doAction` takes it. */
export interface ActionDescription {
    type: string;
    [key: string]: unknown;
}

export type Target =
    | string
    | { resModel: string; resId: number }
    | { action: string | number; resId?: number; context?: object }
    | ActionDescription
    | { name: string; params?: ParamsInput; query?: QueryInput }
    | { app: string; path?: string; query?: QueryInput }
    | Route;

/** `false` cancels, a target redirects, an error fails, and anything else goes on. */
export type Verdict = boolean | Target | Error | undefined;
export type Guard = (to: Route, from: Route | null) => Verdict | Promise<Verdict>;

export interface RouteDefinition {
    /** Segments may be `:required`, `:optional?` and, last, `*rest`. */
    path: string;
    /** Unique among all apps. */
    name?: string;
    /** Gets the prop `route`. With `children` it is their layout, and gets the page as its slot. */
    component?: ComponentConstructor;
    /** Gives the component when it is first needed. */
    load?: () => Promise<ComponentConstructor>;
    children?: RouteDefinition[];
    title?: string | ((route: Route) => string);
    meta?: Record<string, unknown>;
    beforeEnter?: Guard;
}

export interface NavigationOptions {
    /** Takes the place of the current entry in the history, and in the breadcrumb trail. */
    replace?: boolean;
}

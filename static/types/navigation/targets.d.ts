// Generated from src/navigation/targets.ts by build.mjs. Do not edit.
import type { ActionDescription, Route, Target } from "./types";
/** The state of Odoo's router. */
export interface UrlState {
    action?: string | number;
    model?: string;
    resId?: number | "new";
    [key: string]: unknown;
}
export interface Destination {
    /** Missing where following it would run code. */
    href?: string;
    /** These are missing outside the backend. */
    route?: Route;
    state?: UrlState;
    action?: ActionDescription;
    context?: object;
}
export declare function routeOf(state: UrlState): Route;
export declare function resolve(to: Target): Destination;
/** What `doAction` takes to open the last action of a URL, or nothing if the URL names none. */
export declare function actionRequest({ state, action, context }: Destination): [unknown, object];

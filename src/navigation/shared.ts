import { browser } from "@web/core/browser/browser";
import type { Env, NavigationOptions, Route } from "./types";

/** The app on screen, which changes page without Odoo mounting it again. */
export interface OpenApp {
    app: string;
    /** Whether that page is on screen, with whatever query. */
    shows(route: Route): boolean;
    show(route: Route, options: NavigationOptions, isStale: () => boolean): Promise<boolean>;
}

/** A navigation under way. */
export interface Journey {
    /** Whether Odoo's action service has it. */
    isWithOdoo: boolean;
    end(hasArrived: boolean): void;
}

interface Shared {
    env?: Env;
    openApp?: OpenApp;
    journey?: Journey;
    /** Has passed the guards, on its way to an app that is not mounted yet. */
    admitted?: Route;
    /** The address bar's way back after a refused move. Nothing is added to the history before it. */
    returning?: Promise<unknown>;
}

export const shared: Shared = {};

/** Odoo's typings lack it. */
export const addressBar = (): Location => (browser as unknown as Window).location;

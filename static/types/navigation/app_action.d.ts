// Generated from src/navigation/app_action.ts by build.mjs. Do not edit.
import type { RouteDefinition } from "./types";
export interface AppDefinition {
    /** The app opens at `/odoo/<path>`, and this is the tag of its client action. */
    path: string;
    name: string;
    routes: RouteDefinition[];
}
/** Registers a client action with several pages. */
export declare function defineApp({ path, name, routes }: AppDefinition): void;

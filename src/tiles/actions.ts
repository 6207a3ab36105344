import { registry } from "@web/core/registry";
import type { Figure } from "@web_owlboard/core/types";
import type { ServiceFactories } from "services";
import type { Named, Scope, Tile } from "./registry";

/** The tile whose menu is open. */
export interface TileContext {
    tile: Tile;
    scope: Scope;
    /** Missing while the tile loads, and if it has failed. */
    figures?: Named<Figure>;
    /** When they were computed, in milliseconds since 1970. */
    computedAt?: number;
    element: HTMLElement;
    services: ServiceFactories;
}

/** An item of each tile's menu. Items come in the order of their registry sequence. */
export interface TileAction {
    label(context: TileContext): string;
    /** A Font Awesome class. */
    icon: string;
    isAvailable(context: TileContext): boolean;
    run(context: TileContext): unknown;
}

declare module "registries" {
    interface GlobalRegistryCategories {
        owlboard_tile_actions: TileAction;
    }
}

export const tileActions = registry.category("owlboard_tile_actions");

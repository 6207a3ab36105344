import { registry } from "@web/core/registry";
import type { ServiceFactories } from "services";
import type { BoardModel } from "./board_model";

export interface BoardContext {
    model: BoardModel;
    services: ServiceFactories;
    /** Shows another board, such as one that was just made. */
    open(boardId?: number): Promise<void>;
}

/** An item of the board's cog menu. Items come in the order of their registry sequence. */
export interface BoardAction {
    label: string;
    /** A Font Awesome class. */
    icon: string;
    isAvailable(context: BoardContext): boolean;
    run(context: BoardContext): unknown;
}

declare module "registries" {
    interface GlobalRegistryCategories {
        owlboard_board_actions: BoardAction;
    }
}

export const boardActions = registry.category("owlboard_board_actions");

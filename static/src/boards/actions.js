// Generated from src/boards/actions.ts by build.mjs. Do not edit.
import { registry } from "@web/core/registry";
export const boardActions = registry.category("owlboard_board_actions");

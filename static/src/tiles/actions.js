// Generated from src/tiles/actions.ts by build.mjs. Do not edit.
import { registry } from "@web/core/registry";
export const tileActions = registry.category("owlboard_tile_actions");

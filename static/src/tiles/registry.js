// Generated from src/tiles/registry.ts by build.mjs. Do not edit.
import { registry } from "@web/core/registry";
export const tileProps = { tile: Object, figures: Object, openRecords: Function };
export class TileError extends Error {
}
export const tileKinds = registry.category("owlboard_tiles");
tileKinds.addValidation({
  component: Function,
  label: String,
  icon: String,
  size: { type: Object, shape: { w: Number, h: Number } },
  skeleton: String,
  queries: Function,
  isEmpty: { type: Function, optional: true }
});

// Generated from src/tiles/registry.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { TileError } from "@web_owlboard/core/failures";
export const tileProps = { tile: Object, figures: Object, openRecords: Function };
export { TileError };
export const tileKinds = registry.category("owlboard_tiles");
export function kindNamed(name) {
  const kind = tileKinds.get(name, void 0);
  if (!kind) {
    throw new TileError(_t("No installed addon provides “%s” tiles.", name));
  }
  return kind;
}
export function sizeOf(tile) {
  const kind = tileKinds.get(tile.kind, void 0);
  const { w = 4, h = 4 } = kind?.size ?? {};
  return {
    w: Math.max(w, kind?.widthOf?.(tile) ?? w),
    h: Math.max(h, kind?.heightOf?.(tile) ?? h)
  };
}
const [ROW_PX, GAP_PX] = [72, 16];
const MOST_ROWS = 24;
export function heightInPixels(tile, wanted) {
  const height = Math.max(Number(wanted ?? sizeOf(tile).h), 1);
  return height > MOST_ROWS ? height : height * ROW_PX - GAP_PX;
}
tileKinds.addValidation({
  component: Function,
  label: String,
  icon: String,
  size: { type: Object, shape: { w: Number, h: Number } },
  heightOf: { type: Function, optional: true },
  widthOf: { type: Function, optional: true },
  skeleton: String,
  queries: Function,
  form: { type: Object, optional: true },
  splits: { type: Array, optional: true },
  isEmpty: { type: Function, optional: true },
  note: { type: Function, optional: true },
  table: { type: Function, optional: true }
});

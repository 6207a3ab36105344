// Generated from src/boards/edit/draft.ts by build.mjs. Do not edit.
import { deepEqual } from "@web/core/utils/objects";
export const SETTINGS = ["name", "period", "compare", "group_ids"];
export const TILE_PARTS = {
  name: ["name"],
  content: ["kind", "query", "options"],
  place: ["x", "y", "w", "h"]
};
export const TILE_FIELDS = Object.values(TILE_PARTS).flat();
export const DELIBERATE = TILE_FIELDS.filter((name) => name !== "x" && name !== "y");
let lastKey = 0;
export function newKey() {
  return "new_".concat(++lastKey);
}
export function toDraft(board) {
  return { ...board, tiles: board.tiles.map((tile) => ({ ...tile, key: String(tile.id) })) };
}
export function valuesOf(source, names) {
  return Object.fromEntries(names.map((name) => [name, source[name]]));
}
export function differ(a, b, names) {
  return !deepEqual(valuesOf(a, names), valuesOf(b, names));
}
export function withKey(tiles, key) {
  return tiles.find((tile) => tile.key === key);
}
export function changesBetween(base, draft) {
  const settings = SETTINGS.filter((name) => !base || differ(base, draft, [name]));
  const stored = base?.tiles ?? [];
  const removed = stored.filter((tile) => !withKey(draft.tiles, tile.key)).map((tile) => ({ id: tile.id, before: valuesOf(tile, DELIBERATE), after: null }));
  const edited = draft.tiles.flatMap((tile) => {
    const old = withKey(stored, tile.key);
    if (!old) {
      return [{ before: {}, after: valuesOf(tile, TILE_FIELDS) }];
    }
    const names = Object.values(TILE_PARTS).filter((part) => differ(old, tile, part)).flat();
    const change = { id: old.id, before: valuesOf(old, names), after: valuesOf(tile, names) };
    return names.length ? [change] : [];
  });
  return [
    { before: base ? valuesOf(base, settings) : {}, after: valuesOf(draft, settings) },
    [...removed, ...edited]
  ];
}
export function hasChanges(base, draft) {
  return differ(base, draft, SETTINGS) || changesBetween(base, draft)[1].length > 0;
}

// Generated from src/boards/edit/merge.ts by build.mjs. Do not edit.
import { DELIBERATE, differ, newKey, SETTINGS, TILE_PARTS, valuesOf, withKey } from "@web_owlboard/boards/edit/draft";
export function merge(base, mine, theirs, choices = {}) {
  const conflicts = /* @__PURE__ */ new Map();
  const copies = [];
  function choose(conflict) {
    conflicts.set(conflict.id, conflict);
    return choices[conflict.id] ?? "mine";
  }
  function sideOf([old, my, their], names, clash) {
    if (!differ(old, my, names) || !differ(my, their, names)) {
      return "theirs";
    }
    return differ(old, their, names) ? choose(clash) : "mine";
  }
  function mergeTile(old) {
    const [my, their] = [withKey(mine.tiles, old.key), withKey(theirs.tiles, old.key)];
    const about = (what) => ({
      id: "".concat(what, "_").concat(old.key),
      about: what,
      mine: my,
      theirs: their
    });
    if (!my || !their) {
      const survivor = my ?? their;
      if (!survivor || !differ(old, survivor, DELIBERATE)) {
        return void 0;
      }
      return choose(about("removal")) === "mine" ? my && asNew(my) : their;
    }
    const merged = { ...their };
    for (const part of ["name", "content", "place"]) {
      const clash = part === "place" ? { id: "layout", about: "board" } : about(part);
      const side = sideOf([old, my, their], TILE_PARTS[part], clash);
      if (side === "mine") {
        Object.assign(merged, valuesOf(my, TILE_PARTS[part]));
      } else if (side === "both") {
        copies.push(asNew(my));
      }
    }
    return merged;
  }
  const draft = { ...theirs };
  for (const id of SETTINGS) {
    if (sideOf([base, mine, theirs], [id], { id, about: "board" }) === "mine") {
      Object.assign(draft, valuesOf(mine, [id]));
    }
  }
  const kept = base.tiles.flatMap((tile) => mergeTile(tile) ?? []);
  const added = [...theirs.tiles, ...mine.tiles].filter((tile) => !withKey(base.tiles, tile.key));
  draft.tiles = [...kept, ...added, ...copies];
  if (conflicts.has("layout")) {
    const { tiles } = choices.layout === "theirs" ? theirs : mine;
    draft.tiles = draft.tiles.map((tile) => ({
      ...tile,
      ...valuesOf(withKey(tiles, tile.key) ?? tile, TILE_PARTS.place)
    }));
  }
  return { draft, conflicts: [...conflicts.values()] };
}
function asNew(tile) {
  return { ...tile, id: void 0, key: newKey() };
}

// Generated from src/favorites/list/commands.ts by build.mjs. Do not edit.
import { CATEGORY } from "@web_owlboard/favorites/palette";
import { hrefOf, openHere } from "@web_owlboard/favorites/list/opening";
const SHOWN_UNASKED = 5;
const FRESH_MS = 15e3;
const loads = /* @__PURE__ */ new WeakMap();
function loadIfOld(favorites) {
  const { revision } = favorites;
  let last = loads.get(favorites);
  if (last?.revision !== revision || Date.now() - last.at > FRESH_MS) {
    last = { at: Date.now(), revision, done: favorites.load() };
    loads.set(favorites, last);
  }
  return last.done;
}
export async function commands(env, searchValue) {
  const favorites = env.services.owlboard_favorites;
  await loadIfOld(favorites);
  return (favorites.list ?? []).filter((favorite) => favorites.has(favorite)).slice(0, searchValue ? void 0 : SHOWN_UNASKED).map((favorite) => ({
    name: [favorite.name, favorite.kind, favorite.detail].filter(Boolean).join(" · "),
    category: CATEGORY,
    href: hrefOf(favorite),
    action: () => void openHere(env, favorite)
  }));
}

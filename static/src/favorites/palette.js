// Generated from src/favorites/palette.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { hrefOf, openHere } from "@web_owlboard/favorites/opening";
const CATEGORY = "owlboard_favorites";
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
async function provide({ services }, { searchValue = "" } = {}) {
  const favorites = services.owlboard_favorites;
  if (favorites.isEmpty) {
    return [];
  }
  await loadIfOld(favorites);
  return (favorites.list ?? []).filter((favorite) => favorites.has(favorite)).slice(0, searchValue ? void 0 : SHOWN_UNASKED).map((favorite) => ({
    name: "".concat(favorite.name, " · ").concat(favorite.model_label),
    category: CATEGORY,
    href: hrefOf(favorite),
    action: () => void openHere(services, favorite)
  }));
}
registry.category("command_categories").add(CATEGORY, { name: _t("Favorites") }, { sequence: 25 });
registry.category("command_provider").add(CATEGORY, { provide });

// Generated from src/favorites/palette.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { loadList } from "@web_owlboard/favorites/favorite_menu";
export const CATEGORY = "owlboard_favorites";
async function provide(env, { searchValue = "" } = {}) {
  if (env.services.owlboard_favorites.isEmpty) {
    return [];
  }
  const list = await loadList().catch(() => null);
  return list?.commands(env, searchValue) ?? [];
}
registry.category("command_categories").add(CATEGORY, { name: _t("Favorites") }, { sequence: 25 });
registry.category("command_provider").add(CATEGORY, { provide });

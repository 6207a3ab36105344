import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import type { Env } from "./app_history";
import { loadList } from "./favorite_menu";

export const CATEGORY = "owlboard_favorites";

async function provide(env: Env, { searchValue = "" } = {}) {
    if (env.services.owlboard_favorites.isEmpty) {
        return [];
    }
    // Offline, the palette must still show Odoo's own commands.
    const list = await loadList().catch(() => null);
    return list?.commands(env, searchValue) ?? [];
}

registry
    .category("command_categories")
    .add(CATEGORY, { name: _t("Favorites") } as never, { sequence: 25 });
registry.category("command_provider").add(CATEGORY, { provide } as never);

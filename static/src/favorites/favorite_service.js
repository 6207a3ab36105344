// Generated from src/favorites/favorite_service.ts by build.mjs. Do not edit.
import { reactive } from "@odoo/owl";
import { registry } from "@web/core/registry";
import { session } from "@web/session";
import { keepAppsInHistory } from "@web_owlboard/favorites/app_history";
import { FavoriteStore } from "@web_owlboard/favorites/favorite_store";
export const favoriteService = {
  dependencies: ["bus_service", "orm"],
  start(env, services) {
    const { bus_service, orm } = services;
    const info = session;
    const store = reactive(new FavoriteStore(orm, info.owlboard_favorites ?? {}));
    bus_service.subscribe("owlboard.favorites", (change) => store.hear(change));
    keepAppsInHistory(env);
    return store;
  }
};
registry.category("services").add("owlboard_favorites", favoriteService);

import { reactive } from "@odoo/owl";
import { registry } from "@web/core/registry";
import { session } from "@web/session";
import type { ServiceFactories } from "services";
import { keepAppsInHistory } from "./app_history";
import type { Env } from "./app_history";
import { FavoriteStore } from "./favorite_store";

export const favoriteService = {
    dependencies: ["bus_service" as const, "orm" as const],
    start(env: unknown, services: object): FavoriteStore {
        const { bus_service, orm } = services as ServiceFactories;
        const info = session as { owlboard_favorites?: Record<string, number[]> };
        const store = reactive(new FavoriteStore(orm, info.owlboard_favorites ?? {}));
        bus_service.subscribe("owlboard.favorites", (change: object) => store.hear(change));
        keepAppsInHistory(env as Env);
        return store;
    },
};

declare module "services" {
    interface Services {
        owlboard_favorites: typeof favoriteService;
    }
}

registry.category("services").add("owlboard_favorites", favoriteService);

import { browser } from "@web/core/browser/browser";
import { router as odooRouter } from "@web/core/browser/router";
import { registry } from "@web/core/registry";
import { patch } from "@web/core/utils/patch";
import { arrive, router } from "./navigator";
import { shared } from "./shared";
import type { Env } from "./types";

function follow(options?: { sync?: boolean }) {
    if (options?.sync) {
        arrive();
    } else {
        // After the router's own timer.
        browser.setTimeout(() => arrive());
    }
}

// Odoo's router has no event for its own changes of the URL, such as by a form's pager.
patch(odooRouter, {
    pushState(state: object, options?: object) {
        super.pushState(state, options);
        follow(options);
    },
    replaceState(state: object, options?: object) {
        super.replaceState(state, options);
        follow(options);
    },
});

registry.category("services").add("owlboard_navigation", {
    start(env: object) {
        const { bus } = env as Env;
        shared.env = env;
        Object.assign(router, { currentRoute: null, previousRoute: null });
        // A navigation of Odoo's own wins over an earlier one that still waits for a guard or page.
        bus.addEventListener("CLEAR-UNCOMMITTED-CHANGES", () => {
            if (!shared.journey?.isWithOdoo) {
                shared.journey?.end(false);
            }
        });
        // Odoo never settles an action that another has overtaken.
        bus.addEventListener("ACTION_MANAGER:UI-UPDATED", () => {
            const { journey } = shared;
            browser.setTimeout(() => journey?.isWithOdoo && journey.end(false));
        });
    },
} as never);

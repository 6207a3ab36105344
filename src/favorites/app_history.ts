// On Back and Forward, Odoo guesses a page's app from its action, and a favorite's action may be in
// the menus of no app, or of several. So, once a favorite is opened, the tab notes each page's app.
import { browser } from "@web/core/browser/browser";
import { router, routerBus } from "@web/core/browser/router";
import type { ServiceFactories } from "services";

const KEY = "owlboard.apps_of_pages";
const MOST_NOTES = 200;

export interface Env {
    bus: EventTarget;
    services: ServiceFactories;
}

type Note = [path: string, appId?: number];

function notes(): Note[] {
    return JSON.parse(browser.sessionStorage.getItem(KEY) ?? "[]") as Note[];
}

/** The second stands for the action's other records, which the pager and New lead to. */
function paths(): string[] {
    const [path = ""] = router.stateToUrl(router.current).split("?");
    return [path, path.replace(/\d+$|new$/, "")];
}

export function noteApp({ menu }: ServiceFactories) {
    const added = paths().map((path): Note => [path, menu.getCurrentApp()?.id]);
    browser.sessionStorage.setItem(
        KEY,
        JSON.stringify([...added, ...notes()].slice(0, MOST_NOTES)),
    );
}

function restoreApp() {
    const [note] = paths().flatMap((path) => notes().filter(([noted]) => noted === path));
    if (note && !router.current.menu_id) {
        // The web client reads it next. Not enumerable, so that it gets into no address.
        Object.defineProperty(router.current, "menu_id", { value: note[1], writable: true });
    }
}

export function keepAppsInHistory({ bus, services }: Env) {
    restoreApp();
    routerBus.addEventListener("ROUTE_CHANGE", restoreApp);
    bus.addEventListener("ACTION_MANAGER:UI-UPDATED", () => {
        if (notes().length) {
            // The address and the app are both set just after this event.
            browser.setTimeout(() => noteApp(services));
        }
    });
}

// Which entry of the browser's history is on screen. Back and Forward cannot be prevented, so the
// address bar may be at another one while guards decide. This only reads the Navigation API:
// Odoo's entries stay as Odoo writes them.
import { router } from "@web/core/browser/router";
import { delay } from "@web/core/utils/concurrency";
import { shared } from "./shared";
import type { Env } from "./types";

interface Entry {
    /** Lasts through a reload, and through a replacement of the entry. */
    key: string;
    /** Negative once the entry has left the history. */
    index: number;
}

interface NavigationApi extends EventTarget {
    currentEntry: Entry | null;
    traverseTo(key: string): { finished: Promise<unknown> };
}

/** Older browsers lack it. */
const { navigation } = window as unknown as { navigation?: NavigationApi };

export const currentEntry = (): Entry | null | undefined => navigation?.currentEntry;

let shown = currentEntry();
let shownMenu: unknown;
let isReturning = false;

export const shownEntry = (): Entry | null | undefined => shown;

navigation?.addEventListener("currententrychange", (event) => {
    // Odoo writes the entry of each screen that it shows, after a Back too.
    if ((event as { navigationType?: string }).navigationType !== "traverse") {
        shown = currentEntry();
        shownMenu = shared.env?.services.menu?.getCurrentApp();
    } else if (isReturning && currentEntry() === shown) {
        router.skipLoad = true;
    }
    isReturning = false;
});

/** After a refused move, takes the address bar back to the entry that is on screen. */
export function restoreUrl({ services }: Env): void {
    const state = services.action.currentController?.state;
    if (shown && shown !== currentEntry() && shown.index >= 0) {
        isReturning = true;
        // Odoo changes the menus before it asks whether it may leave.
        services.menu.setCurrentMenu(shownMenu);
        // Odoo's router hears of the return after the promise, and a later move may abort it.
        const pause = () => delay(0);
        shared.returning = navigation?.traverseTo(shown.key).finished.then(pause, pause);
    } else if (state) {
        router.pushState(state, { replace: true, sync: true });
    }
}

import { browser } from "@web/core/browser/browser";
import { router } from "@web/core/browser/router";
import { user } from "@web/core/user";

export const PATH = "owlboard";

/** What the URL says: `/odoo/owlboard/<resId>?period=<period>&compare=<compare>&filters=<filters>`. */
export interface BoardLocation {
    resId?: number;
    period?: string;
    /** Left out where it is the board's own. */
    compare?: string;
    filters?: string;
}

const storageKey = () => `web_owlboard.location.${user.userId}`;

/** URLs and storage hold whatever someone typed there. */
export function toLocation(state: unknown): BoardLocation {
    const { resId, period, compare, filters } = Object(state) as Record<string, unknown>;
    return {
        resId: typeof resId === "number" && Number.isSafeInteger(resId) ? resId : undefined,
        period: typeof period === "string" ? period : undefined,
        compare: typeof compare === "string" ? compare : undefined,
        filters: typeof filters === "string" ? filters : undefined,
    };
}

export function remember(location: BoardLocation): void {
    for (const storage of [browser.localStorage, browser.sessionStorage]) {
        storage.setItem(storageKey(), JSON.stringify(location));
    }
}

/** Where this tab was last, else any tab. */
export function lastLocation(): BoardLocation {
    const key = storageKey();
    try {
        const text = browser.sessionStorage.getItem(key) ?? browser.localStorage.getItem(key);
        return toLocation(JSON.parse(text ?? "{}"));
    } catch {
        return {};
    }
}

/** Whether the address bar is what opens the action, rather than a menu or a breadcrumb. */
export function opensFromUrl(params: object | undefined): boolean {
    return Boolean(params && "actionStack" in params) && router.current.action === PATH;
}

export function requestedLocation(params: object | undefined): BoardLocation {
    const location = toLocation(params);
    // A URL only holds the query of its last action: a breadcrumb rebuilt from one has no period.
    const isRebuiltBreadcrumb = params && "actionStack" in params && !opensFromUrl(params);
    const last = lastLocation();
    if (isRebuiltBreadcrumb && last.resId === location.resId) {
        location.period ??= last.period;
        location.compare ??= last.compare;
        location.filters ??= last.filters;
    }
    return location;
}

/** Where a breadcrumb returns to. Edit mode may have made a board, or changed its period. */
export function restoredLocation(state: { leftToEdit?: boolean }): BoardLocation {
    return state.leftToEdit ? lastLocation() : toLocation(state);
}

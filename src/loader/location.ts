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

/** The props by which Odoo tells the action what to open. */
export interface Opening {
    action: { id?: number; path?: string; xml_id?: string; params?: object | false };
    resId?: number | false;
}

/** Odoo gives the URL's state to the tag as `params`, but to an action record only its `resId`. */
function isFromAddress({ action, resId }: Opening): boolean {
    return Boolean(resId) || "actionStack" in Object(action.params);
}

/** Whether the address bar is what opens the action, rather than a menu or a breadcrumb. */
export function opensFromUrl(opening: Opening): boolean {
    const { id, path, xml_id } = opening.action;
    const { action, resId } = router.current as { action?: string | number; resId?: number };
    return id
        ? [id, path, xml_id].includes(action ?? 0) && resId === opening.resId
        : isFromAddress(opening) && action === PATH;
}

export function requestedLocation(opening: Opening): BoardLocation {
    const { action, resId } = opening;
    const fromUrl = opensFromUrl(opening);
    const location = toLocation({
        ...action.params,
        ...(resId && { resId }),
        ...(fromUrl && router.current),
    });
    // A URL only holds the query of its last action: a breadcrumb rebuilt from one has no period.
    const last = lastLocation();
    if (isFromAddress(opening) && !fromUrl && last.resId === location.resId) {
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

import { router } from "@web/core/browser/router";
import { shared } from "./shared";
import type { Route } from "./types";

/** An action goes by its path, its id and its external id, and a record by its model too. */
function spellings({ app, path }: Route): string[] {
    const action = shared.env?.services.action.currentController?.action;
    if (app || !action) {
        return [path];
    }
    const { resId } = router.current;
    const states = [action.path, action.id, action.xml_id, action.tag]
        .filter(Boolean)
        .map((key): object => ({ action: key, resId }))
        .concat(resId && action.res_model ? { model: action.res_model, resId } : []);
    return [path, ...states.map((state) => router.stateToUrl(state))];
}

/** Whether the current route is a link's target, or lies below it. */
export function linkMatch(target: Route, current: Route | null): "same" | "below" | undefined {
    if (!current || target.app !== current.app) {
        return undefined;
    }
    const asked = Object.entries(target.query);
    const paths = spellings(current);
    if (asked.some(([key, value]) => String(value) !== String(current.query[key]))) {
        return undefined;
    }
    if (paths.includes(target.path)) {
        // Odoo adds to the query by itself, the type of view for one.
        const hasMore = current.app && Object.keys(current.query).length > asked.length;
        return hasMore ? "below" : "same";
    }
    const prefix = target.path.replace(/\/?$/, "/");
    return paths.some((path) => path.startsWith(prefix)) ? "below" : undefined;
}

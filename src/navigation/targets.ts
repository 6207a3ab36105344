// From what a link is given to where it leads.
import { PATH_KEYS, router } from "@web/core/browser/router";
import { registry } from "@web/core/registry";
import { omit, pick } from "@web/core/utils/objects";
import { joinLocation, splitLocation } from "./paths";
import type { QueryInput } from "./paths";
import { appRoute, namedRoute, routeTables } from "./route_tables";
import { addressBar } from "./shared";
import type { ActionDescription, Route, Target } from "./types";

/** The state of Odoo's router. */
export interface UrlState {
    action?: string | number;
    model?: string;
    resId?: number | "new";
    [key: string]: unknown;
}

export interface Destination {
    /** Missing where following it would run code. */
    href?: string;
    /** These are missing outside the backend. */
    route?: Route;
    state?: UrlState;
    action?: ActionDescription;
    context?: object;
}

const BACKEND = /^\/(odoo(\/|$)|web$)/;
const SCRIPTS = ["javascript:", "data:", "vbscript:"];

export function routeOf(state: UrlState): Route {
    const { action } = state;
    if (typeof action === "string" && routeTables.has(action)) {
        return appRoute(action, state.route);
    }
    const href = router.stateToUrl(omit(state, "actionStack", "debug", "lang") as UrlState);
    return { href, ...splitLocation(href), params: {}, meta: {} };
}

function inBackend(state: UrlState, more?: Destination): Destination {
    const route = routeOf(state);
    return { href: route.href, route, state, ...more };
}

function fromText(text: string): Destination {
    try {
        // The browser's own parser sees through case, spaces and control characters.
        const url = new URL(text, addressBar().href);
        if (SCRIPTS.includes(url.protocol) || !text.trim()) {
            return {};
        }
        const isOurs = url.origin === addressBar().origin && !/^\s*(#|[/\\]{2})/.test(text);
        return isOurs && BACKEND.test(url.pathname)
            ? inBackend(router.urlToState(url), { href: text })
            : { href: text };
    } catch {
        return {};
    }
}

function fromAction(action: ActionDescription): Destination {
    if (action.type === "ir.actions.act_url") {
        return fromText(String(action.url));
    }
    const key = action.path || action.id || action.tag;
    const state = {
        ...(action.params as object),
        ...(key ? { action: key } : { model: action.res_model }),
        resId: action.res_id,
    };
    return inBackend(state as UrlState, { action });
}

export function resolve(to: Target): Destination {
    if (typeof to === "string") {
        return fromText(to);
    }
    if ("type" in to) {
        return fromAction(to);
    }
    if ("resModel" in to) {
        return inBackend({ model: to.resModel, resId: to.resId });
    }
    if ("action" in to) {
        return inBackend(pick(to, "action", "resId") as UrlState, { context: to.context });
    }
    const { name, app, path = "", params, query, href } = to as Partial<Route>;
    if (name) {
        const route = namedRoute(name, params, query);
        return { href: route.href, route };
    }
    if (app) {
        return inBackend({ action: app, route: joinLocation(path, query as QueryInput) });
    }
    if (!href) {
        throw new Error(`A link cannot lead to ${JSON.stringify(to)}.`);
    }
    return fromText(href);
}

/** What `doAction` takes to open the last action of a URL, or nothing if the URL names none. */
export function actionRequest({ state = {}, action, context }: Destination): [unknown, object] {
    const { model, resId, active_id, view_type, view_id = false } = state;
    const id = typeof resId === "number" ? resId : undefined;
    const [tag] =
        registry
            .category("actions")
            .getEntries()
            .find(([key, entry]) =>
                [key, (entry as { path?: string }).path].includes(`${state.action}`),
            ) ?? [];
    const options = {
        additionalContext: {
            ...(active_id ? { active_id, active_ids: [active_id] } : {}),
            ...context,
        },
        viewType: resId ? "form" : view_type,
        props: id ? { resId: id } : {},
    };
    if (action) {
        return [action, {}];
    }
    if (tag) {
        const params = { ...omit(state, "actionStack", ...PATH_KEYS), resId: id };
        return [{ type: "ir.actions.client", tag, params }, options];
    }
    const views = [...(resId ? [] : [[false, "list"]]), [view_id, "form"]];
    const ofModel = model && { type: "ir.actions.act_window", res_model: model, res_id: id, views };
    return [state.action ?? ofModel, options];
}

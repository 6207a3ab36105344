import { reactive, toRaw } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { router as odooRouter } from "@web/core/browser/router";
import { admit, guards } from "./guards";
import { restoreUrl } from "./history_entries";
import { urlValue } from "./route_tables";
import { addressBar, shared } from "./shared";
import type { Journey } from "./shared";
import { actionRequest, resolve, routeOf } from "./targets";
import type { Destination } from "./targets";
import type { Guard, Env, NavigationOptions, Route, Target } from "./types";

type Listener = (to: Route, from: Route | null) => void;

/** Reactive: read it through `useState(router)` to follow it. */
export interface Router {
    currentRoute: Route | null;
    previousRoute: Route | null;
    isNavigating: boolean;
    push(to: Target): Promise<boolean>;
    replace(to: Target): Promise<boolean>;
    back(): void;
    forward(): void;
    go(steps: number): void;
    /** These two give a function that removes what they add. */
    beforeEach(guard: Guard): () => void;
    afterEach(listener: Listener): () => void;
}

const listeners = new Set<Listener>();

function subscribe<T>(set: Set<T>, member: T) {
    set.add(member);
    return () => void set.delete(member);
}

export const router: Router = reactive({
    currentRoute: null,
    previousRoute: null,
    isNavigating: false,
    push: (to: Target) => navigateTo(to),
    replace: (to: Target) => navigateTo(to, { replace: true }),
    back: () => browser.history.back(),
    forward: () => browser.history.forward(),
    go: (steps: number) => browser.history.go(steps),
    beforeEach: (guard: Guard) => subscribe(guards, guard),
    afterEach: (listener: Listener) => subscribe(listeners, listener),
});

export function currentRoute(): Route | null {
    return toRaw(router).currentRoute;
}

export function arrive(to: Route = routeOf(odooRouter.current)): void {
    const from = currentRoute();
    if (to.href !== from?.href) {
        Object.assign(router, { currentRoute: to, previousRoute: from });
        // One that fails is reported, and stops neither the others nor the navigation.
        listeners.forEach(async (listener) => listener(to, from));
    }
}

/** Runs a navigation until it ends or a later one begins. */
export function travel(steps: (isStale: () => boolean) => Promise<boolean>): Promise<boolean> {
    shared.journey?.end(false);
    return new Promise((settle, fail) => {
        const isStale = () => shared.journey !== journey;
        const journey: Journey = {
            isWithOdoo: false,
            end(hasArrived) {
                if (!isStale()) {
                    shared.journey = undefined;
                    router.isNavigating = false;
                }
                settle(hasArrived);
            },
        };
        shared.journey = journey;
        router.isNavigating = true;
        steps(isStale)
            .catch((error) => (isStale() || fail(error), false))
            .then((hasArrived) => {
                // One that was overtaken leaves the URL to the winner.
                if (!hasArrived && !isStale() && shared.openApp) {
                    restoreUrl(shared.env as Env);
                }
                journey.end(hasArrived);
            });
    });
}

async function openAction(destination: Destination, { replace }: NavigationOptions) {
    const { env, journey } = shared as Required<typeof shared>;
    const { action } = env.services;
    const { route } = destination;
    const before = action.currentController;
    const [request, options] = route?.app
        ? actionRequest({ state: { action: route.app, route: urlValue(route) } })
        : actionRequest(destination);
    journey.isWithOdoo = true;
    shared.admitted = route;
    const isSameApp = route?.app && route.app === shared.openApp?.app;
    const stackPosition = replace || isSameApp ? "replaceCurrentAction" : undefined;
    if (request) {
        await action.doAction(request, { ...options, stackPosition });
    } else {
        await env.services.menu.selectMenu(
            destination.state?.menu_id ?? env.services.menu.getApps()[0],
        );
    }
    shared.admitted = undefined;
    const hasArrived = action.currentController !== before;
    if (hasArrived) {
        // Odoo has only scheduled its change of the URL. This makes it now, and in our way.
        odooRouter[replace ? "replaceState" : "pushState"]({}, { sync: true });
    }
    return hasArrived;
}

/** Goes where the guards have agreed to. */
export async function enter(
    destination: Destination,
    options: NavigationOptions,
    isStale: () => boolean,
    mustOvertakeOdoo: boolean = false,
): Promise<boolean> {
    const { href, route } = destination;
    const { openApp } = shared;
    if (!href) {
        throw new Error("This address cannot be opened: it is empty, malformed or runs code.");
    }
    if (!route) {
        addressBar()[options.replace ? "replace" : "assign"](href);
        return true;
    }
    return openApp && openApp.app === route.app && !mustOvertakeOdoo
        ? openApp.show(route, options, isStale)
        : openAction(destination, options);
}

/** Resolves to whether the screen changed: not if a guard cancels, or a later navigation wins. */
export function navigateTo(to: Target, options: NavigationOptions = {}): Promise<boolean> {
    // Only another action stops the one that Odoo is loading.
    const mustOvertakeOdoo = shared.journey?.isWithOdoo;
    return travel(async (isStale) => {
        const destination = await admit(resolve(to), currentRoute(), isStale);
        await shared.returning;
        return destination && !isStale()
            ? enter(destination, options, isStale, mustOvertakeOdoo)
            : false;
    });
}

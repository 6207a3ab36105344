// Back, Forward and plain links change the URL first, and then ask an app whether it may be left.
import { useEnv } from "@odoo/owl";
import { parseSearchQuery, router, routerBus } from "@web/core/browser/router";
import { useBus } from "@web/core/utils/hooks";
import { useSetupAction } from "@web/search/action_hook";
import { admit } from "./guards";
import { restoreUrl } from "./leave_guard";
import { currentRoute, enter, navigateTo, travel } from "./navigator";
import { appRoute } from "./route_tables";
import { addressBar, shared } from "./shared";
import { routeOf } from "./targets";
import type { Route } from "./types";

const pathnameOf = (url: string) => url.split("?")[0];

/** Whether the address bar already names this page of an app. */
export function isInAddressBar({ app = "", href }: Route): boolean {
    const { pathname, search } = addressBar();
    return (
        pathname.endsWith(`/${app}`) && appRoute(app, parseSearchQuery(search).route).href === href
    );
}

export function useUrlFollower(pagesAgree: (options: object) => Promise<boolean>): void {
    const env = useEnv();
    let hasUrlMoved = false;

    async function keepUrlRight(navigation: Promise<boolean>) {
        let goesOn = false;
        try {
            return (goesOn = await navigation);
        } finally {
            // One that was overtaken leaves the URL to the winner.
            if (!goesOn && !shared.journey) {
                restoreUrl(env);
            }
        }
    }

    async function mayLeaveFor(route: Route, options: object, isStale: () => boolean) {
        const asked = { href: route.href, route };
        const destination = await admit(asked, currentRoute(), isStale);
        if (destination === asked && (await pagesAgree(options))) {
            shared.admitted = route;
            return true;
        }
        if (destination && destination !== asked) {
            restoreUrl(env);
            await enter(destination, {}, isStale);
        }
        return false;
    }

    useBus(routerBus, "ROUTE_CHANGE", () => void (hasUrlMoved = true));
    useSetupAction({
        beforeLeave(options: object) {
            if (!hasUrlMoved) {
                return pagesAgree(options);
            }
            hasUrlMoved = false;
            const to = routeOf(router.current);
            const ownUrl = env.config.breadcrumbs.at(-1).url;
            if (pathnameOf(router.stateToUrl(router.current)) !== pathnameOf(ownUrl)) {
                return keepUrlRight(travel((isStale) => mayLeaveFor(to, options, isStale)));
            }
            // Odoo would mount the app again, and its layouts would lose their state.
            void keepUrlRight(navigateTo(to, { replace: isInAddressBar(to) }));
            return false;
        },
    });
}

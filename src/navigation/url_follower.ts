// Back, Forward and plain links change the URL first, and then ask an app whether it may be left.
import { useEnv } from "@odoo/owl";
import { parseSearchQuery, router, routerBus } from "@web/core/browser/router";
import { useBus } from "@web/core/utils/hooks";
import { useSetupAction } from "@web/search/action_hook";
import { admit } from "./guards";
import { restoreUrl } from "./history_entries";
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
    /** The moves of the URL so far, and how many of them have had their answer. */
    let moves = 0;
    let answered = 0;
    /** Odoo may be loading what replaces the app, and only another action stops that. */
    let isLeaving = false;

    async function mayLeaveFor(route: Route, options: object, isStale: () => boolean) {
        const asked = { href: route.href, route };
        const destination = await admit(asked, currentRoute(), isStale);
        if (destination === asked && (await pagesAgree(options)) && !isStale()) {
            shared.admitted = route;
            return true;
        }
        if (destination && destination !== asked) {
            restoreUrl(env);
            await shared.returning;
            await (isStale() || enter(destination, {}, isStale));
        }
        return false;
    }

    async function mayLeave(options: object) {
        const move = moves;
        if (answered === move) {
            return pagesAgree(options);
        }
        const to = routeOf(router.current);
        const ownUrl = env.config.breadcrumbs.at(-1).url;
        if (isLeaving || pathnameOf(router.stateToUrl(router.current)) !== pathnameOf(ownUrl)) {
            return travel((isStale) => mayLeaveFor(to, options, isStale)).finally(() => {
                answered = Math.max(answered, move);
            });
        }
        answered = move;
        // Odoo would mount the app again, and its layouts would lose their state.
        void navigateTo(to, { replace: isInAddressBar(to) });
        return false;
    }

    useBus(routerBus, "ROUTE_CHANGE", () => {
        moves++;
        shared.journey?.end(false);
    });
    useSetupAction({
        async beforeLeave(options: object) {
            const agrees = await mayLeave(options);
            isLeaving ||= agrees;
            return agrees;
        },
    });
}

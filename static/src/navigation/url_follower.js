// Generated from src/navigation/url_follower.ts by build.mjs. Do not edit.
import { useEnv } from "@odoo/owl";
import { parseSearchQuery, router, routerBus } from "@web/core/browser/router";
import { useBus } from "@web/core/utils/hooks";
import { useSetupAction } from "@web/search/action_hook";
import { admit } from "@web_owlboard/navigation/guards";
import { restoreUrl } from "@web_owlboard/navigation/history_entries";
import { currentRoute, enter, navigateTo, travel } from "@web_owlboard/navigation/navigator";
import { appRoute } from "@web_owlboard/navigation/route_tables";
import { addressBar, shared } from "@web_owlboard/navigation/shared";
import { routeOf } from "@web_owlboard/navigation/targets";
const pathnameOf = (url) => url.split("?")[0];
export function isInAddressBar({ app = "", href }) {
  const { pathname, search } = addressBar();
  return pathname.endsWith("/".concat(app)) && appRoute(app, parseSearchQuery(search).route).href === href;
}
export function useUrlFollower(pagesAgree) {
  const env = useEnv();
  let moves = 0;
  let answered = 0;
  let isLeaving = false;
  async function mayLeaveFor(route, options, isStale) {
    const asked = { href: route.href, route };
    const destination = await admit(asked, currentRoute(), isStale);
    if (destination === asked && await pagesAgree(options) && !isStale()) {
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
  async function mayLeave(options) {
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
    void navigateTo(to, { replace: isInAddressBar(to) });
    return false;
  }
  useBus(routerBus, "ROUTE_CHANGE", () => {
    moves++;
    shared.journey?.end(false);
  });
  useSetupAction({
    async beforeLeave(options) {
      const agrees = await mayLeave(options);
      isLeaving ||= agrees;
      return agrees;
    }
  });
}

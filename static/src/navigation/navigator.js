// Generated from src/navigation/navigator.ts by build.mjs. Do not edit.
import { reactive, toRaw } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { router as odooRouter } from "@web/core/browser/router";
import { admit, guards } from "@web_owlboard/navigation/guards";
import { restoreUrl } from "@web_owlboard/navigation/history_entries";
import { urlValue } from "@web_owlboard/navigation/route_tables";
import { addressBar, shared } from "@web_owlboard/navigation/shared";
import { actionRequest, resolve, routeOf } from "@web_owlboard/navigation/targets";
const listeners = /* @__PURE__ */ new Set();
function subscribe(set, member) {
  set.add(member);
  return () => void set.delete(member);
}
export const router = reactive({
  currentRoute: null,
  previousRoute: null,
  isNavigating: false,
  push: (to) => navigateTo(to),
  replace: (to) => navigateTo(to, { replace: true }),
  back: () => browser.history.back(),
  forward: () => browser.history.forward(),
  go: (steps) => browser.history.go(steps),
  beforeEach: (guard) => subscribe(guards, guard),
  afterEach: (listener) => subscribe(listeners, listener)
});
export function currentRoute() {
  return toRaw(router).currentRoute;
}
export function arrive(to = routeOf(odooRouter.current)) {
  const from = currentRoute();
  if (to.href !== from?.href) {
    Object.assign(router, { currentRoute: to, previousRoute: from });
    listeners.forEach(async (listener) => listener(to, from));
  }
}
export function travel(steps) {
  shared.journey?.end(false);
  return new Promise((settle, fail) => {
    const isStale = () => shared.journey !== journey;
    const journey = {
      isWithOdoo: false,
      end(hasArrived) {
        if (!isStale()) {
          shared.journey = void 0;
          router.isNavigating = false;
        }
        settle(hasArrived);
      }
    };
    shared.journey = journey;
    router.isNavigating = true;
    steps(isStale).catch((error) => (isStale() || fail(error), false)).then((hasArrived) => {
      if (!hasArrived && !isStale() && shared.openApp) {
        restoreUrl(shared.env);
      }
      journey.end(hasArrived);
    });
  });
}
async function openAction(destination, { replace }) {
  const { env, journey } = shared;
  const { action } = env.services;
  const { route } = destination;
  const before = action.currentController;
  const [request, options] = route?.app ? actionRequest({ state: { action: route.app, route: urlValue(route) } }) : actionRequest(destination);
  journey.isWithOdoo = true;
  shared.admitted = route;
  const isSameApp = route?.app && route.app === shared.openApp?.app;
  const stackPosition = replace || isSameApp ? "replaceCurrentAction" : void 0;
  if (request) {
    await action.doAction(request, { ...options, stackPosition });
  } else {
    await env.services.menu.selectMenu(
      destination.state?.menu_id ?? env.services.menu.getApps()[0]
    );
  }
  shared.admitted = void 0;
  const hasArrived = action.currentController !== before;
  if (hasArrived) {
    odooRouter[replace ? "replaceState" : "pushState"]({}, { sync: true });
  }
  return hasArrived;
}
export async function enter(destination, options, isStale, mustOvertakeOdoo = false) {
  const { href, route } = destination;
  const { openApp } = shared;
  if (!href) {
    throw new Error("This address cannot be opened: it is empty, malformed or runs code.");
  }
  if (!route) {
    addressBar()[options.replace ? "replace" : "assign"](href);
    return true;
  }
  return openApp && openApp.app === route.app && !mustOvertakeOdoo ? openApp.show(route, options, isStale) : openAction(destination, options);
}
export function navigateTo(to, options = {}) {
  const mustOvertakeOdoo = shared.journey?.isWithOdoo;
  return travel(async (isStale) => {
    const destination = await admit(resolve(to), currentRoute(), isStale);
    await shared.returning;
    return destination && !isStale() ? enter(destination, options, isStale, mustOvertakeOdoo) : false;
  });
}

// Generated from src/navigation/navigation_service.ts by build.mjs. Do not edit.
import { browser } from "@web/core/browser/browser";
import { router as odooRouter } from "@web/core/browser/router";
import { registry } from "@web/core/registry";
import { patch } from "@web/core/utils/patch";
import { arrive, router } from "@web_owlboard/navigation/navigator";
import { shared } from "@web_owlboard/navigation/shared";
function follow(options) {
  if (options?.sync) {
    arrive();
  } else {
    browser.setTimeout(() => arrive());
  }
}
patch(odooRouter, {
  pushState(state, options) {
    super.pushState(state, options);
    follow(options);
  },
  replaceState(state, options) {
    super.replaceState(state, options);
    follow(options);
  }
});
registry.category("services").add("owlboard_navigation", {
  start(env) {
    const { bus } = env;
    shared.env = env;
    Object.assign(router, { currentRoute: null, previousRoute: null });
    bus.addEventListener("CLEAR-UNCOMMITTED-CHANGES", () => {
      if (!shared.journey?.isWithOdoo) {
        shared.journey?.end(false);
      }
    });
    bus.addEventListener("ACTION_MANAGER:UI-UPDATED", () => {
      const { journey } = shared;
      browser.setTimeout(() => journey?.isWithOdoo && journey.end(false));
    });
  }
});

// Generated from src/navigation/history_entries.ts by build.mjs. Do not edit.
import { router } from "@web/core/browser/router";
import { delay } from "@web/core/utils/concurrency";
import { shared } from "@web_owlboard/navigation/shared";
const { navigation } = window;
export const currentEntry = () => navigation?.currentEntry;
let shown = currentEntry();
let shownMenu;
let isReturning = false;
export const shownEntry = () => shown;
navigation?.addEventListener("currententrychange", (event) => {
  if (event.navigationType !== "traverse") {
    shown = currentEntry();
    shownMenu = shared.env?.services.menu?.getCurrentApp();
  } else if (isReturning && currentEntry() === shown) {
    router.skipLoad = true;
  }
  isReturning = false;
});
export function restoreUrl({ services }) {
  const state = services.action.currentController?.state;
  if (shown && shown !== currentEntry() && shown.index >= 0) {
    isReturning = true;
    services.menu.setCurrentMenu(shownMenu);
    const pause = () => delay(0);
    shared.returning = navigation?.traverseTo(shown.key).finished.then(pause, pause);
  } else if (state) {
    router.pushState(state, { replace: true, sync: true });
  }
}

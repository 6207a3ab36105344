// Generated from src/favorites/app_history.ts by build.mjs. Do not edit.
import { browser } from "@web/core/browser/browser";
import { router, routerBus } from "@web/core/browser/router";
const KEY = "owlboard.apps_of_pages";
const MOST_NOTES = 200;
function notes() {
  return JSON.parse(browser.sessionStorage.getItem(KEY) ?? "[]");
}
function paths() {
  const [path = ""] = router.stateToUrl(router.current).split("?");
  return [path, path.replace(/\d+$|new$/, "")];
}
export function noteApp({ menu }) {
  const added = paths().map((path) => [path, menu.getCurrentApp()?.id]);
  browser.sessionStorage.setItem(
    KEY,
    JSON.stringify([...added, ...notes()].slice(0, MOST_NOTES))
  );
}
function restoreApp() {
  const [note] = paths().flatMap((path) => notes().filter(([noted]) => noted === path));
  if (note && !router.current.menu_id) {
    Object.defineProperty(router.current, "menu_id", { value: note[1], writable: true });
  }
}
export function keepAppsInHistory({ bus, services }) {
  restoreApp();
  routerBus.addEventListener("ROUTE_CHANGE", restoreApp);
  bus.addEventListener("ACTION_MANAGER:UI-UPDATED", () => {
    if (notes().length) {
      browser.setTimeout(() => noteApp(services));
    }
  });
}

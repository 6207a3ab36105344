// Generated from src/loader/location.ts by build.mjs. Do not edit.
import { browser } from "@web/core/browser/browser";
import { router } from "@web/core/browser/router";
import { user } from "@web/core/user";
export const PATH = "owlboard";
const storageKey = () => "web_owlboard.location.".concat(user.userId);
export function toLocation(state) {
  const { resId, period, compare, filters } = Object(state);
  return {
    resId: typeof resId === "number" && Number.isSafeInteger(resId) ? resId : void 0,
    period: typeof period === "string" ? period : void 0,
    compare: typeof compare === "string" ? compare : void 0,
    filters: typeof filters === "string" ? filters : void 0
  };
}
export function remember(location) {
  for (const storage of [browser.localStorage, browser.sessionStorage]) {
    storage.setItem(storageKey(), JSON.stringify(location));
  }
}
export function lastLocation() {
  const key = storageKey();
  try {
    const text = browser.sessionStorage.getItem(key) ?? browser.localStorage.getItem(key);
    return toLocation(JSON.parse(text ?? "{}"));
  } catch {
    return {};
  }
}
function isFromAddress({ action, resId }) {
  return Boolean(resId) || "actionStack" in Object(action.params);
}
export function opensFromUrl(opening) {
  const { id, path, xml_id } = opening.action;
  const { action, resId } = router.current;
  return id ? [id, path, xml_id].includes(action ?? 0) && resId === opening.resId : isFromAddress(opening) && action === PATH;
}
export function requestedLocation(opening) {
  const { action, resId } = opening;
  const fromUrl = opensFromUrl(opening);
  const location = toLocation({
    ...action.params,
    ...resId && { resId },
    ...fromUrl && router.current
  });
  const last = lastLocation();
  if (isFromAddress(opening) && !fromUrl && last.resId === location.resId) {
    location.period ??= last.period;
    location.compare ??= last.compare;
    location.filters ??= last.filters;
  }
  return location;
}
export function restoredLocation(state) {
  return state.leftToEdit ? lastLocation() : toLocation(state);
}

// Generated from src/navigation/targets.ts by build.mjs. Do not edit.
import { PATH_KEYS, router } from "@web/core/browser/router";
import { registry } from "@web/core/registry";
import { omit, pick } from "@web/core/utils/objects";
import { joinLocation, splitLocation } from "@web_owlboard/navigation/paths";
import { appRoute, namedRoute, routeTables } from "@web_owlboard/navigation/route_tables";
import { addressBar } from "@web_owlboard/navigation/shared";
const BACKEND = /^\/(odoo(\/|$)|web$)/;
const SCRIPTS = ["javascript:", "data:", "vbscript:"];
export function routeOf(state) {
  const { action } = state;
  if (typeof action === "string" && routeTables.has(action)) {
    return appRoute(action, state.route);
  }
  const href = router.stateToUrl(omit(state, "actionStack", "debug", "lang"));
  return { href, ...splitLocation(href), params: {}, meta: {} };
}
function inBackend(state, more) {
  const route = routeOf(state);
  return { href: route.href, route, state, ...more };
}
function fromText(text) {
  try {
    const url = new URL(text, addressBar().href);
    if (SCRIPTS.includes(url.protocol) || !text.trim()) {
      return {};
    }
    const isOurs = url.origin === addressBar().origin && !/^\s*(#|[/\\]{2})/.test(text);
    return isOurs && BACKEND.test(url.pathname) ? inBackend(router.urlToState(url), { href: text }) : { href: text };
  } catch {
    return {};
  }
}
function fromAction(action) {
  if (action.type === "ir.actions.act_url") {
    return fromText(String(action.url));
  }
  const key = action.path || action.id || action.tag;
  const state = {
    ...action.params,
    ...key ? { action: key } : { model: action.res_model },
    resId: action.res_id
  };
  return inBackend(state, { action });
}
export function resolve(to) {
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
    return inBackend(pick(to, "action", "resId"), { context: to.context });
  }
  const { name, app, path = "", params, query, href } = to;
  if (name) {
    const route = namedRoute(name, params, query);
    return { href: route.href, route };
  }
  if (app) {
    return inBackend({ action: app, route: joinLocation(path, query) });
  }
  if (!href) {
    throw new Error("A link cannot lead to ".concat(JSON.stringify(to), "."));
  }
  return fromText(href);
}
export function actionRequest({ state = {}, action, context }) {
  const { model, resId, active_id, view_type, view_id = false } = state;
  const id = typeof resId === "number" ? resId : void 0;
  const [tag] = registry.category("actions").getEntries().find(
    ([key, entry]) => [key, entry.path].includes("".concat(state.action))
  ) ?? [];
  const options = {
    additionalContext: {
      ...active_id ? { active_id, active_ids: [active_id] } : {},
      ...context
    },
    viewType: resId ? "form" : view_type,
    props: id ? { resId: id } : {}
  };
  if (action) {
    return [action, {}];
  }
  if (tag) {
    const params = { ...omit(state, "actionStack", ...PATH_KEYS), resId: id };
    return [{ type: "ir.actions.client", tag, params }, options];
  }
  const views = [...resId ? [] : [[false, "list"]], [view_id, "form"]];
  const ofModel = model && { type: "ir.actions.act_window", res_model: model, res_id: id, views };
  return [state.action ?? ofModel, options];
}
